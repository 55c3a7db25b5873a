package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Reaction;
import java.util.stream.Stream;

final class Stale extends ErrorRule {

  Stale() {
    super(
        "stale",
        Severity.MAJOR,
        "A message stays after the input is corrected and sent. Minor when it stays only until"
            + " the next submit.",
        "Check a field again when it changes, and remove its message once it is valid.");
  }

  @Override
  public Stream<ErrorFlaw> judge(MessageReview review) {

    return review
        .reactions()
        .flatMap(
            place -> {
              Reaction.Aftermath after = place.reaction().aftermath();
              boolean lasting = !after.beyondSubmit().isEmpty();
              return (lasting ? after.beyondSubmit() : after.untilSubmit())
                  .stream()
                      .map(
                          message ->
                              new ErrorFlaw(
                                  lasting ? severity() : Severity.MINOR,
                                  place.evidence().name(),
                                  Sentences.quoted(message)
                                      + (lasting
                                          ? " stays after the input is corrected and the form is"
                                              + " sent."
                                          : " stays after the input is corrected, until the form is"
                                              + " sent again."),
                                  place.about(message),
                                  after.correction()));
            });
  }
}
