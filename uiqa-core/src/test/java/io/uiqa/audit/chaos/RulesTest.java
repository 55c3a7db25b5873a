package io.uiqa.audit.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.Observations;
import io.uiqa.audit.chaos.evidence.CalmComparison;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.audit.chaos.rule.ChaosFailure;
import io.uiqa.audit.chaos.rule.ChaosRules;
import io.uiqa.config.Url;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds the rules to every fixture, on the evidence that {@link FixturesTest} has stored. */
class RulesTest {
  private static final ChaosRules RULES = ChaosRules.where(any -> true);

  @TestFactory
  Stream<DynamicTest> aFixtureHasTheFindingsThatItDeclaresAndNoOthers() {
    return FixturePage.all().stream()
        .map(page -> dynamicTest(page.file(), () -> page.check(judge(page))));
  }

  @Test
  void everyRuleHasAFaultyFixtureAndASoundLookAlike() throws IOException {
    List<String> rules =
        new ChaosAudit().rules().stream().map(rule -> rule.id().replace("chaos/", "")).toList();
    for (String kind : List.of("expect", "sound")) {
      Set<String> named = new HashSet<>();
      for (FixturePage page : FixturePage.all()) {
        page.declared(kind).forEach(entry -> named.add(StringUtils.substringBefore(entry, " |")));
      }
      assertThat(named).as(kind).containsExactlyInAnyOrderElementsOf(rules);
    }
  }

  /** The replays are among the evidence, so the shortest steps to a failure are the shrunk ones. */
  private static ChaosRun judge(FixturePage fixture) {
    Url url = Url.parse("http://localhost" + fixture.path()).orElseThrow();
    State start = State.of(new Page(fixture.path(), url, fixture.path(), true), Screen.DESKTOP);
    FixturePage.Recording stored = fixture.stored();
    List<ShrunkFailure> found = new ArrayList<>();
    Set<String> compared = new HashSet<>();
    for (CalmComparison pair : stored.comparisons()) {
      for (ChaosFailure failure : RULES.judge(pair.seen())) {
        compared.add(new Suspicion(start, failure, pair.seen()).identity(RULES));
        RULES
            .of(failure)
            .compare(failure, pair.seen(), pair.calm())
            .ifPresent(
                proven ->
                    found.add(new ShrunkFailure(start, proven, pair.seen().steps(), List.of())));
      }
    }
    for (StepEvidence seen : stored.steps()) {
      for (ChaosFailure failure : RULES.judge(seen)) {
        if (RULES.of(failure).calmly(seen).isEmpty()) {
          found.add(new ShrunkFailure(start, failure, seen.steps(), List.of()));
        } else {
          assertThat(compared)
              .as("the suspicions that were compared. Run the fixture with -Devidence.update")
              .contains(new Suspicion(start, failure, seen).identity(RULES));
        }
      }
    }
    assertThat(stored.steps()).isNotEmpty();
    // Threads have decided the order of the evidence, which must not decide between equally short
    // ways.
    found.sort(
        Comparator.comparing(
            one ->
                one.steps().stream()
                    .map(step -> step.action() + " " + step.label())
                    .collect(Collectors.joining())));
    List<Sighting> sightings = ShrunkFailure.sightings(ShrunkFailure.distinct(found));
    return ChaosRun.of(
        new Observations(List.of(fixture.path()), List.of(), true, sightings), List.of(), Map.of());
  }
}
