package io.uiqa.audit.loading;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.Uiqa;
import io.uiqa.api.Finding;
import io.uiqa.api.Outcome;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the fixtures, which run on a desktop with default settings, cannot show. */
class LoadingAuditTest {
  private static final String LIST =
      """
      <!doctype html><meta name="viewport" content="width=device-width"><title>Beds</title>
      <style>@media (max-width: 600px) { #sign { display: none; } }</style>
      <h1>Beds</h1><p id="sign">Loading…</p><p id="beds"></p>
      <button onclick="fetch('/api/water', { method: 'POST' })">Water the beds</button>
      <button class="private" onclick="fetch('/api/private')">Open the ledger</button>
      <script>
        fetch('/api/beds').then((response) => response.ok ? response.text() : 'The beds could not be loaded.')
          .then((text) => { beds.textContent = text; sign.remove(); });
      </script>
      """;

  @TempDir Path output;

  @Test
  void aPhoneIsJudgedTooAndNothingForbiddenIsSent() throws IOException {
    List<String> reached = new java.util.concurrent.CopyOnWriteArrayList<>();
    try (TestApp app =
        new TestApp()
            .page("/", LIST)
            .on(
                "*",
                exchange -> {
                  reached.add(exchange.getRequestURI().getPath());
                  TestApp.send(
                      exchange,
                      200,
                      "text/plain",
                      "The northern bed holds leeks, and the southern one carrots.");
                })) {
      Path report =
          Uiqa.audit(
                  Map.of(
                      "baseUrl",
                      app.url("/").toString(),
                      "pages",
                      "/",
                      "audits",
                      "loading",
                      "readOnly",
                      true,
                      "avoid",
                      ".private",
                      "outputDirectory",
                      output.toString()))
              .report();

      JsonNode results =
          new ObjectMapper().readTree(report.resolveSibling("findings.json").toFile());
      assertThat(
              results
                  .get("findings")
                  .valueStream()
                  .filter(finding -> finding.get("severity").asText().equals("major")))
          .map(finding -> finding.get("rule").asText() + finding.at("/occurrences/0/screens"))
          .containsExactly("loading/no-indicator[\"phone\"]");
      assertThat(results.at("/audits/0/notChecked").findValuesAsText("subject"))
          .contains("POST /api/water", "The control \"Open the ledger\"");
      assertThat(reached).contains("/api/beds").doesNotContain("/api/water", "/api/private");
    }
  }

  @Test
  void likeButtonsOfTwoPagesAreBothTriedAndAFormThatRefusesIsListed() throws IOException {
    String page =
        """
        <!doctype html><title>Bed</title><button onclick="fetch('/api' + location.pathname)">Refresh</button>
        <form><input name="code" aria-invalid="true"><button disabled>Redeem</button></form>
        """;
    try (TestApp app = new TestApp().page("/", "Beds").page("/north", page).page("/south", page)) {
      Path report =
          Uiqa.audit(
                  Map.of(
                      "baseUrl",
                      app.url("/").toString(),
                      "pages",
                      "/north,/south",
                      "audits",
                      "loading",
                      "loading.screens",
                      "desktop",
                      "outputDirectory",
                      output.toString()))
              .report();

      JsonNode audit =
          new ObjectMapper()
              .readTree(report.resolveSibling("findings.json").toFile())
              .at("/audits/0");
      assertThat(audit.get("subjects").toString()).contains("GET /api/north", "GET /api/south");
      assertThat(audit.get("notChecked").findValuesAsText("subject"))
          .contains("The form of \"Redeem\" on /north");
    }
  }

  @Test
  void onASlowProcessorWorkBeforeTheIndicatorMakesItLate() throws IOException {
    String page =
        """
        <!doctype html><title>Sums</title><h1>Sums</h1><button>Work out the yield</button><p id="out"></p>
        <script>
          document.querySelector('button').onclick = () => {
            for (window.sum = 0; window.sum < 4e6; window.sum += Math.ceil(Math.sin(window.sum) ** 2 + 0.1));
            out.textContent = 'Loading…';
            fetch('/yield').then((response) => (out.textContent = response.ok ? 'Twelve baskets' : 'That failed.'));
          };
        </script>
        """;
    try (TestApp app = new TestApp().page("/", page).file("/yield", "text/plain", "12")) {
      Outcome outcome =
          Uiqa.audit(
              Map.of(
                  "baseUrl",
                  app.url("/").toString(),
                  "pages",
                  "/",
                  "audits",
                  "loading",
                  "loading.screens",
                  "desktop",
                  "loading.presets",
                  "slow-cpu,slow-3g",
                  "outputDirectory",
                  output.toString()));

      assertThat(outcome.findings()).extracting(Finding::rule).contains("loading/late-indicator");
    }
  }
}
