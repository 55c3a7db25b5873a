package io.uiqa.audit.onboarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.model.step.Step;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Audits fixtures in a browser: those that between them take each kind of walk and visit. {@code
 * -Dfixtures=REGEX} chooses others, and {@code -Devidence.update} stores what {@link RulesTest}
 * judges.
 */
class FixturesTest {
  private static final String SAMPLE =
      "^(back-loses-input|dead-end-step|empty-(action-broken|persists|search-blank)|keyboard-mouse-only"
          + "|none-(checkout|offer)|permission-denied-throws|reappears-in-new-session|resume-offline-ignored|slow-first-paint"
          + "|sound-tour|target-absent)\\.";

  @TempDir Path project;

  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    List<VisitFixture> fixtures = VisitFixture.matching(System.getProperty("fixtures", SAMPLE));
    try (TestApp app = FixtureApp.start()) {
      OnboardingRun run =
          OnboardingRun.run(
              app,
              project,
              Map.of(
                  "pages",
                  fixtures.stream().map(VisitFixture::path).toList(),
                  "maxPages",
                  100,
                  "onboarding.maxGuides",
                  100,
                  "onboarding.screens",
                  "desktop"));
      return fixtures.stream()
          .map(fixture -> dynamicTest(fixture.path(), () -> check(fixture, run)));
    }
  }

  private static void check(VisitFixture fixture, OnboardingRun run) {
    String page = fixture.path();
    VisitFixture.Visited visited =
        new VisitFixture.Visited(
            run.evidence().getOrDefault(page, List.of()),
            run.seen().subjects().stream()
                .filter(subject -> subject.endsWith(" on " + page))
                .toList(),
            run.gaps().stream().filter(gap -> gap.contains(page)).toList());
    fixture.update(visited);
    fixture.check(run.seen().sightings(), visited);
    assertThat(run.seen().sightings())
        .filteredOn(one -> one.occurrence().page().equals(page))
        .allSatisfy(
            one ->
                assertThat(
                        one.occurrence().steps().stream()
                            .dropWhile(step -> step.verb().isOfTheNetwork()))
                    .startsWith(Step.opening(page)));
  }
}
