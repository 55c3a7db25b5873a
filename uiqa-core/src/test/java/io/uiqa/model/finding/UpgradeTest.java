package io.uiqa.model.finding;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.api.Severity;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A baseline meets a later uiqa, which has other ids or reaches further. */
class UpgradeTest {
  private static final String WIDE = "responsive/horizontal-overflow";
  private static final Gate GATE =
      new Gate(Optional.of(Severity.MAJOR), List.of(), Map.of(), List.of());
  private static final List<Step> MENU = List.of(new Step("click", "#menu", "Menu"));

  private final Baseline old = version1(entry("aa", "table.plans is wide.", "/a"));

  @Test
  void anEntryExcusesTheFindingThatOnceHadItsIdAndIsRenewedOnRequest() {
    Baseline baseline = accept(Baseline.EMPTY, finding("aa", "Wide.", "/a"));

    Results results = judge(baseline, finding("bb", "Wide.", "/a").formerly(List.of("aa")));

    assertThat(results.newFindings()).isEmpty();
    assertThat(results.fixed()).isEmpty();
    assertThat(baseline.accepting(results).findings()).map(Accepted::id).containsExactly("bb");
  }

  @Test
  void twoEntriesWhoseCausesHaveBecomeOneExcuseItInAllTheirPlaces() {
    Baseline baseline = version1(entry("aa", "Wide.", "/a"), entry("bb", "Wide.", "/b"));

    Results results =
        judge(baseline, finding("cc", "Wide.", "/a", "/b").formerly(List.of("aa", "bb")));

    assertThat(results.newFindings()).isEmpty();
    assertThat(baseline.accepting(results).findings())
        .map(Accepted::pages)
        .containsExactly(List.of("/a", "/b"));
  }

  @Test
  void aCauseThatWasSplitOffIsExcusedOnlyByAnEntryFromBeforeTheSplit() {
    GroupedFinding kept = finding("aa", "Wide.", "/a");
    GroupedFinding split = finding("bb", "Wide.", "/a").formerly(List.of("aa"));

    assertThat(judge(old, kept, split).newFindings()).isEmpty();
    assertThat(judge(accept(old, kept), kept, split).verdict().failing()).containsExactly("bb");
  }

  @Test
  void anEntryOfVersion1ExcusesOneFindingOfItsRuleAndPlaceAndThatTheLikeliest() {
    Results results =
        judge(
            old,
            finding("bb", "img.hero is wide.", "/a"),
            finding("cc", "table.plans is wide.", "/a"));

    assertThat(results.verdict().failing()).containsExactly("bb");
    assertThat(results.baseline().matchedByPlace()).containsExactly("cc");
    assertThat(results.fixed()).isEmpty();
    assertThat(old.accepting(results).findings()).map(Accepted::id).containsExactly("bb", "cc");
  }

  @Test
  void anEntryWhoseOwnFindingShowsExcusesNoOther() {
    assertThat(
            judge(old, finding("aa", "Wide.", "/a"), finding("bb", "table.plans is wide.", "/a"))
                .verdict()
                .failing())
        .containsExactly("bb");
  }

  @Test
  void anotherPageAnotherRuleAndAWorseFindingAreNew() {
    List<Occurrence> here = List.of(Occurrence.on("/a"));

    assertThat(
            Stream.of(
                finding("bb", "Wide.", "/b"),
                finding("bb", "responsive/collision", Severity.MAJOR, "Wide.", here),
                finding("bb", WIDE, Severity.CRITICAL, "Wide.", here)))
        .allSatisfy(one -> assertThat(judge(old, one).verdict().failing()).containsExactly("bb"));
  }

  @Test
  void theOperationIsPartOfThePlaceWhateverIsTakenForItsParameter() {
    Baseline baseline =
        version1(
            new Accepted(
                "aa", WIDE, Severity.MAJOR, "Wide.", List.of("/a"), List.of("GET /users/ada")));

    assertThat(judge(baseline, at(Occurrence.on("/a").during("GET /users/{id}"))).newFindings())
        .isEmpty();
    assertThat(judge(baseline, at(Occurrence.on("/a").during("GET /teams/{id}"))).newFindings())
        .hasSize(1);
  }

