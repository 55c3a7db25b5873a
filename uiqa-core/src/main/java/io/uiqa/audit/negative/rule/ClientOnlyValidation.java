package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import java.util.stream.Stream;

/** A limit exists in the browser alone. */
final class ClientOnlyValidation extends CaseRule<NegativeEvidence> {

  ClientOnlyValidation() {
    super(
        "negative/client-only-validation",
        Severity.MAJOR,
        "The form refuses a value that the server accepts when it is sent past the browser.",
        "Repeat the check on the server. Anyone can send a request without the form.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    return evidence.withheld().stream().map(trial -> flaw(evidence, trial));
  }

  private CaseFlaw flaw(NegativeEvidence evidence, SentCase trial) {
    CaseSubject form = evidence.subject();
    String message =
        "The form on %s refuses %s, and %s accepts it."
            .formatted(form.place().page(), trial.describe(), form.endpoint().name());
    return found(evidence.fieldOf(trial), message, trial)
        .orWider(form.resource(), "Several fields are checked in the browser alone. " + message);
  }
}
