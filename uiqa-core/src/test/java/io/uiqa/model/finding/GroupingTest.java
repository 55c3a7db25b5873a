package io.uiqa.model.finding;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.api.Severity;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupingTest {
  private static final String RULE = "responsive/overflow";

  private static Sighting seen(String rule, String cause, String page, Severity severity) {
    return new Sighting(
        rule, severity, cause, "On " + page, "Fix", Occurrence.on(page), null, null);
  }

  private static Grouping group(Sighting... sightings) {
    return Grouping.of(List.of(sightings), page -> "audit " + page);
  }

  @Test
  void oneCauseIsOneFindingAndItsWorstSightingSpeaksForIt() {
    Grouping grouping =
        group(
            seen(RULE, "nav", "/a", Severity.MINOR),
            seen(RULE, "nav", "/b", Severity.MAJOR),
            seen(RULE, "nav", "/c", Severity.MAJOR));
    assertThat(grouping.findings()).hasSize(1);
    GroupedFinding finding = grouping.findings().get(0);
    assertThat(finding.severity()).isEqualTo(Severity.MAJOR);
    assertThat(finding.message()).isEqualTo("On /b");
    assertThat(finding.reproduce()).isEqualTo("audit " + finding.id());
    assertThat(finding.pages()).containsExactly("/b", "/c", "/a");
  }

  @Test
  void otherCausesAndRulesStayApartWorstAndWidestFirst() {
    Grouping grouping =
        group(
            seen(RULE, "a", "/mild", Severity.INFO),
            seen("responsive/other", "a", "/one", Severity.MAJOR),
            seen(RULE, "b", "/two", Severity.MAJOR),
            seen(RULE, "b", "/three", Severity.MAJOR));
    assertThat(grouping.findings())
        .extracting(GroupedFinding::message)
        .containsExactly("On /two", "On /one", "On /mild");
  }

  @Test
  void anIdDependsOnRuleAndCauseAloneAndItsRecipeIsFixed() {
    assertThat(group(seen(RULE, "table.plans", "/a", Severity.MAJOR)).findings().get(0).id())
        .isEqualTo("5bc6a711");
    assertThat(group(seen(RULE, "table.plans", "/b", Severity.INFO)).findings().get(0).id())
        .isEqualTo("5bc6a711");
  }

  @Test
  void picturesAreFiledUnderThePathsThatTheOccurrenceNames() {
    Picture bad = new Picture(new byte[] {1}, 320);
    Picture good = new Picture(new byte[] {2}, 612);
    Grouping grouping =
        group(
            new Sighting(
                RULE, Severity.MAJOR, "table.plans", "", "", Occurrence.on("/"), bad, good));
    Occurrence place = grouping.findings().get(0).occurrences().get(0);
    assertThat(place.screenshot()).isEqualTo("evidence/5bc6a711-1.png");
    assertThat(place.goodScreenshotWidth()).isEqualTo(612);
    assertThat(grouping.evidence())
        .containsEntry(place.screenshot(), bad)
        .containsEntry(place.goodScreenshot(), good);
  }
}
