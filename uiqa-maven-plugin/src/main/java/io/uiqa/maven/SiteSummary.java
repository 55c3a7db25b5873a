package io.uiqa.maven;

import io.uiqa.model.finding.Accepted;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import io.uiqa.report.Captions;
import io.uiqa.report.VerdictText;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.doxia.sink.Sink;

/** The report's first page in the Maven site: each app's verdict, audits and new findings. */
final class SiteSummary {
  static final String TITLE = "UI audit";

  private final Sink sink;
  private final SiteText out;

  SiteSummary(Sink sink) {
    this.sink = sink;
    this.out = new SiteText(sink);
  }

  /** Shows the apps that have results, and names the audited modules that have none. */
  void show(List<SiteApp> apps, List<String> without) {
    out.beginPage(TITLE);
    if (apps.isEmpty()) {
      out.paragraph(
          "There are no results: no audit has run since the last clean. This report audits nothing"
              + " itself. Run mvn verify, and then mvn site.");
    } else if (apps.size() == 1 && apps.get(0).label().isEmpty() && without.isEmpty()) {
      app(apps.get(0));
    } else {
      overview(apps, without);
      for (SiteApp app : apps) {
        sink.anchor(app.folder());
        sink.anchor_();
        out.beginSubsection(nameOf(app));
        app(app);
        sink.section2_();
      }
    }
    sink.section1_();
    out.endPage();
  }

  private void overview(List<SiteApp> apps, List<String> without) {
    out.beginTable("App", "Verdict", "Findings");
    for (SiteApp app : apps) {
      sink.tableRow();
      out.linkCell("#" + app.folder(), nameOf(app));
      out.cell(VerdictText.of(app.results()).headline());
      out.cell(Captions.tally(app.results()));
      sink.tableRow_();
    }
    without.forEach(label -> out.row(label, "No results", "No audit has run since the last clean"));
    out.endTable();
  }

  private static String nameOf(SiteApp app) {
    return app.label().isEmpty() ? "This module" : app.label();
  }

  private void app(SiteApp app) {
    Results results = app.results();
    VerdictText verdict = VerdictText.of(results);
    out.labelled(verdict.headline() + ":", String.join(" ", verdict.reasons()));
    verdict.caveats().forEach(out::paragraph);
    results.warnings().forEach(out::paragraph);
    sink.paragraph();
    out.text(
        Captions.tally(results)
            + (results.baseUrl().isEmpty() ? "" : " at " + results.baseUrl())
            + ". ");
    out.link(app.folder() + "/index.html", "Open the full report");
    sink.paragraph_();
    audits(app);
    findings(app);
    notLookedFor(results.notLookedFor());
  }

  private void notLookedFor(List<Accepted> entries) {
    if (!entries.isEmpty()) {
      out.beginTable("Not looked for", "Rule", "What was wrong");
      entries.forEach(entry -> out.row(entry.id(), entry.rule(), entry.message()));
      out.endTable();
    }
  }

  private void audits(SiteApp app) {
    out.beginTable("Audit", "Status", "Checked", "Not checked", "Findings");
    for (AuditResult audit : app.results().audits()) {
      sink.tableRow();
      out.linkCell(app.pageOf(audit.id()), audit.id());
      out.cell(audit.status().toString().replace('-', ' '));
      out.cell(String.valueOf(audit.checked()));
      out.cell(String.valueOf(audit.notChecked().size()));
      out.cell(Captions.tally(app.results().of(audit)));
      sink.tableRow_();
    }
    out.endTable();
  }

  private void findings(SiteApp app) {
    if (app.results().newFindings().isEmpty()) {
      return;
    }
    out.beginTable("Severity", "Id", "Rule", "Pages", "What is wrong");
    for (GroupedFinding finding : app.results().newFindings()) {
      sink.tableRow();
      out.cell(finding.severity().toString());
      out.linkCell(app.linkTo(finding), finding.id());
      Stream.of(finding.rule(), String.valueOf(finding.pages().size()), finding.message())
          .forEach(out::cell);
      sink.tableRow_();
    }
    out.endTable();
  }
}
