package io.uiqa.audit.loading;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.Replayable;
import io.uiqa.audit.loading.rule.LoadingRule;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Demand;
import io.uiqa.model.page.Ability;
import io.uiqa.model.page.Screen;
import io.uiqa.model.rule.Rules;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds waits that the user is not told of, and indicators that never end. */
public final class LoadingAudit implements Replayable {
  private final List<LoadingRule> rules = Rules.beside(LoadingRule.class, LoadingRule.class);

  @Override
  public String id() {
    return "loading";
  }

  @Override
  public List<RuleDescription> rules() {
    return rules.stream().map(LoadingRule::description).toList();
  }

  @Override
  public Map<String, Set<Ability>> needs() {
    return rules.stream()
        .collect(Collectors.toMap(rule -> rule.description().id(), LoadingRule::needs));
  }

  @Override
  public List<Setting<?>> settings() {
    return LoadingSettings.ALL;
  }

  @Override
  public Demand demand(Settings settings, Path baseDirectory) {
    return Demand.ofRequests(
        settings.get(LoadingSettings.MAX_CONTROLS),
        settings.get(LoadingSettings.SCREENS).contains(Screen.PHONE));
  }

  @Override
  public Supplier<Observations> plan(AuditContext context) {
    return new LoadingPlan(context, rules, Optional.empty())::conclude;
  }

  @Override
  public Supplier<Observations> replay(AuditContext context, GroupedFinding finding) {
    return new LoadingPlan(context, rules, Optional.of(finding))::conclude;
  }
}
