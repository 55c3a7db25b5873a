package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Message.Trait;
import io.uiqa.audit.errors.evidence.Trial.Fact;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

final class NotAnnounced implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/not-announced",
          Severity.MINOR,
          "A message has no alert role or live region and does not get the focus, or a field's"
              + " message is not tied to the field.",
          "Give the message role=\"alert\", and name it in the aria-describedby of its field.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .messages()
        .filter(place -> (isSilent(place) || isLoose(place)) && place.said().is(Trait.SURE))
        .map(
            place ->
                new Flaw(
                    RULE.severity(),
                    place.component(),
                    Say.quoted(place.said())
                        + (isSilent(place) ? " is not announced to a screen reader" : "")
                        + (isSilent(place) && isLoose(place) ? ", and" : "")
                        + (isLoose(place) ? " is not tied to its field." : "."),
                    place));
  }

  /** A new page is read anyway, and one announcement leads to the messages of the fields. */
  static boolean isSilent(Place place) {
    Message message = place.said();
    return !message.is(Trait.ANNOUNCED)
        && message.kind() != Message.Kind.PAGE
        && !place.trial().has(Fact.NEW_DOCUMENT)
        && !(message.field().isPresent()
            && place.trial().messages().stream().anyMatch(other -> other.is(Trait.ANNOUNCED)));
  }

  static boolean isLoose(Place place) {
    return place.trial().provocation().isInput()
        && place.said().kind() == Message.Kind.INLINE
        && !place.said().is(Trait.TIED);
  }
}
