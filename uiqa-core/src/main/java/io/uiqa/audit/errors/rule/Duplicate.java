package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.config.words.Phrases;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class Duplicate implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/duplicate",
          Severity.MINOR,
          "Identical messages show at once, and do not say which field each means.",
          "Name the field in each message, as in \"Enter your last name\".");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .trials()
        .filter(place -> place.trial().provocation().isInput())
        .flatMap(
            place ->
                place.trial().messages().stream()
                    .filter(message -> message.kind() != Message.Kind.NATIVE)
                    .flatMap(
                        message ->
                            message
                                .text()
                                .lines()
                                .flatMap(line -> flawOf(place.about(message), line).stream()))
                    .limit(1));
  }

  private static Optional<Flaw> flawOf(Place place, String line) {
    List<Message> all = place.trial().messages();
    // A summary repeats each field's message once, and that is no duplicate.
    long times =
        Math.max(
            count(all.stream().filter(message -> message.field().isPresent()), line),
            count(all.stream().filter(message -> message.field().isEmpty()), line));
    return Optional.of(
            new Flaw(
                RULE.severity(),
                Phrases.plain(line),
                "%s shows %d times, and does not say which field it means."
                    .formatted(Say.quoted(line), times),
                place))
        .filter(any -> times > 1);
  }

  private static long count(Stream<Message> messages, String line) {
    return messages.flatMap(message -> message.text().lines()).filter(line::equals).count();
  }
}
