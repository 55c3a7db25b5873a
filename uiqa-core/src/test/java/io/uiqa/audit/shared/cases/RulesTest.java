package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.Observations;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.testing.Release;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of both audits, on the evidence that MarketTest and FormsTest have stored. */
class RulesTest {
  private static List<GroupedFinding> findingsOf(List<Sighting> sightings) {
    return Grouping.of(sightings, id -> id).findings();
  }

  private static void checkReleasedIds(String name, List<Sighting> sightings) {
    Release release = new Release(name);
    Observations seen = new Observations(List.of(), List.of(), true, sightings);
    release.runs().get(0).results().findings().stream()
        .flatMap(finding -> finding.pages().stream())
        .distinct()
        .forEach(page -> release.check(page, seen));
  }

  @ParameterizedTest
  @EnumSource(MarketFault.class)
  void aFaultGivesItsFindingsAndNoOther(MarketFault fault) {
    List<Sighting> sightings = StoredCases.of(fault.audit()).judge(fault.name());

    assertThat(findingsOf(sightings))
        .anyMatch(finding -> finding.message().contains(fault.words))
        .map(finding -> finding.severity() + " " + finding.rule())
        .containsExactlyInAnyOrderElementsOf(fault.findings);
    checkReleasedIds("market/" + fault, sightings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"negative", "boundary"})
  void theSoundApiHasNoFinding(String audit) {
    assertThat(StoredCases.of(audit).judge("sound")).isEmpty();
  }

  @Test
  void eachFaultyFormHasItsFindingsAndTheSoundOnesHaveNone() {
    List<Sighting> sightings =
        StoredCases.BOTH.stream().flatMap(audit -> audit.judge("forms").stream()).toList();

    assertThat(findingsOf(sightings))
        .anyMatch(finding -> finding.message().contains("hidden maximum of 64 characters for name"))
        .map(
            finding ->
                finding.rule()
                    + " "
                    + finding.occurrences().stream().map(Occurrence::page).toList()
                    + finding.occurrences().stream().map(Occurrence::field).toList())
        .containsExactlyInAnyOrderElementsOf(Guestbook.FINDINGS);
    checkReleasedIds("forms", sightings);
  }

  @Test
  void everyRuleHasAFaultyCase() {
    String covered =
        Stream.of(MarketFault.values()).map(fault -> fault.findings).toList()
            + " "
            + Guestbook.FINDINGS;

    assertThat(StoredCases.BOTH.stream().flatMap(one -> one.audit().rules().stream()))
        .allMatch(rule -> covered.contains(rule.id()));
  }
}
