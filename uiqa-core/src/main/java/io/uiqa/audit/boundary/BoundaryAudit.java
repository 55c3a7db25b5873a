package io.uiqa.audit.boundary;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.boundary.rule.BoundaryRules;
import io.uiqa.audit.shared.cases.CaseRun;
import io.uiqa.audit.shared.cases.CaseSettings;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.input.schema.Family;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Demand;
import java.nio.file.Path;
import java.util.List;

/** Finds limits that are off by one, hidden, or not enforced. */
public final class BoundaryAudit implements Audit {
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

  @Override
  public String id() {
    return OPTIONS.audit();
  }

  @Override
  public List<RuleDescription> rules() {
    return BoundaryRules.ALL.stream().map(CaseRule::rule).toList();
  }

  @Override
  public List<Setting<?>> settings() {
    return OPTIONS.all();
  }

  @Override
  public boolean alwaysBrowses() {
    return false;
  }

  @Override
  public Demand demand(Settings settings, Path baseDirectory) {
    return OPTIONS.demand(settings);
  }

  @Override
  public Observations run(AuditContext context) {
    return new CaseRun<>(
            context,
            OPTIONS,
            new BoundaryPlan(context.settings().get(OPTIONS.skipCases())),
            BoundaryRules.ALL)
        .run();
  }
}
