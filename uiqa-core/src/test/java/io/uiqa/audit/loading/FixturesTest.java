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
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.run.Goal;
import io.uiqa.run.Host;
import io.uiqa.testing.Release;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Audits all fixtures in one run. A finding that its page does not declare fails the test, whatever
 * its severity. {@code -Dfixtures=REGEX} restricts the pages.
 */
class FixturesTest {
  private static final Release RELEASE = new Release("loading");
  @TempDir Path project;

  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    List<Fixture> fixtures = Fixture.matching(System.getProperty("fixtures", ""));
    Observations seen = audit(fixtures);
    List<GroupedFinding> findings = Grouping.of(seen.sightings(), page -> page).findings();
    return fixtures.stream()
        .map(fixture -> dynamicTest(fixture.path(), () -> check(fixture, findings, seen)));
  }

  @Test
  void everyRuleHasAFaultyFixture() throws IOException {
    List<String> declared =
        Fixture.matching("").stream()
            .flatMap(fixture -> fixture.expected().stream())
            .map(Fixture.Expectation::rule)
            .distinct()
            .toList();

    assertThat(new LoadingAudit().rules())
        .extracting(RuleDescription::id)
        .containsExactlyInAnyOrderElementsOf(declared);
  }

  private Observations audit(List<Fixture> fixtures) throws IOException {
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
        return session.run(audit);
      }
    }
  }

  private static void check(Fixture fixture, List<GroupedFinding> findings, Observations seen) {
    String notChecked =
        seen.notChecked().stream()
            .map(gap -> "  Not checked: " + gap.subject() + ": " + gap.reason())
            .collect(joining("\n"));
    assertThat(seen.subjects())
        .withFailMessage("Not checked: %s%n%s", fixture.path(), notChecked)
        .anyMatch(operation -> operation.contains(" on " + fixture.path()));
    List<String> wrong = mismatches(fixture, findings);
    assertThat(wrong)
        .withFailMessage("%s%n  %s%n%s", fixture.path(), String.join("\n  ", wrong), notChecked)
        .isEmpty();
    RELEASE.check(fixture.path(), seen);
  }

  private static List<String> mismatches(Fixture fixture, List<GroupedFinding> findings) {
    List<GroupedFinding> left = new ArrayList<>(findings);
    left.removeIf(finding -> !finding.pages().contains(fixture.path()));
    List<String> wrong = new ArrayList<>();
    for (Fixture.Expectation expected : fixture.expected()) {
      left.stream()
          .filter(
              finding -> places(fixture, finding).allMatch(place -> expected.fits(finding, place)))
          .findFirst()
          .ifPresentOrElse(left::remove, () -> wrong.add("Missing: " + expected));
    }
    left.stream()
        .filter(finding -> !fixture.allowed().contains(finding.rule()))
        .forEach(finding -> wrong.add("Not declared: " + describe(fixture, finding)));
    return wrong;
  }

  private static Stream<Occurrence> places(Fixture fixture, GroupedFinding finding) {
    return finding.occurrences().stream().filter(place -> place.page().equals(fixture.path()));
  }

  private static String describe(Fixture fixture, GroupedFinding finding) {
    List<String> where =
        places(fixture, finding)
            .map(place -> place.operation() + " at " + place.selector() + " on " + place.screens())
            .toList();
    return "%s %s %s: %s".formatted(finding.severity(), finding.rule(), where, finding.message());
  }
}
