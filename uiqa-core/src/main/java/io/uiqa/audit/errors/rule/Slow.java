package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

final class Slow implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/slow",
          Severity.MINOR,
          "A message shows over 200 ms after its cause, by the page's own clock.",
          "Show the message as soon as the error is known.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .bySubject(
            place ->
                place.trial().delay() >= review.standards().slowAfter()
                    && !place.trial().sureMessages().isEmpty())
        .filter(places -> places.size() > 1)
        .map(
            places -> {
              Place first = places.get(0).quoting();
              return new Flaw(
                  RULE.severity(),
                  first.component(),
                  "%s shows over %d ms after its cause, and %d ms are allowed."
                      .formatted(
                          Say.quoted(first.said()),
                          first.trial().delay(),
                          review.standards().slowAfter()),
                  first);
            });
  }
}
