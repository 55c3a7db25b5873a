package io.uiqa.audit.chaos;

import io.uiqa.audit.Observations;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.run.Goal;
import io.uiqa.run.Host;
import io.uiqa.testing.Given;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** One run of the audit, with its findings and its log. */
record ChaosRun(Observations seen, List<GroupedFinding> findings, List<String> log) {
  /**
   * @param entries settings such as {@code chaos.actions=0}. It keeps to the desktop unless told
   */
  static ChaosRun on(TestApp app, String... entries) {
    return repeated(1, app, entries).get(0);
  }

  /** Several runs in one browser. */
  static List<ChaosRun> repeated(int times, TestApp app, String... entries) {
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
      while (runs.size() < times) {
        log.clear();
        Observations seen = session.run(audit);
        Grouping found = Grouping.of(seen.sightings(), seen.films(), id -> id);
        runs.add(new ChaosRun(seen, found.findings(), List.copyOf(log)));
      }
      return runs;
    }
  }

  /** Those on one page, each as {@code RULE | SEVERITY | STEPS}. */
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
    return place.steps().stream()
        .map(
            step ->
                (step.action() + " " + (step.label().isEmpty() ? step.value() : step.label()))
                    .strip())
        .collect(Collectors.joining(", "));
  }

  /** The moves of the walks, without those of the replays. */
  List<String> moves() {
    return log.stream().filter(line -> line.startsWith("DEBUG chaos: ")).toList();
  }
}
