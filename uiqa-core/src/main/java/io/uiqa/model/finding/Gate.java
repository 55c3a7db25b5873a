package io.uiqa.model.finding;

import io.uiqa.api.Severity;
import io.uiqa.config.Log;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Decides whether a build passes.
 *
 * @param failOn the lowest severity that fails; empty for {@code none}
 * @param severities what {@code rules} made of each rule that it names; empty for {@code off}
 */
public record Gate(
    Optional<Severity> failOn,
    List<Threshold> thresholds,
    Map<String, Optional<Severity>> severities,
    List<Ignore> ignores,
    MinCoverage minCoverage) {

  /** A gate that judges findings alone. */
  public Gate(
      Optional<Severity> failOn,
      List<Threshold> thresholds,
      Map<String, Optional<Severity>> severities,
      List<Ignore> ignores) {
    this(failOn, thresholds, severities, ignores, MinCoverage.ANY);
  }

  public boolean isOn(String rule) {
    return !severities.containsKey(rule) || severities.get(rule).isPresent();
  }

  /** The CSS selectors of the ignores, which only a browser can match against elements. */
  public List<String> ignoredSelectors() {
    return ignores.stream().flatMap(ignore -> ignore.selector().stream()).distinct().toList();
  }

  /** The findings with {@code rules} and {@code ignores} applied, worst first. */
  public List<GroupedFinding> classify(List<GroupedFinding> findings) {
    return findings.stream()
        .filter(finding -> isOn(finding.rule()))
        .map(this::classify)
        .sorted(GroupedFinding.WORST_FIRST)
        .toList();
  }

  private GroupedFinding classify(GroupedFinding finding) {
    List<Occurrence> places =
        finding.occurrences().stream()
            .map(
                place ->
                    ignores.stream()
                        .filter(ignore -> ignore.covers(finding, place))
                        .findFirst()
                        .map(ignore -> place.ignoredBecause(ignore.reason()))
                        .orElse(place))
            .toList();
    boolean ignored = places.stream().allMatch(place -> place.ignored() != null);
    return finding.judged(
        severities.getOrDefault(finding.rule(), Optional.empty()).orElse(finding.severity()),
        ignored ? GroupedFinding.State.IGNORED : GroupedFinding.State.NEW,
        places);
  }

  /** One sentence for each ignore that could have matched a finding of this run, and did not. */
  public List<String> idleIgnores(List<AuditResult> audits, List<GroupedFinding> findings) {
    List<String> ran =
        audits.stream().filter(audit -> audit.fault() == null).map(AuditResult::id).toList();
    return ignores.stream()
        .filter(
            ignore ->
                ignore
                    .rule()
                    .map(rule -> ran.contains(StringUtils.substringBefore(rule, '/')))
                    .orElse(!ran.isEmpty()))
        .filter(
            ignore ->
                findings.stream()
                    .noneMatch(
                        finding ->
                            finding.occurrences().stream()
                                .anyMatch(place -> ignore.covers(finding, place))))
        .map(
            ignore ->
                "The ignore of %s matches nothing in this run. Remove it if its finding is fixed."
                    .formatted(ignore.scope()))
        .toList();
  }

  /** Judges classified findings. An audit that could not do its work outweighs them all. */
  public Verdict judge(
      List<AuditResult> audits, List<GroupedFinding> findings, AppCoverage coverage) {
    List<String> faults =
        audits.stream().map(AuditResult::fault).filter(Objects::nonNull).distinct().toList();
    if (!faults.isEmpty()) {
      return new Verdict(Verdict.Status.ERROR, faults, List.of());
    }
    List<GroupedFinding> counted =
        findings.stream()
            .filter(finding -> finding.state() == GroupedFinding.State.NEW)
            .filter(finding -> finding.countedAs() == null)
            .toList();
    List<String> reasons = new ArrayList<>();
    Set<GroupedFinding> failing = new LinkedHashSet<>();
    List<GroupedFinding> overFailOn =
        counted.stream()
            .filter(
                finding ->
                    answersTo(finding).isEmpty()
                        && failOn.map(finding.severity()::isAtLeast).orElse(false))
            .toList();
    if (!overFailOn.isEmpty()) {
      reasons.add(
          "%s of severity %s or worse, and failOn allows none."
              .formatted(Log.count(overFailOn.size(), "new finding"), failOn.orElseThrow()));
      failing.addAll(overFailOn);
    }
    for (Threshold threshold : thresholds) {
      List<GroupedFinding> own =
          counted.stream().filter(finding -> answersTo(finding).contains(threshold)).toList();
      if (own.size() > threshold.max()) {
        reasons.add(describe(threshold, own.size()));
        failing.addAll(own);
      }
    }
    reasons.addAll(minCoverage.shortfalls(coverage));
    return reasons.isEmpty()
        ? new Verdict(Verdict.Status.PASSED, List.of(whyPassed(audits, counted.size())), List.of())
        : new Verdict(
            Verdict.Status.FAILED,
            reasons,
            counted.stream().filter(failing::contains).map(GroupedFinding::id).toList());
  }

  /** The most specific thresholds that match. Equally specific ones all apply. */
  private List<Threshold> answersTo(GroupedFinding finding) {
    List<Threshold> matching =
        thresholds.stream().filter(threshold -> threshold.matches(finding, failOn)).toList();
    int most = matching.stream().mapToInt(Threshold::specificity).max().orElse(0);
    return matching.stream().filter(threshold -> threshold.specificity() == most).toList();
  }

  private String describe(Threshold threshold, int count) {
    Severity floor = threshold.floor(failOn);
    return Log.count(count, "new finding")
        + threshold.rule().or(threshold::audit).map(scope -> " of " + scope).orElse("")
        + (floor == Severity.INFO ? "" : " with severity " + floor + " or worse")
        + ", and the threshold allows "
        + threshold.max()
        + ".";
  }

  private String whyPassed(List<AuditResult> audits, int count) {
    if (audits.stream().allMatch(audit -> audit.checked() == 0)) {
      return "There was nothing to check.";
    }
    if (count == 0) {
      return "No new findings.";
    }
    return Log.count(count, "new finding")
        + ", within failOn ("
        + failOn.map(Severity::toString).orElse("none")
        + ")"
        + (thresholds.isEmpty() ? "." : " and the thresholds.");
  }
}
