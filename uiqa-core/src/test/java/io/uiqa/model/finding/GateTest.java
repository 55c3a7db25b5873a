package io.uiqa.model.finding;

import static io.uiqa.api.Severity.CRITICAL;
import static io.uiqa.api.Severity.INFO;
import static io.uiqa.api.Severity.MAJOR;
import static io.uiqa.api.Severity.MINOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.Severity;
import io.uiqa.api.UiqaException;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Verdict.Status;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
  private static final String OVERFLOW = "responsive/overflow";
  private static final String COLLISION = "responsive/collision";
  private static final String SPINNER = "loading/spinner";

  private static Gate gate(Map<String, ?> values) {
    GateSettings known =
        new GateSettings(
            Stream.of(OVERFLOW, COLLISION, SPINNER)
                .map(id -> new RuleDescription(id, MAJOR, "", ""))
                .toList());
    return known.gate(new Settings(Written.of(values), known.all()));
  }

  private static Gate with(String list, Map<?, ?>... entries) {
    return gate(Map.of(list, List.of(entries)));
  }

  private static GroupedFinding finding(
      String id, String rule, Severity severity, Occurrence... places) {
    List<Occurrence> occurrences =
        places.length == 0 ? List.of(Occurrence.on("/")) : List.of(places);
    return new GroupedFinding(
        id, rule, severity, GroupedFinding.State.NEW, "", "", "", occurrences);
  }

  private static AuditResult ran(AuditResult.Status status, int checked) {
    return new AuditResult("responsive", status, 1, checked, List.of(), List.of(), null);
  }

  private static Verdict judge(Gate gate, GroupedFinding... findings) {
    return gate.judge(
        List.of(ran(AuditResult.Status.COMPLETED, 1)),
        gate.classify(List.of(findings)),
        AppCoverage.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "'',MAJOR,FAILED",
    "'',MINOR,PASSED",
    "Minor,MINOR,FAILED",
    "critical,MAJOR,PASSED",
    "info,INFO,FAILED",
    "NONE,CRITICAL,PASSED"
  })
  void failOnIsTheLowestSeverityThatFails(String failOn, Severity severity, Status status) {
    assertThat(judge(gate(Map.of("failOn", failOn)), finding("a", OVERFLOW, severity)).status())
        .isEqualTo(status);
  }

  @Test
  void aThresholdAllowsItsMaxAndNoMore() {
    Gate gate = with("thresholds", Map.of("max", 1, "audit", "responsive"));
    GroupedFinding first = finding("a", OVERFLOW, MAJOR);
    assertThat(judge(gate, first, finding("mild", OVERFLOW, MINOR)).status())
        .isEqualTo(Status.PASSED);
    Verdict verdict = judge(gate, first, finding("b", COLLISION, CRITICAL));
    assertThat(verdict.failing()).containsExactly("b", "a");
    assertThat(verdict.reasons())
        .containsExactly(
            "2 new findings of responsive with severity major or worse, and the threshold allows"
                + " 1.");
  }

  @Test
  void whatNoThresholdMatchesAnswersToFailOn() {
    Gate gate = with("thresholds", Map.of("max", 9, "audit", "responsive"));
    assertThat(judge(gate, finding("a", OVERFLOW, MAJOR), finding("b", SPINNER, MAJOR)).failing())
        .containsExactly("b");
  }

  @Test
  void aThresholdOfARuleCountsEverySeverityUnlessItNamesOne() {
    GroupedFinding mild = finding("a", OVERFLOW, INFO);
    assertThat(judge(with("thresholds", Map.of("max", 0, "rule", OVERFLOW)), mild).failing())
        .containsExactly("a");
    assertThat(
            judge(with("thresholds", Map.of("max", 0, "rule", OVERFLOW, "severity", "minor")), mild)
                .failing())
        .isEmpty();
  }

  @Test
  void aFindingAnswersToTheRuleThenTheAuditThenTheSeverity() {
    Gate gate =
        with(
            "thresholds",
            Map.of("max", 0, "severity", "major"),
            Map.of("max", 1, "audit", "responsive"),
            Map.of("max", 2, "rule", OVERFLOW));
    Verdict verdict =
        judge(
            gate,
            finding("a", OVERFLOW, MAJOR),
            finding("b", OVERFLOW, MAJOR),
            finding("c", COLLISION, MAJOR),
            finding("d", SPINNER, MAJOR));
    assertThat(verdict.failing()).containsExactly("d");
  }

  @Test
  void equallySpecificThresholdsAllApply() {
    Gate gate =
        with(
            "thresholds",
            Map.of("max", 9, "severity", "minor"),
            Map.of("max", 0, "severity", "critical"));
    assertThat(
            judge(gate, finding("a", OVERFLOW, MAJOR), finding("b", OVERFLOW, CRITICAL)).failing())
        .containsExactly("b");
  }

  @Test
  void aThresholdHoldsUnderFailOnNone() {
    Gate gate = gate(Map.of("failOn", "none", "thresholds", List.of(Map.of("max", 0))));
    assertThat(judge(gate, finding("a", OVERFLOW, MAJOR), finding("b", OVERFLOW, MINOR)).failing())
        .containsExactly("a");
  }

  @Test
  void rulesChangeASeverityOrDropTheFindings() {
    Gate gate =
        with(
            "rules",
            Map.of("id", OVERFLOW, "severity", "OFF"),
            Map.of("id", COLLISION, "severity", "critical"));
    assertThat(gate.classify(List.of(finding("a", OVERFLOW, MAJOR), finding("b", COLLISION, INFO))))
        .containsExactly(finding("b", COLLISION, CRITICAL));
  }

  @Test
  void anIgnoredFindingIsKeptWithItsReasonAndNotCounted() {
    Gate gate = with("ignores", Map.of("id", "AB12", "reason", "Known"));
    GroupedFinding ignored = gate.classify(List.of(finding("ab12", OVERFLOW, MAJOR))).get(0);
    assertThat(ignored.state()).isEqualTo(GroupedFinding.State.IGNORED);
    assertThat(ignored.occurrences()).extracting(Occurrence::ignored).containsExactly("Known");
    assertThat(judge(gate, ignored).reasons()).containsExactly("No new findings.");
  }

  @Test
  void aFindingCountsWhileOneOfItsPlacesIsNotIgnored() {
    Gate gate = with("ignores", Map.of("page", "/old/**", "rule", OVERFLOW, "reason", "Legacy"));
    Occurrence old = Occurrence.on("/old/a");
    Verdict verdict =
        judge(
            gate,
            finding("a", OVERFLOW, MAJOR, old),
            finding("b", OVERFLOW, MAJOR, old, Occurrence.on("/new")),
            finding("c", COLLISION, MAJOR, old));
    assertThat(verdict.failing()).containsExactly("b", "c");
  }

  @Test
  void aSelectorIgnoresTheElementItsPartnerAndWhatLiesInside() {
    Gate gate = with("ignores", Map.of("selector", ".ad", "reason", "Not ours"));
    Occurrence home = Occurrence.on("/");
    Verdict verdict =
        judge(
            gate,
            finding("a", OVERFLOW, MAJOR, home.at(".ad", null, null, List.of())),
            finding("b", OVERFLOW, MAJOR, home.at("p", ".ad", null, List.of())),
            finding("c", OVERFLOW, MAJOR, home.at("img", null, null, gate.ignoredSelectors())),
            finding("d", OVERFLOW, MAJOR, home.at(".admin", null, null, List.of())));
    assertThat(verdict.failing()).containsExactly("d");
  }

  @Test
  void aFaultIsAnErrorWhateverFailOnSays() {
    Verdict verdict =
        gate(Map.of("failOn", "none"))
            .judge(
                List.of(AuditResult.failed("responsive", Duration.ZERO, "No browser.")),
                List.of(),
                AppCoverage.NONE);
    assertThat(verdict).isEqualTo(new Verdict(Status.ERROR, List.of("No browser."), List.of()));
  }

  @Test
  void aRunThatACapCutShortPassesAndAnEmptyOneSaysSo() {
    Gate gate = gate(Map.of());
    assertThat(
            gate.judge(List.of(ran(AuditResult.Status.INCOMPLETE, 1)), List.of(), AppCoverage.NONE)
                .status())
        .isEqualTo(Status.PASSED);
    assertThat(
            gate.judge(
                    List.of(ran(AuditResult.Status.NOTHING_TO_CHECK, 0)),
                    List.of(),
                    AppCoverage.NONE)
                .reasons())
        .containsExactly("There was nothing to check.");
  }

  @ParameterizedTest
  @CsvSource({
    "28%, 7, 25, PASSED",
    "0.28, 7, 25, PASSED",
    "28.1 %, 7, 25, FAILED",
    "1, 24, 25, FAILED",
    "100%, 25, 25, PASSED",
    "0, 0, 0, PASSED",
    "1%, 0, 0, FAILED"
  })
  void minCoverageHoldsForEachKindOfSubject(String least, int audited, int known, Status expected) {
    List<String> names = IntStream.range(0, known).mapToObj(String::valueOf).toList();
    AppCoverage.Share part = AppCoverage.Share.of(names.subList(0, audited), names);
    AppCoverage.Share none = AppCoverage.Share.NONE;
    Gate gate = gate(Map.of("minCoverage", least, "failOn", "none"));

    assertThat(
            Stream.of(
                new AppCoverage(part, none, none),
                new AppCoverage(none, part, none),
                new AppCoverage(none, none, part)))
        .map(coverage -> gate.judge(List.of(), List.of(), coverage).status())
        .containsOnly(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"80", "101%", "-1", "0,8", "most", "%", "1e-1"})
  void aMinCoverageThatIsNoShareIsRefused(String text) {
    assertThatThrownBy(() -> gate(Map.of("minCoverage", text)))
        .hasMessage(
            "Invalid minCoverage: '%s' is not a share from 0%% to 100%%. Write it like 80%% or"
                + " 0.8.",
            text);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(
            "rules",
            Map.of("id", "responsive/overflwo", "severity", "off"),
            "Did you mean 'responsive/overflow'?"),
        Arguments.of(
            "rules",
            Map.of("id", "collision", "severity", "off"),
            "Did you mean 'responsive/collision'?"),
        Arguments.of(
            "rules",
            Map.of("id", OVERFLOW, "severity", "blocker"),
            "Use one of: critical, major, minor, info, off."),
        Arguments.of("thresholds", Map.of("rule", OVERFLOW), "needs a <max>"),
        Arguments.of("thresholds", Map.of("max", -1), "0 or more"),
        Arguments.of(
            "thresholds", Map.of("max", 1, "severty", "minor"), "Did you mean 'severity'?"),
        Arguments.of(
            "thresholds",
            Map.of("max", 1, "audit", "loading", "rule", OVERFLOW),
            "not part of the audit"),
        Arguments.of("ignores", Map.of("id", "a"), "needs a <reason>"),
        Arguments.of("ignores", Map.of("reason", "All"), "at least one of"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeInTheGateIsRefusedWithTheCure(String list, Map<?, ?> entry, String cure) {
    assertThatThrownBy(() -> with(list, entry))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll("Invalid " + list, cure);
  }
}
