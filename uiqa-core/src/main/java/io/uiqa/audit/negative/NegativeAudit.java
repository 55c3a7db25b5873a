package io.uiqa.audit.negative;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.negative.rule.NegativeRules;
import io.uiqa.audit.shared.cases.CaseRun;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Demand;
import java.nio.file.Path;
import java.util.List;

/** Finds the bad input that an app breaks on, or takes. */
public final class NegativeAudit implements Audit {
  @Override
  public String id() {
    return NegativeSettings.OPTIONS.audit();
  }

  @Override
  public List<RuleDescription> rules() {
    return NegativeRules.all(NegativeSettings.SLOW_AFTER.fallback(), false).stream()
        .map(CaseRule::rule)
        .toList();
  }

  @Override
  public List<Setting<?>> settings() {
    return NegativeSettings.ALL;
  }

  @Override
  public boolean alwaysBrowses() {
    return false;
  }

  @Override
  public Demand demand(Settings settings, Path baseDirectory) {
    return NegativeSettings.OPTIONS.demand(settings);
  }

  @Override
  public Observations run(AuditContext context) {
    Settings settings = context.settings();
    boolean problems = settings.get(NegativeSettings.ERROR_FORMAT).equals("rfc9457");
    return new CaseRun<>(
            context,
            NegativeSettings.OPTIONS,
            new NegativePlan(context),
            NegativeRules.all(settings.get(NegativeSettings.SLOW_AFTER), problems))
        .run();
  }
}
