package io.uiqa.model.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.uiqa.api.Severity;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BaselineTest {
  private static final String WIDE = "responsive/horizontal-overflow";
  private static final String STUCK = "loading/stuck";
  private static final Gate GATE =
      new Gate(Optional.of(Severity.MAJOR), List.of(), Map.of(), List.of());

  private final Baseline known =
      accept(
          Baseline.EMPTY,
          run(visited("responsive", "/", "/a", "/b"), finding("aa", WIDE, "/a", "/b")));

  @Test
  void anAcceptedFindingPassesAndAnotherFails() {
    Results results =
        judge(
            known,
            run(
                visited("responsive", "/a", "/b"),
                finding("aa", WIDE, "/a", "/b"),
                finding("bb", WIDE, "/a")));

    assertThat(results.findings())
        .extracting(GroupedFinding::id, GroupedFinding::state)
        .containsExactly(
            tuple("bb", GroupedFinding.State.NEW), tuple("aa", GroupedFinding.State.BASELINED));
    assertThat(results.verdict().failing()).containsExactly("bb");
  }

  @Test
  void aKnownCauseOnAFurtherPageFails() {
    Results results =
        judge(known, run(visited("responsive", "/", "/a"), finding("aa", WIDE, "/", "/a")));

    assertThat(results.verdict().failing()).containsExactly("aa");
    assertThat(results.findings().get(0).spreadTo()).containsExactly("/");
    assertThat(known.accepting(results).findings().get(0).pages()).containsExactly("/", "/a", "/b");
  }

  @Test
  void anotherRecordOfATemplateIsNoFurtherPage() {
    Baseline orders =
        accept(
            Baseline.EMPTY,
            run(visited("responsive", "/orders/17"), finding("aa", WIDE, "/orders/17")));

    assertThat(orders.findings().get(0).pages()).containsExactly("/orders/*");
    assertThat(
            judge(
                    orders,
                    run(visited("responsive", "/orders/18"), finding("aa", WIDE, "/orders/18")))
                .newFindings())
        .isEmpty();
    assertThat(
            judge(
                    orders,
                    run(
                        visited("responsive", "/orders/18/edit"),
                        finding("aa", WIDE, "/orders/18/edit")))
                .newFindings())
        .hasSize(1);
  }

  @Test
  void aFixIsReportedAndDroppedOnlyOnRequest() {
    Results results = judge(known, run(visited("responsive", "/a", "/b")));

    assertThat(results.fixed()).isEqualTo(known.findings());
    assertThat(known.accepting(results).findings()).isEmpty();
  }

  @Test
  void aRunOfSomePagesDropsOnlyThose() {
    Results results = judge(known, run(visited("responsive", "/a")));

    assertThat(results.fixed()).isEmpty();
    assertThat(results.baseline().notChecked()).containsExactly("aa");
    assertThat(known.accepting(results).findings().get(0).pages()).containsExactly("/b");
  }

  @Test
  void whatARunDidNotLookForStays() {
    AuditResult gaps =
        new AuditResult(
                "responsive",
                AuditResult.Status.COMPLETED,
                1,
                0,
                List.of(),
                List.of(new NotChecked("/a", "Hangs"), new NotChecked("/b on a phone", "Hangs")),
                null)
            .withPages(visited("responsive", "/a", "/b").pages());
    Gate off = new Gate(Optional.empty(), List.of(), Map.of(WIDE, Optional.empty()), List.of());

    assertThat(accept(known, run(visited("loading", "/a", "/b")))).isEqualTo(known);
    assertThat(accept(known, run(gaps))).isEqualTo(known);
    assertThat(accept(known, run(AuditResult.failed("responsive", Duration.ZERO, "No app"))))
        .isEqualTo(known);
    assertThat(known.accepting(judge(known, off, run(visited("responsive", "/a", "/b")))))
        .isEqualTo(known);
  }

  @Test
  void anAuditThatWasCutShortClearsOnlyTheOperationsThatItProbed() {
    Baseline stuck =
        accept(
            Baseline.EMPTY,
            run(
                visited("loading", "/"),
                finding("aa", STUCK, List.of(Occurrence.on("/").during("GET /one"))),
                finding("bb", STUCK, List.of(Occurrence.on("/").during("GET /two")))));
    AuditResult cut =
        new AuditResult(
                "loading",
                AuditResult.Status.INCOMPLETE,
                1,
                1,
                List.of("GET /one"),
                List.of(),
                null)
            .withPages(visited("loading", "/").pages());

    assertThat(judge(stuck, run(cut)).fixed()).extracting(Accepted::id).containsExactly("aa");
  }

  @Test
  void anIgnoredFindingIsNeitherAcceptedNorFixed() {
    Ignore all =
        new Ignore("Old", Optional.empty(), Optional.of(WIDE), Optional.empty(), Optional.empty());
    Gate gate = new Gate(Optional.empty(), List.of(), Map.of(), List.of(all));
    Results run =
        run(
            visited("responsive", "/a", "/b"),
            finding("aa", WIDE, "/a", "/b"),
            finding("bb", WIDE, "/a"));

    assertThat(known.accepting(judge(known, gate, run))).isEqualTo(known);
    assertThat(gate.idleIgnores(run.audits(), run.findings())).isEmpty();
    assertThat(gate.idleIgnores(run.audits(), List.of()))
        .singleElement()
        .asString()
        .contains("rule " + WIDE, "matches nothing");
    assertThat(gate.idleIgnores(List.of(visited("loading", "/")), List.of())).isEmpty();
  }

  @Test
  void whateverWasAcceptedBeforeAcceptingARunMakesItPassAndSettles() {
    Random random = new Random(1);
    Baseline baseline = Baseline.EMPTY;
    for (int round = 0; round < 300; round++) {
      String[] pages =
          Stream.of("/", "/a", "/b?x=y", "/orders/" + random.nextInt(9), "/#/c")
              .filter(page -> random.nextInt(4) > 0)
              .toArray(String[]::new);
      GroupedFinding[] findings =
          IntStream.range(0, 4)
              .mapToObj(
                  id ->
                      finding(
                          "f" + id,
                          WIDE,
                          Stream.of(pages)
                              .filter(page -> random.nextInt(3) == 0)
                              .toArray(String[]::new)))
              .filter(finding -> !finding.occurrences().isEmpty())
              .toArray(GroupedFinding[]::new);
      Results run = run(visited("responsive", pages), findings);

      baseline = accept(baseline, run);

      assertThat(judge(baseline, run).newFindings()).isEmpty();
      assertThat(accept(baseline, run)).isEqualTo(baseline);
      assertThat(baseline.findings()).isSortedAccordingTo(Comparator.comparing(Accepted::id));
    }
  }

  private static Baseline accept(Baseline baseline, Results run) {
    return baseline.accepting(judge(baseline, run));
  }

  private static Results judge(Baseline baseline, Results run) {
    return judge(baseline, GATE, run);
  }

  private static Results judge(Baseline baseline, Gate gate, Results run) {
    List<GroupedFinding> marked = baseline.mark(gate.classify(run.findings()), run.audits());
    Results results =
        new Results(
            1, "", 1, "", gate.judge(run.audits(), marked, AppCoverage.NONE), run.audits(), marked);
    Baseline.Review blank =
        new Baseline.Review("b.json", true, "", List.of(), List.of(), List.of());
    return results.reviewed(baseline.review(blank, results, gate), List.of());
  }

  private static Results run(AuditResult audit, GroupedFinding... findings) {
    return new Results(
        1,
        "",
        1,
        "",
        new Verdict(Verdict.Status.PASSED, List.of(), List.of()),
        List.of(audit),
        List.of(findings));
  }

  private static AuditResult visited(String audit, String... pages) {
    return new AuditResult(
            audit, AuditResult.Status.COMPLETED, 1, pages.length, List.of(pages), List.of(), null)
        .withPages(
            Stream.of(pages)
                .map(page -> new AuditResult.Visit(page, page.replaceAll("\\d+", "*")))
                .toList());
  }

  private static GroupedFinding finding(String id, String rule, String... pages) {
    return finding(id, rule, Stream.of(pages).map(Occurrence::on).toList());
  }

  private static GroupedFinding finding(String id, String rule, List<Occurrence> places) {
    return new GroupedFinding(
        id, rule, Severity.MAJOR, GroupedFinding.State.NEW, "Bad.", "Mend.", "mvn", places);
  }
}
