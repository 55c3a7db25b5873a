package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.Observations;
import io.uiqa.audit.responsive.rule.LongText;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Ignore;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.finding.WidthRange;
import io.uiqa.model.step.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResponsiveAuditTest {
  @TempDir Path site;

  private List<GroupedFinding> audit(String body, Ignore... ignores) throws IOException {
    Files.writeString(
        site.resolve("page.html"),
        """
        <!doctype html><meta name="viewport" content="width=device-width"><title>Page</title>
        <body style="margin:0">
        """
            + body);
    try (AuditRun run = new AuditRun(site, List.of("/page.html"), List.of(ignores))) {
      return run.findingsOf(run.audit());
    }
  }

  private static Ignore ignoring(String selector) {
    return new Ignore(
        "Not ours", Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(selector));
  }

  @Test
  void aFaultInOneRowOfFiveThousandIsFound() throws IOException {
    // The faulty row has the tags and the length of text of its neighbours.
    String rows =
        IntStream.rangeClosed(1, 5000)
            .mapToObj(
                row ->
                    "<tr><td><div id=order-%d%s>Order %d</div>"
                        .formatted(
                            row, row == 3777 ? " style=width:700px;background:#ddd" : "", row))
            .collect(Collectors.joining("\n"));
    String table =
        "<style>td{padding:0}</style><table style='width:100%;table-layout:fixed;border-spacing:0'>"
            + rows
            + "</table>";
    List<GroupedFinding> findings = audit(table);
    assertThat(findings)
        .as("%s", findings)
        .extracting(GroupedFinding::rule)
        .containsExactly("responsive/horizontal-overflow");
    Occurrence place = findings.get(0).occurrences().get(0);
    assertThat(place.widths()).containsExactly(new WidthRange(320, 699));
    assertThat(Jsoup.parse(table).select(Objects.requireNonNull(place.selector())).eachText())
        .containsExactly("Order 3777");
  }

  @Test
  void anIgnoredSelectorCoversTheElementAndItsDescendantsAndNothingElse() throws IOException {
    List<GroupedFinding> findings =
        audit(
            """
            <style>p { font-size: 9px }</style>
            <div data-vendor><section><p id="inside">Small print of another firm</p></section></div>
            <p id="itself" lang="en-GB">Small print that we live with</p>
            <p id="ours">Small print that is our own</p>
            """,
            ignoring("[data-vendor]"),
            ignoring("p[lang^=en]"));
    assertThat(findings.stream().flatMap(finding -> finding.occurrences().stream()))
        .extracting(
            place -> StringUtils.substringAfterLast(place.selector(), '#') + ": " + place.ignored())
        .containsExactlyInAnyOrder("inside: Not ours", "itself: Not ours", "ours: null");
  }

  @Test
  void anIgnoredSelectorThatIsNoCssIsAnErrorThatQuotesIt() {
    assertThatThrownBy(
            () -> audit("<p style='font-size:9px'>Small print that is our own</p>", ignoring("p[")))
        .isInstanceOf(UiqaException.class)
        .hasMessageContaining("p[");
  }

  private static final String MENU =
      """
      <!doctype html><meta name="viewport" content="width=device-width"><title>Page</title><body style="margin:0">
      <details><summary style="height:48px">%s</summary><p class="rates" style="%s;background:tan">Rates</p></details>
      """;

  private AuditRun narrowRun(List<String> pages, String... more) {
    Stream<String> usual = Stream.of("responsive.maxWidth=500", "responsive.devices=320x568");
    return new AuditRun(
        site, pages, List.of(), Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void aReplayTakesJustTheStepsAndSweepsOnlyToTellThatTheFindingIsGone() throws IOException {
    Path file =
        Files.writeString(site.resolve("page.html"), MENU.formatted("Prices", "width:450px"));
    try (AuditRun run = narrowRun(List.of("/page.html"))) {
      GroupedFinding found = run.findingsOf(run.audit()).get(0);
      assertThat(found.occurrences().get(0).steps())
          .map(Step::toString)
          .startsWith("opening '/page.html'", "resizing to 320x568 touch", "clicking 'Prices'");
      List<Object> evidence = new CopyOnWriteArrayList<>();
      run.showEvidenceTo((page, piece) -> evidence.add(piece));

      assertThat(run.findingsOf(run.replay(found))).map(GroupedFinding::id).contains(found.id());
      assertThat(evidence).hasSizeLessThan(6);

      Files.writeString(file, MENU.formatted("Prices", "width:auto"));
      Observations mended = run.replay(found);
      assertThat(mended.sightings()).isEmpty();
      assertThat(mended.complete()).isTrue();

      Files.writeString(
          file, "<!doctype html><meta name=viewport content='width=device-width'><p>Closed");
      Observations unknown = run.replay(found);
      assertThat(unknown.complete()).isFalse();
      assertThat(unknown.notChecked())
          .contains(
              new NotChecked("/page.html", "The state after clicking 'Prices' was not reached"));
    }
  }

  @Test
  void withinATimeBudgetEveryPageIsSweptBeforeAnyIsVariedOrOpened() throws IOException {
    Files.writeString(site.resolve("a.html"), MENU.formatted("Prices", "width:450px"));
    Files.writeString(site.resolve("b.html"), MENU.formatted("Fees", "width:auto"));
    try (AuditRun run = narrowRun(List.of("/a.html", "/b.html"), "timeBudget=10m", "threads=1")) {
      List<Object> evidence = new CopyOnWriteArrayList<>();
      run.showEvidenceTo((page, piece) -> evidence.add(piece));

      Observations seen = run.audit();

      assertThat(
              evidence.stream()
                  .dropWhile(
                      piece ->
                          !(piece instanceof PageEvidence.Opened)
                              && !(piece instanceof PageEvidence.Varied varied
                                  && varied.evidence() instanceof LongText.LongerTexts)))
          .isNotEmpty()
          .noneMatch(PageEvidence.Closed.class::isInstance);
      assertThat(seen.complete()).isTrue();
      assertThat(seen.sightings())
          .map(Sighting::rule)
          .containsExactly("responsive/horizontal-overflow");
    }
  }
}
