package io.uiqa.audit.shared.cases;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.Replayable;
import io.uiqa.audit.shared.cases.judge.CaseEvidence;
import io.uiqa.audit.shared.cases.judge.CaseJudge;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.RecordsInUse;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Demand;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** An audit that gets a valid request accepted, and sends it again with one thing changed. */
public abstract class CaseAudit<E extends CaseEvidence> implements Replayable {
  private final CaseSettings options;
  private final List<CaseRule<E>> rules;

  protected CaseAudit(CaseSettings options, List<CaseRule<E>> rules) {
    this.options = options;
    this.rules = rules;
  }

  protected abstract CasePlan<E> casesFor(AuditContext context);

  @Override
  public String id() {
    return options.audit();
  }

  @Override
  public List<RuleDescription> rules() {
    return rules.stream().map(CaseRule::description).toList();
  }

  @Override
  public List<Setting<?>> settings() {
    return options.all();
  }

  @Override
  public boolean alwaysBrowses() {
    return false;
  }

  /** Its turn comes last, and its first form costs as much as the cases of several. */
  @Override
  public int effort() {
    return 2;
  }

  @Override
  public Demand demand(Settings settings, Path baseDirectory) {
    return options.demand(settings);
  }

  @Override
  public Supplier<Observations> plan(AuditContext context) {
    return plan(context, CaseScope.ALL);
  }

  @Override
  public Supplier<Observations> replay(AuditContext context, GroupedFinding finding) {
    return plan(context, scopeOf(finding));
  }

  @Override
  public boolean needsControls(GroupedFinding finding) {
    return scopeOf(finding).hasPages();
  }

  private CaseScope scopeOf(GroupedFinding finding) {
    boolean compares =
        rules.stream()
            .anyMatch(
                rule ->
                    rule.description().id().equals(finding.rule()) && rule.comparesOperations());
    // The two forms whose records refer to each other are subjects of their own.
    boolean needsOthers =
        finding.occurrences().stream()
            .anyMatch(
                place ->
                    CaseScope.isOnAPage(place)
                        && RecordsInUse.CASE.describe().equals(place.text()));
    return compares || needsOthers ? CaseScope.ALL : new CaseScope(Optional.of(finding));
  }

  private Supplier<Observations> plan(AuditContext context, CaseScope scope) {
    List<CaseRule<E>> on =
        rules.stream().filter(rule -> context.gate().isOn(rule.description().id())).toList();
    return new CaseRun<>(
            context,
            options,
            casesFor(context),
            new CaseJudge<>(on, context.secrets()::mask),
            scope)
        .plan();
  }
}
