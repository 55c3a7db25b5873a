package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Dossier;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Message.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

final class Untranslated implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/untranslated",
          Severity.MINOR,
          "A message stays the same in a locale in which the page changes.",
          "Take the message from the translations, as the rest of the page does.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review.entries().stream()
        .flatMap(
            entry ->
                among(entry.places())
                    .map(
                        place ->
                            new Flaw(
                                RULE.severity(),
                                place.said().identity(),
                                "%s stays the same in the locale %s, although the page is translated."
                                    .formatted(Say.quoted(place.said()), place.dossier().locale()),
                                place))
                    .stream());
  }

  /** Of the places of one message, the first that has it in a page of another language. */
  static Optional<Place> among(List<Place> places) {
    Message message = places.get(0).said();
    if (message.kind() == Message.Kind.NATIVE
        || message.is(Trait.ECHO)
        || places.get(0).trial().stockPageOf().isPresent()) {
      return Optional.empty();
    }
    return Review.grouped(places.stream(), place -> place.dossier().name()).stream()
        .flatMap(
            same ->
                same.stream().filter(place -> isTranslated(same.get(0).dossier(), place.dossier())))
        .findFirst();
  }

  private static boolean isTranslated(Dossier first, Dossier other) {
    long changed =
        other.pageTexts().stream().filter(text -> !first.pageTexts().contains(text)).count();
    return first.action().equals(other.action())
        && !languageOf(first).equals(languageOf(other))
        && changed >= Math.max(2, Math.min(5, other.pageTexts().size() / 3));
  }

  private static String languageOf(Dossier dossier) {
    return StringUtils.substringBefore(dossier.locale(), '-');
  }
}
