package io.uiqa.audit.boundary.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.judge.InvalidAcceptances;
import java.util.stream.Stream;

/** A limit is looser than declared. */
final class AcceptedBeyondLimit extends CaseRule<BoundaryEvidence> {
  AcceptedBeyondLimit() {
    super(
        "boundary/accepted-invalid",
        Severity.MAJOR,
        "A value outside the declared limits is accepted. Minor for a search form, and for paging"
            + " that falls back to a default.",
        InvalidAcceptances.FIX);
  }

  @Override
  public Stream<CaseFlaw> judge(BoundaryEvidence evidence) {
    return InvalidAcceptances.in(evidence);
  }
}
