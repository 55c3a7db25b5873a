package io.uiqa.audit.negative;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.negative.rule.NegativeEvidence;
import io.uiqa.audit.shared.cases.CaseAudit;
import io.uiqa.audit.shared.cases.CasePlan;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.config.Setting;
import java.util.List;

/** Finds the bad input that an app breaks on, or takes. */
public final class NegativeAudit extends CaseAudit<NegativeEvidence> {
  private static final List<CaseRule<NegativeEvidence>> RULES =
      CaseRule.beside(NegativeEvidence.class);

  public NegativeAudit() {
    super(NegativeSettings.OPTIONS, RULES);
  }

  @Override
  public List<Setting<?>> settings() {
    return NegativeSettings.ALL;
  }

  @Override
  protected CasePlan<NegativeEvidence> casesFor(AuditContext context) {
    return new NegativePlan(context);
  }
}
