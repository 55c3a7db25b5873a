package io.uiqa.model.finding;

import io.uiqa.api.Severity;
import io.uiqa.config.InvalidValue;
import io.uiqa.config.PathPattern;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Spelling;
import io.uiqa.config.Values;
import io.uiqa.config.Written;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The parameters of the gate. They name audits and rules, so they are checked against those. */
public final class GateSettings {
  private static final List<Severity> SEVERITIES = List.of(Severity.values());

  private final List<String> ruleIds;
  private final Setting<Optional<Severity>> failOn =
      Setting.of("failOn", Optional.of(Severity.MAJOR), text -> severityOr("none", text));
  private final Setting<MinCoverage> minCoverage =
      Setting.of("minCoverage", MinCoverage.ANY, MinCoverage::parse);
  private final Setting<List<Threshold>> thresholds =
      new Setting<>("thresholds", List.of(), this::thresholds);
  private final Setting<Map<String, Optional<Severity>>> rules =
      new Setting<>("rules", Map.of(), this::severities);
  private final Setting<List<Ignore>> ignores = new Setting<>("ignores", List.of(), this::ignores);

  public GateSettings(List<RuleDescription> known) {
    this.ruleIds = known.stream().map(RuleDescription::id).toList();
  }

  public List<Setting<?>> all() {
    return List.of(failOn, minCoverage, thresholds, rules, ignores);
  }

  public Gate gate(Settings settings) {
    return new Gate(
        settings.get(failOn),
        settings.get(thresholds),
        settings.get(rules),
        settings.get(ignores),
        settings.get(minCoverage));
  }

  private List<Threshold> thresholds(Written written) {
    return written.entries("threshold", List.of("max", "audit", "rule", "severity")).stream()
        .map(this::threshold)
        .toList();
  }

  private Threshold threshold(Written entry) {
    List<String> audits =
        ruleIds.stream().map(id -> StringUtils.substringBefore(id, '/')).distinct().toList();
    Optional<String> audit = entry.field("audit").map(text -> Values.choice(text, audits));
    Optional<String> rule = entry.field("rule").map(this::ruleId);
    if (audit.isPresent() && rule.isPresent() && !rule.get().startsWith(audit.get() + "/")) {
      throw new InvalidValue(
          "the rule %s is not part of the audit %s".formatted(rule.get(), audit.get()));
    }
    return new Threshold(
        Values.integer(required(entry, "threshold", "max"), 0, Integer.MAX_VALUE),
        audit,
        rule,
        entry.field("severity").map(text -> Values.choice(text, SEVERITIES)));
  }

  private Map<String, Optional<Severity>> severities(Written written) {
    Map<String, Optional<Severity>> severities = new HashMap<>();
    for (Written entry : written.entries("rule", List.of("id", "severity"))) {
      String id = ruleId(required(entry, "rule", "id"));
      if (severities.put(id, severityOr("off", required(entry, "rule", "severity"))) != null) {
        throw new InvalidValue(id + " is named twice. Keep one of them");
      }
    }
    return Map.copyOf(severities);
  }

  private List<Ignore> ignores(Written written) {
    return written.entries("ignore", List.of("reason", "id", "rule", "page", "selector")).stream()
        .map(this::ignore)
        .toList();
  }

  private Ignore ignore(Written entry) {
    if (Stream.of("id", "rule", "page", "selector")
        .allMatch(field -> entry.field(field).isEmpty())) {
      throw new InvalidValue(
          "an <ignore> needs at least one of <id>, <rule>, <page> and <selector>");
    }
    return new Ignore(
        required(entry, "ignore", "reason"),
        entry.field("id"),
        entry.field("rule").map(this::ruleId),
        entry.field("page").map(PathPattern::new),
        entry.field("selector"));
  }

  private String ruleId(String text) {
    return Spelling.require("rule", text.toLowerCase(Locale.ROOT), ruleIds);
  }

  private static String required(Written entry, String kind, String field) {
    return entry
        .field(field)
        .orElseThrow(() -> new InvalidValue("each <%s> needs a <%s>".formatted(kind, field)));
  }

  private static Optional<Severity> severityOr(String nothing, String text) {
    List<Object> options = new ArrayList<>(SEVERITIES);
    options.add(nothing);
    return Values.choice(text, options) instanceof Severity severity
        ? Optional.of(severity)
        : Optional.empty();
  }
}
