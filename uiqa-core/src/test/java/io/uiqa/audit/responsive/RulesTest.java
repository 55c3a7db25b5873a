package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.responsive.rule.LayoutFault;
import io.uiqa.audit.responsive.rule.VisualChange;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the rules to what each fixture declares, on the evidence that {@link FixturesTest} has
 * stored of it.
 */
class RulesTest {
  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    return Fixture.matching("").stream()
        .map(
            fixture ->
                dynamicTest(
                    fixture.path(),
                    () -> {
                      StoredPage stored = StoredPage.of(fixture);
                      fixture.check(stored.judge(fixture), stored.matches());
                    }));
  }

  @Test
  void oneCauseOnSeveralPagesIsOneFinding() throws IOException {
    List<Fixture> fixtures = Fixture.matching("^shared-cause");
    List<Sighting> sightings =
        fixtures.stream()
            .flatMap(fixture -> StoredPage.of(fixture).judge(fixture).stream())
            .toList();

    assertThat(Grouping.of(sightings, id -> id).findings())
        .extracting(GroupedFinding::pages)
        .containsExactly(fixtures.stream().map(Fixture::path).toList());
  }

  @Test
  void aPictureHasChangedOnlyPastTheTolerance() {
    assertThat(new VisualChange().judge(new VisualChange.Difference(375, 0.001, 0.001))).isEmpty();
    assertThat(new VisualChange().judge(new VisualChange.Difference(375, 0.02, 0.001)))
        .map(LayoutFault::message)
        .containsExactly("2.00% of the page's pixels differ from its stored screenshot at 375 px.");
  }

  @Test
  void everyRuleThatNeedsNoStoredScreenshotHasAFaultyFixture() throws IOException {
    List<String> declared =
        Fixture.matching("").stream()
            .flatMap(fixture -> fixture.expected().stream())
            .flatMap(expected -> expected.rules().stream())
            .distinct()
            .toList();

    assertThat(new ResponsiveAudit().rules())
        .filteredOn(rule -> !rule.equals(VisualChange.RULE))
        .extracting(RuleDescription::id)
        .containsExactlyInAnyOrderElementsOf(declared);
  }
}
