package io.uiqa.run;

import io.uiqa.audit.Audit;
import io.uiqa.audit.boundary.BoundaryAudit;
import io.uiqa.audit.chaos.ChaosAudit;
import io.uiqa.audit.errors.ErrorsAudit;
import io.uiqa.audit.loading.LoadingAudit;
import io.uiqa.audit.negative.NegativeAudit;
import io.uiqa.audit.onboarding.OnboardingAudit;
import io.uiqa.audit.responsive.ResponsiveAudit;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Values;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.GateSettings;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.List;

/** The audits in the order in which they run, and with them every rule and setting that exists. */
public final class Audits {
  private final List<Audit> all;
  private final GateSettings gateSettings;
  private final Setting<List<String>> chosen;

  public Audits() {
    this(
        List.of(
            new ResponsiveAudit(),
            new OnboardingAudit(),
            new LoadingAudit(),
            new ErrorsAudit(),
            new ChaosAudit(),
            new NegativeAudit(),
            new BoundaryAudit()));
  }

  Audits(List<Audit> all) {
    this.all = all;
    List<String> ids = all.stream().map(Audit::id).toList();
    this.chosen = Setting.list("audits", ids, text -> Values.choice(text, ids));
    this.gateSettings = new GateSettings(rulesOf(all));
  }

  public List<String> ids() {
    return chosen.fallback();
  }

  public List<RuleDescription> rules() {
    return rulesOf(all);
  }

  private static List<RuleDescription> rulesOf(List<Audit> audits) {
    return audits.stream().flatMap(audit -> audit.rules().stream()).toList();
  }

  public List<Setting<?>> settings() {
    List<Setting<?>> settings = new ArrayList<>(Parameters.ALL);
    settings.add(chosen);
    settings.add(Recheck.FINDING);
    settings.addAll(gateSettings.all());
    all.forEach(audit -> settings.addAll(audit.settings()));
    return List.copyOf(settings);
  }

  Gate gate(Settings settings) {
    return gateSettings.gate(settings);
  }

  /** The ids in the {@code audits} parameter. A list of nothing but commas counts as not set. */
  List<String> chosen(Settings settings) {
    return settings.get(chosen).isEmpty() ? ids() : settings.get(chosen);
  }

  List<Audit> named(List<String> ids) {
    return all.stream().filter(audit -> ids.contains(audit.id())).toList();
  }
}
