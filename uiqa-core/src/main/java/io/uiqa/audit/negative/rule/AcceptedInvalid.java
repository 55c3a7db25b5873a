package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.judge.InvalidAcceptances;
import java.util.stream.Stream;

/** Invalid input passes. Where a form holds it back, that is {@link ClientOnlyValidation}. */
final class AcceptedInvalid extends CaseRule<NegativeEvidence> {
  AcceptedInvalid() {
    super(
        "negative/accepted-invalid",
        Severity.MAJOR,
        "Invalid input is accepted, or a record is created under a parent that does not exist."
            + " Minor where nothing is lost, as when \"1\" is taken for 1.",
        InvalidAcceptances.FIX);
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    return InvalidAcceptances.in(evidence).filter(flaw -> !evidence.isWithheld(flaw.trial()));
  }
}
