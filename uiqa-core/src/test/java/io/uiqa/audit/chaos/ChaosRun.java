package io.uiqa.audit.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Step;
import io.uiqa.run.Goal;
import io.uiqa.run.Host;
import io.uiqa.testing.Given;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** One run of the audit, with its findings, its log, and the evidence of each page. */
record ChaosRun(
    Observations seen,
    List<GroupedFinding> findings,
    List<String> log,
    Map<String, List<Object>> evidence) {
  static ChaosRun of(Observations seen, List<String> log, Map<String, List<Object>> evidence) {
    return new ChaosRun(
        seen, Grouping.of(seen.sightings(), seen.films(), id -> id).findings(), log, evidence);
  }

  /**
   * @param entries settings such as {@code chaos.actions=0}. It keeps to the desktop unless told
   */
  static ChaosRun on(TestApp app, String... entries) {
    return of(List.of(new ChaosAudit()), app, entries).get(0);
  }

  /** The audit as {@code replay} runs it. */
  static Audit replaying(GroupedFinding finding) {
    ChaosAudit whole = new ChaosAudit();
    return new Audit() {
      @Override
      public String id() {
        return whole.id();
      }

      @Override
      public List<RuleDescription> rules() {
        return whole.rules();
      }

      @Override
      public List<Setting<?>> settings() {
        return whole.settings();
      }

      @Override
      public Supplier<Observations> plan(AuditContext context) {
        return whole.replay(context, finding);
      }
    };
  }

  /** Several runs in one browser. */
  static List<ChaosRun> of(List<Audit> audits, TestApp app, String... entries) {
    ChaosAudit audit = new ChaosAudit();
    Written written =
        Written.NOTHING.with("baseUrl", app.url("/").toString()).with("chaos.screens", "desktop");
    for (String entry : entries) {
      written =
          written.with(
              StringUtils.substringBefore(entry, '='), StringUtils.substringAfter(entry, '='));
    }
    Settings settings =
        new Settings(
            written, Stream.concat(Parameters.ALL.stream(), audit.settings().stream()).toList());
    List<String> log = new CopyOnWriteArrayList<>();
    Host host = new Host(Given.logInto(log), Path.of(""), "build", true, List.of("mvn"));
    Gate gate = new Gate(Optional.empty(), List.of(), Map.of(), List.of());
    try (Goal session = Goal.open(settings, gate, host, List.of(audit))) {
      List<ChaosRun> runs = new ArrayList<>();
      for (Audit one : audits) {
        log.clear();
        Map<String, List<Object>> evidence = new ConcurrentHashMap<>();
        session.showEvidenceTo(
            (page, shown) ->
                evidence.computeIfAbsent(page, any -> new CopyOnWriteArrayList<>()).add(shown));
        Observations seen = session.run(one);
        runs.add(of(seen, List.copyOf(log), evidence));
      }
      return runs;
    }
  }

  /** Those on one page, each as {@code RULE | SEVERITY | STEPS}, less the step that opens it. */
  List<String> on(String page) {
    return findings.stream()
        .flatMap(
            finding ->
                finding.occurrences().stream()
                    .filter(place -> place.page().equals(page))
                    .map(
                        place ->
                            "%s | %s | %s"
                                .formatted(
                                    finding.rule().replace("chaos/", ""),
                                    finding.severity(),
                                    stepsOf(place))))
        .toList();
  }

  private static String stepsOf(Occurrence place) {
    assertThat(place.steps()).startsWith(Step.opening(place.page()));
    return place.steps().stream()
        .skip(1)
        .map(
            step ->
                (step.action() + " " + (step.label().isEmpty() ? step.value() : step.label()))
                    .strip())
        .collect(Collectors.joining(", "));
  }

  /** The steps of the visits, without those of the replays. */
  List<String> steps() {
    return log.stream().filter(line -> line.startsWith("DEBUG chaos: ")).toList();
  }
}
