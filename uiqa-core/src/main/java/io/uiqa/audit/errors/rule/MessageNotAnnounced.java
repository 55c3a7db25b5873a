package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Message;
import io.uiqa.audit.shared.requests.Message.Trait;
import io.uiqa.audit.shared.requests.Reaction.Fact;
import java.util.stream.Stream;

final class MessageNotAnnounced extends ErrorRule {

  MessageNotAnnounced() {
    super(
        "not-announced",
        Severity.MINOR,
        "A message has no alert role or live region and does not get the focus, or a field's"
            + " message is not tied to the field.",
        "Give the message role=\"alert\", and name it in the aria-describedby of its field.");
  }

  @Override
  public Stream<ErrorFlaw> judge(MessageReview review) {

    return review
        .messages()
        .filter(place -> (isSilent(place) || isLoose(place)) && place.said().is(Trait.SURE))
        .map(
            place ->
                new ErrorFlaw(
                    severity(),
                    place.component(),
                    Sentences.quoted(place.said())
                        + (isSilent(place) ? " is not announced to a screen reader" : "")
                        + (isSilent(place) && isLoose(place) ? ", and" : "")
                        + (isLoose(place) ? " is not tied to its field." : "."),
                    place));
  }

  /** A new page is read anyway, and one announcement leads to the messages of the fields. */
  static boolean isSilent(ErrorPlace place) {
    Message message = place.said();
    return !message.is(Trait.ANNOUNCED)
        && message.kind() != Message.Kind.PAGE
        && !place.reaction().has(Fact.NEW_DOCUMENT)
        && !(message.field().isPresent()
            && place.reaction().messages().stream().anyMatch(other -> other.is(Trait.ANNOUNCED)));
  }

  static boolean isLoose(ErrorPlace place) {
    return place.reaction().provocation().isInput()
        && place.said().kind() == Message.Kind.INLINE
        && !place.said().is(Trait.TIED);
  }
}
