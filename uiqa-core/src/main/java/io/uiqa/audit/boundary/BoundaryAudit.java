package io.uiqa.audit.boundary;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.boundary.rule.BoundaryEvidence;
import io.uiqa.audit.shared.cases.CaseAudit;
import io.uiqa.audit.shared.cases.CasePlan;
import io.uiqa.audit.shared.cases.CaseSettings;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.input.schema.Family;
import java.util.List;

/** Finds limits that are off by one, hidden, or not enforced. */
public final class BoundaryAudit extends CaseAudit<BoundaryEvidence> {
  private static final CaseSettings OPTIONS =
      CaseSettings.of(
          "boundary",
          List.of(
              Family.NUMBERS,
              Family.LENGTHS,
              Family.DATES,
              Family.COLLECTIONS,
              Family.FILES,
              Family.PAIRS,
              Family.PAGINATION,
              Family.RATES,
              Family.FORMS));

  private static final List<CaseRule<BoundaryEvidence>> RULES =
      CaseRule.beside(BoundaryEvidence.class);

  public BoundaryAudit() {
    super(OPTIONS, RULES);
  }

  @Override
  protected CasePlan<BoundaryEvidence> casesFor(AuditContext context) {
    Settings settings = context.settings();
    return new BoundaryPlan(
        settings.get(OPTIONS.skipCases()), settings.get(Parameters.TIME_BUDGET));
  }
}
