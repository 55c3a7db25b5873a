package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Message.Trait;
import io.uiqa.audit.errors.grade.Placeholders;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class Placeholder implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/placeholder",
          Severity.MAJOR,
          "After an error the page shows `undefined`, `null`, `NaN`, `[object Object]`, an unfilled"
              + " parameter or a message key.",
          "Check that the value or the translation exists, and fall back to a sentence of your"
              + " own.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .trials()
        .filter(place -> !LeakedInternals.showsIn(place) && place.trial().stockPageOf().isEmpty())
        .flatMap(Placeholder::flawsOf);
  }

  private static Stream<Flaw> flawsOf(Place place) {
    List<Flaw> inMessages =
        place.trial().messages().stream()
            // A response that the page prints may well hold a null.
            .filter(message -> !(message.is(Trait.ECHO) && message.text().contains("\":")))
            .flatMap(
                message ->
                    flawOf(
                        place.about(message),
                        message.text(),
                        message.language(),
                        message.identity())
                        .stream())
            // Lost translations leave keys all over a page.
            .limit(place.trial().provocation().isFailure() ? 1 : Long.MAX_VALUE)
            .toList();
    if (!inMessages.isEmpty() || !place.trial().provocation().isFailure()) {
      return inMessages.stream();
    }
    // Outside a message, a name with dots or underscores is more likely data than a key.
    return place.trial().texts().stream()
        .filter(text -> text.matches("(?s).*(undefined|NaN|\\[object ).*"))
        .flatMap(text -> flawOf(place, text, "und", place.dossier().name()).stream())
        .limit(1);
  }

  private static Optional<Flaw> flawOf(Place place, String text, String language, String cause) {
    return Placeholders.in(text, language)
        .map(
            found ->
                new Flaw(
                    RULE.severity(),
                    cause,
                    "%s, the page shows %s%s."
                        .formatted(
                            Say.when(List.of(place)),
                            Say.quoted(found),
                            found.equals(text) ? "" : " in " + Say.quoted(text)),
                    place));
  }
}
