package io.uiqa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.Finding;
import io.uiqa.api.Outcome;
import io.uiqa.api.UiqaException;
import io.uiqa.config.Budget;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.report.OutputDirectory;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UiqaTest {
  @TempDir Path web;
  @TempDir Path output;

  @Test
  void aProgramGetsTheFindingsAndTheVerdict() throws IOException {
    Files.writeString(
        web.resolve("wide.html"),
        """
        <!doctype html><meta name="viewport" content="width=device-width"><title>Wide</title>
        <body style="margin:0"><p id="wide" style="width:612px;background:#ddd">Too wide</p>
        """);

    Outcome outcome =
        Uiqa.audit(
            Map.of(
                "webDirectory",
                web,
                "outputDirectory",
                output,
                "pages",
                List.of("wide.html"),
                "audits",
                "responsive",
                "responsive",
                Map.of("minWidth", 400)));

    assertThat(outcome.passed()).isFalse();
    Finding worst = outcome.findings().get(0);
    assertThat(worst.rule()).isEqualTo("responsive/horizontal-overflow");
    assertThat(worst.pages()).containsExactly("/wide.html");
    assertThat(outcome.report()).content().contains(worst.id());
    assertThat(output.resolve("findings.json"))
        .content()
        .contains("-Duiqa.responsive.minWidth=400", "\"min\": 400");
  }

  @Test
  void aSpentTimeBudgetGivesEachAuditItsFirstPieceAndListsTheRest() throws IOException {
    for (String page : List.of("a", "b")) {
      Files.writeString(
          web.resolve(page + ".html"),
          "<!doctype html><meta name=viewport content='width=device-width'><p>Hello");
    }

    Outcome outcome =
        Uiqa.audit(
            Map.of(
                "webDirectory",
                web,
                "outputDirectory",
                output,
                "pages",
                "a.html,b.html",
                "timeBudget",
                "1ms"));

    List<AuditResult> audits = new OutputDirectory(output).read().orElseThrow().audits();
    assertThat(outcome.passed()).isTrue();
    assertThat(audits.get(0).subjects()).containsExactly("/a.html");
    assertThat(audits.get(0).notChecked())
        .containsExactly(
            new NotChecked("/a.html", Budget.NOT_REACHED + ": its variations"),
            new NotChecked("/b.html", Budget.NOT_REACHED));
    assertThat(audits).extracting(AuditResult::status).doesNotContain(AuditResult.Status.COMPLETED);
  }

  @Test
  void aMisspelledParameterIsThrown() {
    assertThatThrownBy(() -> Uiqa.audit(Map.of("outputDirectory", output, "baseURL", "x")))
        .isInstanceOf(UiqaException.class)
        .hasMessage("Unknown parameter 'baseURL'. Did you mean 'baseUrl'?");
  }

  @Test
  void skippingIsRefusedBecauseItWouldLookLikeAPass() {
    assertThatThrownBy(() -> Uiqa.audit(Map.of("skip", true)))
        .hasMessageContaining("leave out the call");
  }

  @Test
  void anAppThatDiesDuringTheRunFailsItAndKeepsWhatWasFound(@TempDir Path results)
      throws IOException {
    AtomicInteger visits = new AtomicInteger();
    String head = "<!doctype html><meta name=viewport content='width=device-width'>";
    try (TestApp app = new TestApp()) {
      // The crawl makes the first visit to /b, and the audit's second one brings the app down.
      app.on(
          "/",
          exchange ->
              TestApp.send(
                  exchange,
                  visits.get() > 1 ? 503 : 200,
                  "text/html",
                  head + "<p style='width:900px'><a href=/b>Next</a>"));
      app.on(
          "/b",
          exchange ->
              TestApp.send(exchange, visits.incrementAndGet() > 1 ? 503 : 200, "text/html", head));
      assertThatThrownBy(
              () ->
                  Uiqa.audit(
                      Map.of("baseUrl", app.url("/"), "threads", 1, "outputDirectory", results)))
          .isInstanceOf(UiqaException.class)
          .hasMessageContaining("stopped answering during the run");
    }
    assertThat(results.resolve("findings.json"))
        .content()
        .contains("responsive/horizontal-overflow", "\"incomplete\"");
  }
}
