package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

/** A limit exists in the browser alone. */
final class ClientOnlyValidation implements CaseRule<NegativeEvidence> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/client-only-validation",
        Severity.MAJOR,
        "The form refuses a value that the server accepts when it is sent past the browser.",
        "Repeat the check on the server. Anyone can send a request without the form.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence dossier) {
    return dossier.withheld().stream()
        .map(
            trial -> {
              String message =
                  "The form on %s refuses %s, and %s accepts it."
                      .formatted(
                          dossier.subject().place().page(),
                          trial.tried().describe(),
                          dossier.subject().endpoint().name());
              return new CaseFlaw(Severity.MAJOR, dossier.fieldOf(trial), message, trial)
                  .orWider(
                      dossier.subject().resource(),
                      "Several fields are checked in the browser alone. " + message);
            });
  }
}
