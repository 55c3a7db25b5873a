package io.uiqa.audit.shared.requests;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.Uiqa;
import io.uiqa.api.Finding;
import io.uiqa.api.Outcome;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Results;
import io.uiqa.model.step.Step;
import io.uiqa.report.OutputDirectory;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The loading and errors audits in one run, and the replay of what they find. */
class SharedRequestTest {
  private static final String PAGE =
      """
      <html lang="en"><title>Beds</title><h1>Beds</h1><p id="beds" role="alert">Loading…</p>
      <script>
        fetch('/api/beds').then((response) => (response.ok ? response.text() : Promise.reject()))
          .catch(() => '%s').then((text) => (beds.textContent = text));
      </script>
      """;

  @TempDir Path output;

  @Test
  void bothAuditsShareTheirLoadsAndAFindingHasTheStepsThatReplayIt() throws IOException {
    try (TestApp app =
        new TestApp()
            .page("/", PAGE.formatted(""))
            .file(
                "/api/beds",
                "text/plain",
                "The northern bed holds leeks, and the southern one carrots.")) {
      Outcome outcome = run(app, "audits", "loading,errors");
      Results results = new OutputDirectory(outcome.report().getParent()).read().orElseThrow();

      GroupedFinding filmed = findingOf(results, "loading/no-error-state");
      GroupedFinding silent = findingOf(results, "errors/silent-failure");
      assertThat(List.of(filmed, silent))
          .allSatisfy(
              finding ->
                  assertThat(finding.occurrences().get(0).steps())
                      .map(Step::toString)
                      .startsWith(
                          "leaving GET /api/beds unanswered",
                          "opening '/'",
                          "waiting 1000 ms",
                          "answering GET /api/beds with 500"));
      assertThat(filmed.occurrences().get(0).frame()).isNotNull();
      assertThat(results.audits().get(1).notChecked())
          .map(NotChecked::reason)
          .anyMatch(
              reason -> reason.endsWith("in place of 400, 403, 422, 429, 502, 503, 504, refused"));
      assertThat(app.requests())
          .as("one shared experiment")
          .containsOnlyOnce("GET /api/uiqa-no-such-resource");

      assertThat(run(app, "finding", silent.id()).findings())
          .map(Finding::id)
          .containsExactly(silent.id());
      app.page(
          "/",
          PAGE.formatted("The beds could not be loaded. Check your connection and try again."));
      assertThat(run(app, "finding", filmed.id()).findings()).isEmpty();
    }
  }

  private Outcome run(TestApp app, String name, String value) {
    return Uiqa.audit(
        Map.of(
            "baseUrl",
            app.url("/").toString(),
            "pages",
            "/",
            "loading.screens",
            "desktop",
            "outputDirectory",
            output.toString(),
            name,
            value));
  }

  private static GroupedFinding findingOf(Results results, String rule) {
    return results.findings().stream()
        .filter(one -> one.rule().equals(rule))
        .findFirst()
        .orElseThrow();
  }
}