  @Test
  void anEntryThatThisVersionHasWrittenOrRenewedExcusesNoOtherCause() {
    GroupedFinding same = finding("aa", "Wide.", "/a");

    assertThat(Stream.of(accept(Baseline.EMPTY, same), accept(old, same)))
        .map(baseline -> judge(baseline, finding("bb", "Wide.", "/a")).verdict().failing())
        .containsOnly(List.of("bb"));
  }

  @Test
  void anEntryThatARunDidNotLookForKeepsItsVersion() {
    Baseline elsewhere = version1(entry("aa", "Wide.", "/far"));

    assertThat(accept(elsewhere).findings()).isEqualTo(elsewhere.findings());
  }

  @Test
  void findingsWhereTheAcceptedRunsNeverLookedAreToldApartAndStillFail() {
    Baseline baseline =
        new Baseline(1, accept(old, finding("aa", "Wide.", "/a")).findings(), List.of("/a", "/b"));

    Results results =
        judge(
            baseline,
            finding("aa", "Wide.", "/a", "/c"),
            at(Occurrence.on("/a").when(List.of(), List.of(), MENU)),
            finding("cc", "Wide.", "/b"),
            finding("dd", "Wide.", "/b", "/c"));

    assertThat(results.verdict().failing()).hasSize(4);
    assertThat(results.baseline().beyond())
        .isEqualTo(new Beyond(List.of("aa", "bb"), List.of("/a, click #menu", "/c"), true));
    assertThat(baseline.accepting(results).reached())
        .containsExactly("/a", "/a, click #menu", "/b", "/c");
  }

  @Test
  void aFileThatListsNoReachIsKnownByItsEntriesAlone() {
    Results results =
        judge(
            old,
            finding("aa", "Wide.", "/a"),
            finding("bb", "Wide.", "/a"),
            finding("cc", "Wide.", "/c"));

    assertThat(results.baseline().beyond())
        .isEqualTo(new Beyond(List.of("cc"), List.of("/c"), false));
  }

  private static Baseline version1(Accepted... entries) {
    return new Baseline(1, List.of(entries));
  }

  private static Accepted entry(String id, String message, String page) {
    return new Accepted(id, WIDE, Severity.MAJOR, message, List.of(page), List.of());
  }

  private static Baseline accept(Baseline baseline, GroupedFinding... findings) {
    return baseline.accepting(judge(baseline, findings));
  }

  private static Results judge(Baseline baseline, GroupedFinding... findings) {
    List<String> pages = List.of("/a", "/b", "/c");
    List<AuditResult> audits =
        List.of(
            new AuditResult(
                    "responsive", AuditResult.Status.COMPLETED, 1, 3, pages, List.of(), null)
                .withPages(pages.stream().map(page -> new AuditResult.Visit(page, page)).toList())
                .withPages(List.of(new AuditResult.Visit("/a", "/a", MENU))));
    List<GroupedFinding> marked = baseline.mark(GATE.classify(List.of(findings)), audits);
    Results results =
        new Results(1, "", 1, "", GATE.judge(audits, marked, AppCoverage.NONE), audits, marked);
    Baseline.Review blank =
        new Baseline.Review("b.json", true, "", List.of(), List.of(), List.of());
    return results.reviewed(baseline.review(blank, results, GATE), List.of());
  }

  private static GroupedFinding at(Occurrence place) {
    return finding("bb", WIDE, Severity.MAJOR, "Wide.", List.of(place));
  }

  private static GroupedFinding finding(String id, String message, String... pages) {
    return finding(
        id, WIDE, Severity.MAJOR, message, Stream.of(pages).map(Occurrence::on).toList());
  }

  private static GroupedFinding finding(
      String id, String rule, Severity severity, String message, List<Occurrence> places) {
    return new GroupedFinding(
        id, rule, severity, GroupedFinding.State.NEW, message, "Mend.", "mvn", places);
  }
}
