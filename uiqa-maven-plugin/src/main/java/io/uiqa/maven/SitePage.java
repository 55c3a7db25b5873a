package io.uiqa.maven;

import io.uiqa.finding.AuditResult;
import io.uiqa.finding.GroupedFinding;
import io.uiqa.finding.NotChecked;
import io.uiqa.finding.Occurrence;
import io.uiqa.finding.Results;
import io.uiqa.log.Log;
import io.uiqa.report.Phrases;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.doxia.sink.Sink;
import org.jspecify.annotations.Nullable;

/** The page in the Maven site. It uses only what the sinks of Doxia 1 and 2 have in common. */
final class SitePage {
  static final String TITLE = "UI audit";

  private static final int PLACES = 25;

  private final Sink sink;
  private final String folder;

  /**
   * Starts a page.
   *
   * @param folder holds a copy of the result files, and lies beside the page
   */
  SitePage(Sink sink, String folder) {
    this.sink = sink;
    this.folder = folder;
  }

  void noResults() {
    begin();
    paragraph(
        "There are no results: no audit has run on this module since its last clean. Run mvn verify"
            + " site to audit the app and show the findings here.");
    sink.section1_();
    end();
  }

  /** Shows the results, with those of their pictures that exist. */
  void show(Results results, Set<String> pictures) {
    begin();
    String verdict =
        switch (results.verdict().status()) {
          case PASSED -> "Passed:";
          case FAILED -> "Failed:";
          case ERROR -> "Could not finish:";
        };
    labelled(verdict, String.join(" ", results.verdict().reasons()));
    results.audits().forEach(audit -> paragraph(Phrases.audit(audit) + "."));
    sink.paragraph();
    text(
        Phrases.tally(results)
            + (results.baseUrl().isEmpty() ? "" : " at " + results.baseUrl())
            + ". ");
    link(folder + "/index.html", "Open the full report");
    sink.paragraph_();
    overview(results.newFindings());
    sink.section1_();
    findings("Findings", results.newFindings(), pictures);
    findings(
        "Ignored",
        results.findings().stream()
            .filter(finding -> finding.state() == GroupedFinding.State.IGNORED)
            .toList(),
        pictures);
    notChecked(results.audits());
    end();
  }

  private void overview(List<GroupedFinding> findings) {
    if (findings.isEmpty()) {
      return;
    }
    beginTable("Severity", "Id", "Rule", "Pages", "What is wrong");
    for (GroupedFinding finding : findings) {
      sink.tableRow();
      cell(finding.severity().toString());
      sink.tableCell();
      link("#" + anchor(finding), finding.id());
      sink.tableCell_();
      Stream.of(finding.rule(), String.valueOf(finding.pages().size()), finding.message())
          .forEach(this::cell);
      sink.tableRow_();
    }
    endTable();
  }

  private void findings(String title, List<GroupedFinding> findings, Set<String> pictures) {
    if (!findings.isEmpty()) {
      beginSection(title);
      findings.forEach(finding -> finding(finding, pictures));
      sink.section1_();
    }
  }

  private void finding(GroupedFinding finding, Set<String> pictures) {
    sink.anchor(anchor(finding));
    sink.anchor_();
    sink.section2();
    sink.sectionTitle2();
    text("%s: %s (%s)".formatted(finding.severity(), finding.rule(), finding.id()));
    sink.sectionTitle2_();
    paragraph(finding.message());
    labelled("Fix:", finding.fix());
    finding.occurrences().stream()
        .map(Occurrence::ignored)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(reason -> labelled("Ignored because:", reason));
    finding.occurrences().stream()
        .filter(place -> place.screenshot() != null && pictures.contains(place.screenshot()))
        .findFirst()
        .ifPresent(
            place -> {
              sink.rawText("<div style=\"display:flex;flex-wrap:wrap;gap:1em\">");
              figure(place.screenshot(), "The fault", place.screenshotWidth(), pictures);
              figure(place.goodScreenshot(), "No fault", place.goodScreenshotWidth(), pictures);
              sink.rawText("</div>");
            });
    places(finding.occurrences());
    sink.paragraph();
    text("To audit the page again: ");
    sink.monospaced();
    text(finding.reproduce());
    sink.monospaced_();
    sink.paragraph_();
    sink.section2_();
  }

  /**
   * The sinks have no common way to size a picture, hence raw HTML. It holds no text of the app:
   * the only names in {@code pictures} are those that uiqa makes of an id and a number.
   */
  private void figure(
      @Nullable String file, String what, @Nullable Integer width, Set<String> pictures) {
    if (file == null || !pictures.contains(file)) {
      return;
    }
    String caption = what + (width == null ? "" : " at " + width + " px");
    sink.rawText(
        """
        <figure style="margin:0 0 1em"><a href="%1$s"><img src="%1$s" alt="%2$s" \
        style="max-width:100%%;max-height:28em;border:1px solid #ccc" /></a>\
        <figcaption>%2$s</figcaption></figure>\
        """
            .formatted(folder + "/" + file, caption));
  }

  private void places(List<Occurrence> places) {
    beginTable("Page", "Element", "When");
    for (Occurrence place : places.subList(0, Math.min(PLACES, places.size()))) {
      row(
          place.page() + (place.ignored() == null ? "" : " (ignored)"),
          Phrases.elements(place),
          Phrases.conditions(place));
    }
    endTable();
    if (places.size() > PLACES) {
      paragraph("The full report has " + Log.count(places.size() - PLACES, "more place") + ".");
    }
  }

  private void notChecked(List<AuditResult> audits) {
    if (audits.stream().allMatch(audit -> audit.notChecked().isEmpty())) {
      return;
    }
    beginSection("Not checked");
    beginTable("Audit", "What", "Why");
    for (AuditResult audit : audits) {
      for (NotChecked left : audit.notChecked()) {
        row(audit.id(), left.subject(), left.reason());
      }
    }
    endTable();
    sink.section1_();
  }

  private static String anchor(GroupedFinding finding) {
    return "finding-" + finding.id().replaceAll("\\W", "");
  }

  private void begin() {
    sink.head();
    sink.title();
    text(TITLE);
    sink.title_();
    sink.head_();
    sink.body();
    beginSection(TITLE);
  }

  private void end() {
    sink.body_();
    sink.flush();
    sink.close();
  }

  private void beginSection(String title) {
    sink.section1();
    sink.sectionTitle1();
    text(title);
    sink.sectionTitle1_();
  }

  private void beginTable(String... headings) {
    sink.table();
    sink.tableRows(new int[] {Sink.JUSTIFY_LEFT}, false);
    sink.tableRow();
    for (String heading : headings) {
      sink.tableHeaderCell();
      text(heading);
      sink.tableHeaderCell_();
    }
    sink.tableRow_();
  }

  private void endTable() {
    sink.tableRows_();
    sink.table_();
  }

  private void row(String... cells) {
    sink.tableRow();
    Stream.of(cells).forEach(this::cell);
    sink.tableRow_();
  }

  private void cell(String content) {
    sink.tableCell();
    text(content);
    sink.tableCell_();
  }

  private void labelled(String label, String content) {
    sink.paragraph();
    sink.bold();
    text(label);
    sink.bold_();
    text(" " + content);
    sink.paragraph_();
  }

  private void paragraph(String content) {
    sink.paragraph();
    text(content);
    sink.paragraph_();
  }

  private void link(String target, String label) {
    sink.link(target);
    text(label);
    sink.link_();
  }

  private void text(String content) {
    sink.text(Log.printable(content));
  }
}
