package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

final class Stale implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/stale",
          Severity.MAJOR,
          "A message stays after the input is corrected and sent. Minor when it stays only until"
              + " the next submit.",
          "Check a field again when it changes, and remove its message once it is valid.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .trials()
        .flatMap(
            place -> {
              Trial.Aftermath after = place.trial().aftermath();
              boolean lasting = !after.beyondSubmit().isEmpty();
              return (lasting ? after.beyondSubmit() : after.untilSubmit())
                  .stream()
                      .map(
                          message ->
                              new Flaw(
                                  lasting ? RULE.severity() : Severity.MINOR,
                                  place.dossier().name(),
                                  Say.quoted(message)
                                      + (lasting
                                          ? " stays after the input is corrected and the form is"
                                              + " sent."
                                          : " stays after the input is corrected, until the form is"
                                              + " sent again."),
                                  place.about(message)));
            });
  }
}
