package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Message.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

final class Clipped implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/clipped",
          Severity.MAJOR,
          "A message is hidden or cut off at 320, 375 or 768 px.",
          "Let the message wrap, and keep its box inside the screen.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .messages()
        .filter(
            place ->
                !place.said().clippedAt().isEmpty()
                    && place.said().is(Trait.SURE)
                    && !LeakedInternals.showsIn(place))
        .map(
            place ->
                new Flaw(
                    RULE.severity(),
                    place.component(),
                    "%s is hidden or cut off at %s px."
                        .formatted(Say.quoted(place.said()), Say.list(place.said().clippedAt())),
                    place));
  }
}
