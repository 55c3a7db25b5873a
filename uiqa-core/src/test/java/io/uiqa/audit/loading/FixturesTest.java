package io.uiqa.audit.loading;

import static io.uiqa.testing.Given.logInto;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.Observations;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Gate;
import io.uiqa.run.Goal;
import io.uiqa.run.Host;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Audits fixtures in a browser: one for each kind of recording, or those that {@code
 * -Dfixtures=REGEX} names. {@link RulesTest} judges the stored evidence of all of them.
 */
class FixturesTest {
  private static final String SAMPLE =
      "^(stuck-after-failure|submit-not-guarded(-classic)?|retry-broken-(inert|lingering)|endless-list-spinning|layout-shift|flicker|no-timeout|indicator-clutter|sound-(form|background))\\.";

  @TempDir Path project;

  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    List<Fixture> fixtures = Fixture.matching(System.getProperty("fixtures", SAMPLE));
    Map<String, List<Object>> evidence = new HashMap<>();
    Observations seen = audit(fixtures, evidence);
    return fixtures.stream()
        .map(
            fixture ->
                dynamicTest(
                    fixture.path(),
                    () -> {
                      assertThat(seen.subjects())
                          .as("%s", seen.notChecked())
                          .anyMatch(operation -> operation.contains(" on " + fixture.path()));
                      Fixture.STORED.update(fixture.name(), evidence.get(fixture.path()));
                      fixture.check(seen);
                    }));
  }

  private Observations audit(List<Fixture> fixtures, Map<String, List<Object>> evidence)
      throws IOException {
    LoadingAudit audit = new LoadingAudit();
    Gate gate = new Gate(Optional.empty(), List.of(), Map.of(), List.of());
    Host host = new Host(logInto(new ArrayList<>()), project, "build", true, List.of("mvn"));
    try (TestApp app = FixtureApp.start()) {
      Written written =
          Written.NOTHING
              .with("baseUrl", app.url("/").toString())
              .with("pages", fixtures.stream().map(Fixture::path).collect(joining(",")))
              .with("loading.screens", "desktop")
              .with("maxPages", String.valueOf(fixtures.size()));
      Settings settings =
          new Settings(
              written, Stream.concat(Parameters.ALL.stream(), audit.settings().stream()).toList());
      try (Goal session = Goal.open(settings, gate, host, List.of(audit))) {
        session.showEvidenceTo(
            (page, one) -> evidence.computeIfAbsent(page, none -> new ArrayList<>()).add(one));
        return session.run(audit);
      }
    }
  }
}
