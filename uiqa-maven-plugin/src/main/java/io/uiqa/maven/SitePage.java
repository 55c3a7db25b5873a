package io.uiqa.maven;

import io.uiqa.finding.AuditResult;
import io.uiqa.finding.Filmstrip;
import io.uiqa.finding.GroupedFinding;
import io.uiqa.finding.NotChecked;
import io.uiqa.finding.Occurrence;
import io.uiqa.finding.Results;
import io.uiqa.log.Log;
import io.uiqa.report.CatalogueView;
import io.uiqa.report.Phrases;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.doxia.sink.Sink;

/** The page in the Maven site. It uses only what the sinks of Doxia 1 and 2 have in common. */
final class SitePage {
  static final String TITLE = "UI audit";

  private static final int PLACES = 25;

  private final Sink sink;
  private final SiteText out;
  private final String folder;

  /**
   * Starts a page.
   *
   * @param folder holds a copy of the result files, and lies beside the page
   */
  SitePage(Sink sink, String folder) {
    this.sink = sink;
    this.out = new SiteText(sink);
    this.folder = folder;
  }

  void noResults() {
    begin();
    out.paragraph(
        "There are no results: no audit has run on this module since its last clean. Run mvn verify"
            + " site to audit the app and show the findings here.");
    sink.section1_();
    end();
  }

  /** Shows the results, with those of their pictures that exist. */
  void show(Results results, Set<String> files) {
    SitePictures pictures = new SitePictures(sink, folder, results, files);
    begin();
    String verdict =
        switch (results.verdict().status()) {
          case PASSED -> "Passed:";
          case FAILED -> "Failed:";
          case ERROR -> "Could not finish:";
        };
    out.labelled(verdict, String.join(" ", results.verdict().reasons()));
    results.audits().forEach(audit -> out.paragraph(Phrases.audit(audit) + "."));
    sink.paragraph();
    out.text(
        Phrases.tally(results)
            + (results.baseUrl().isEmpty() ? "" : " at " + results.baseUrl())
            + ". ");
    out.link(folder + "/index.html", "Open the full report");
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
    new SiteCatalogue(out, folder).show(CatalogueView.of(results));
    notChecked(results.audits());
    storyboards(results, pictures);
    operations(results, pictures);
    end();
  }

  private void overview(List<GroupedFinding> findings) {
    if (findings.isEmpty()) {
      return;
    }
    out.beginTable("Severity", "Id", "Rule", "Pages", "What is wrong");
    for (GroupedFinding finding : findings) {
      sink.tableRow();
      out.cell(finding.severity().toString());
      sink.tableCell();
      out.link("#" + anchor(finding), finding.id());
      sink.tableCell_();
      Stream.of(finding.rule(), String.valueOf(finding.pages().size()), finding.message())
          .forEach(out::cell);
      sink.tableRow_();
    }
    out.endTable();
  }

  private void findings(String title, List<GroupedFinding> findings, SitePictures pictures) {
    if (!findings.isEmpty()) {
      out.beginSection(title);
      findings.forEach(finding -> finding(finding, pictures));
      sink.section1_();
    }
  }

  private void finding(GroupedFinding finding, SitePictures pictures) {
    sink.anchor(anchor(finding));
    sink.anchor_();
    out.beginSubsection("%s: %s (%s)".formatted(finding.severity(), finding.rule(), finding.id()));
    out.paragraph(finding.message());
    out.labelled("Fix:", finding.fix());
    finding.occurrences().stream()
        .map(Occurrence::ignored)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(reason -> out.labelled("Ignored because:", reason));
    pictures.ofFinding(finding);
    places(finding.occurrences());
    sink.paragraph();
    out.text("To audit the page again: ");
    sink.monospaced();
    out.text(finding.reproduce());
    sink.monospaced_();
    sink.paragraph_();
    sink.section2_();
  }

  private void storyboards(Results results, SitePictures pictures) {
    if (results.storyboards().isEmpty()) {
      return;
    }
    out.beginSection("The first visit");
    results.storyboards().forEach(pictures::ofOperation);
    sink.section1_();
  }

  private void operations(Results results, SitePictures pictures) {
    List<Filmstrip> films = results.operations().stream().filter(Filmstrip::isTimed).toList();
    if (films.isEmpty()) {
      return;
    }
    out.beginSection("Filmstrips");
    out.paragraph(
        "Every operation that was probed, with or without a finding. Times are the page's own, from"
            + " the trigger.");
    for (Filmstrip film : films) {
      out.beginSubsection(film.operation());
      pictures.ofOperation(film);
      for (GroupedFinding finding : results.newFindingsIn(film)) {
        sink.paragraph();
        out.link("#" + anchor(finding), finding.severity() + ": " + finding.rule());
        sink.paragraph_();
      }
      sink.section2_();
    }
    sink.section1_();
  }

  private void places(List<Occurrence> places) {
    out.beginTable("Page", "Element", "When");
    for (Occurrence place : places.subList(0, Math.min(PLACES, places.size()))) {
      out.row(
          place.page() + (place.ignored() == null ? "" : " (ignored)"),
          Phrases.elements(place),
          Phrases.conditions(place));
    }
    out.endTable();
    if (places.size() > PLACES) {
      out.paragraph("The full report has " + Log.count(places.size() - PLACES, "more place") + ".");
    }
  }

  private void notChecked(List<AuditResult> audits) {
    if (audits.stream().allMatch(audit -> audit.notChecked().isEmpty())) {
      return;
    }
    out.beginSection("Not checked");
    out.beginTable("Audit", "What", "Why");
    for (AuditResult audit : audits) {
      for (NotChecked left : audit.notChecked()) {
        out.row(audit.id(), left.subject(), left.reason());
      }
    }
    out.endTable();
    sink.section1_();
  }

  private static String anchor(GroupedFinding finding) {
    return "finding-" + finding.id().replaceAll("\\W", "");
  }

  private void begin() {
    sink.head();
    sink.title();
    out.text(TITLE);
    sink.title_();
    sink.head_();
    sink.body();
    // Paths and selectors can be longer than a phone is wide.
    sink.rawText("<div style=\"overflow-wrap:break-word\">");
    out.beginSection(TITLE);
  }

  private void end() {
    sink.rawText("</div>");
    sink.body_();
    sink.flush();
    sink.close();
  }
}
