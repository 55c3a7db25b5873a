package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import java.util.stream.Stream;

final class Slow extends ErrorRule {

  Slow() {
    super(
        "slow",
        Severity.MINOR,
        "A message shows over 200 ms after its cause, by the page's own clock.",
        "Show the message as soon as the error is known.");
  }

  @Override
  public Stream<ErrorFlaw> judge(MessageReview review) {

    return review
        .bySubject(
            place ->
                place.reaction().delay() >= review.standards().slowAfter()
                    && !place.reaction().sureMessages().isEmpty())
        .filter(places -> places.size() > 1)
        .map(
            places -> {
              ErrorPlace first = places.get(0).quoting();
              return new ErrorFlaw(
                  severity(),
                  first.component(),
                  "%s shows over %d ms after its cause, and %d ms are allowed."
                      .formatted(
                          Sentences.quoted(first.said()),
                          first.reaction().delay(),
                          review.standards().slowAfter()),
                  first);
            });
  }
}
