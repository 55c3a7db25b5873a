package io.uiqa.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.config.Threads;
import io.uiqa.config.Written;
import io.uiqa.model.finding.AppCoverage;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.Verdict;
import io.uiqa.testing.Given;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a goal makes of the app map. */
class ExploringTest {
  private static final String HEAD = "<meta name=viewport content='width=device-width'>";

  @TempDir private Path project;
  @AutoClose private final TestApp app = new TestApp();
  private final List<String> log = new ArrayList<>();

  private Build build(String... entries) {
    Written written = Written.NOTHING.with("baseUrl", app.url("/").toString());
    for (String entry : entries) {
      written =
          written.with(
              StringUtils.substringBefore(entry, '='), StringUtils.substringAfter(entry, '='));
    }
    return new Build(
        new Audits(),
        new Configuration(written),
        new Host(Given.logInto(log), project, UUID.randomUUID().toString(), true, List.of("mvn")));
  }

  private void serveForm(int width) {
    app.page(
            "/",
            HEAD
                + "<form method=post action=sent><input name=who"
                + " aria-label=Name><button>Join</button></form><a href=staff>Staff</a>")
        .page(
            "/sent",
            HEAD
                + "<table><tr><td><p style='width: %dpx; background: tan'>Welcome</table>"
                    .formatted(width))
        .status("/staff", 403);
  }

  @Test
  void theGoalExploreSavesTheMapAndSaysWhatWouldUnlockTheRest() throws IOException {
    serveForm(100);

    build().explore();

    assertThat(String.join("\n", log))
        .contains(
            "/staff: Needs a signed-in user (HTTP 403)",
            "To unlock: Run the goal audit, or set allowDestructive",
            "Reached 1 of 2 known views and 1 of 1 known form.");
    JsonNode map =
        new ObjectMapper().readTree(project.resolve("target/uiqa/app-map.json").toFile());
    assertThat(map.at("/states/0/forms/0/requests/0").asText()).isEqualTo("POST /sent");
    assertThat(app.requests()).doesNotContain("POST /sent");
  }

  @Test
  void aFaultBehindAFormIsFoundCountedAndReplayedByItsSteps() {
    serveForm(900);

    Results results = build("audits=responsive", "allowDestructive=true").audit(Optional.empty());

    GroupedFinding overflow =
        results.findings().stream()
            .filter(found -> found.rule().endsWith("horizontal-overflow"))
            .findFirst()
            .orElseThrow();
    assertThat(overflow.pages()).containsExactly("/#after=join");
    assertThat(results.coverage())
        .extracting(AppCoverage::views)
        .extracting(AppCoverage.Share::known, AppCoverage.Share::audited)
        .containsExactly(3, 2);
    Supplier<Verdict.Status> replay =
        () -> build("finding=" + overflow.id()).audit(Optional.empty()).verdict().status();
    assertThat(replay.get()).isEqualTo(Verdict.Status.FAILED);
    serveForm(100);
    assertThat(replay.get()).isEqualTo(Verdict.Status.PASSED);
  }

  /** One page answers only when the explorer's own share of the budget, 13.5 s, has gone. */
  @Test
  void timeThatTheAuditsLeaveGoesToThePagesThatExploringHadNoTimeFor() {
    long answersAt = System.nanoTime() + Duration.ofSeconds(15).toNanos();
    app.page("/", HEAD + "<a href=slow>Slow</a>")
        .on(
            "/slow",
            exchange -> {
              Threads.pause(Duration.ofNanos(answersAt - System.nanoTime()));
              TestApp.send(exchange, 200, "text/html", HEAD + "<h2><a href=last>Last</a></h2>");
            })
        .page("/last", HEAD + "<p>The end");

    AuditResult audit =
        build("audits=responsive", "responsive.maxWidth=500", "timeBudget=60s")
            .audit(Optional.empty())
            .audits()
            .get(0);

    assertThat(audit.subjects()).containsExactly("/", "/slow", "/last");
    assertThat(audit.notChecked()).isEmpty();
    assertThat(audit.status()).isEqualTo(AuditResult.Status.COMPLETED);
  }

  @Test
  void anOpenApiDocumentIsFoundWhereAScriptPointsAndItsAbsenceIsTold() {
    app.page("/", "<h1>Shop</h1><script src=app.js></script>")
        .file("/app.js", "text/javascript", "const none = 1");
    build("audits=boundary").audit(Optional.empty());
    assertThat(log).anyMatch(line -> line.contains("No OpenAPI document was found"));

    app.file("/app.js", "text/javascript", "const spec = '/internal/shop-openapi.json'")
        .file(
            "/internal/shop-openapi.json",
            "application/json",
            "{\"openapi\": \"3.0.3\", \"paths\": {\"/lots\": {\"get\": {}}}}");
    build("audits=boundary").audit(Optional.empty());
    assertThat(log)
        .anyMatch(
            line ->
                line.contains("Read 1 operation from " + app.url("/internal/shop-openapi.json")));
  }
}
