package io.uiqa.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Log;
import io.uiqa.config.Written;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.Verdict;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a verdict rests on, in whole builds against an app. */
class VerdictTest {
  private static final String HEAD =
      "<meta name=viewport content='width=device-width, initial-scale=1'><title>Shop</title>";

  @TempDir Path project;
  private final TestApp app = new TestApp();
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void stop() {
    app.close();
  }

  @Test
  void aRunWithNoSignInAndNoWritesPassesWithAWarningUnlessMinCoverageAsksForMore()
      throws IOException {
    app.page(
            "/",
            HEAD
                + "<h1>Shop</h1><p><a href=admin>Admin</a></p><form method=post action=notes>"
                + "<label>Note <input name=note></label> <button>Add</button></form>")
        .status("/admin", 401);
    Files.writeString(
        project.resolve("uiqa-baseline.json"),
        """
        {"schemaVersion": 1, "findings": [{"id": "0123abcd", "severity": "major",
          "rule": "responsive/horizontal-overflow", "message": "Wide.", "pages": ["/admin"]}]}
        """);
    Build build = build("audits=responsive,boundary", "responsive.maxWidth=400", "readOnly=true");

    Results results = build.audit(Optional.empty());
    build.summarize(results);

    String basis = ", on 1 of 2 known views";
    String headline = "Passed" + basis + " and 0 of 1 form";
    assertThat(results.audits())
        .map(AuditResult::status)
        .containsOnly(AuditResult.Status.INCOMPLETE);
    assertThat(log).anyMatch(line -> line.startsWith("WARN " + headline));
    assertThat(everyOutput())
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        headline,
                        "Incomplete: 2 of 2 audits (responsive, boundary)",
                        "Not looked for: 1 finding of uiqa-baseline.json: 0123abcd"));

    Build strict = build("minCoverage=50%");
    Results verified = strict.verify();
    strict.summarize(verified);

    assertThat(verified.verdict().reasons())
        .singleElement()
        .asString()
        .startsWith("0% of the known forms and operations were audited")
        .contains("minCoverage asks for 50%", "The form of \"Add\" on /");
    assertThat(everyOutput()).allSatisfy(text -> assertThat(text).contains("Failed" + basis));
    assertThat(project.resolve("target/uiqa/TEST-uiqa.xml")).content().contains("failures=\"1\"");
  }

  @Test
  void aRunThatACapCutShortPassesWithAWarningAndAWholeRunWithNone() {
    app.page("/", HEAD + "<h1>Shop</h1><a href=about style='display:block;padding:20px'>About</a>")
        .page("/about", HEAD + "<article><h2>About</h2><ul><li>Plants<li>Pots</ul></article>");

    assertThat(warningsOf("whole", "maxPages=2")).isEmpty();
    assertThat(log).anyMatch(line -> line.startsWith("INFO Passed, on 2 of 2 known views:"));
    assertThat(warningsOf("capped", "maxPages=1"))
        .last()
        .asString()
        .startsWith("WARN Passed, on 1 of 2 known views:");
  }

  @Test
  void aRunThatSawOnlyTheSignInPassesWithAWarning() {
    app.redirect("/", "/login")
        .page(
            "/login",
            HEAD
                + "<h1>Sign in</h1><form method=post><p><label>User <input"
                + " name=user></label><p><label>Password <input type=password"
                + " name=password></label><p><button>Sign in</button></form>");

    assertThat(warningsOf("one")).last().asString().startsWith("WARN Passed, on ");
  }

  private List<String> warningsOf(String id, String... parameters) {
    List<String> all = new ArrayList<>(List.of(parameters));
    all.add("responsive.maxWidth=400");
    log.clear();
    Build build = build(id, all);
    build.summarize(build.audit(Optional.of("responsive")));

    return log.stream().filter(line -> line.startsWith("WARN")).toList();
  }

  @Test
  void anOperationThatTookNoValidRequestIsLeftOutAndOneThatIsExcludedIsNot() {
    serveApi();

    Results refused = auditApi("one");
    Results excluded = auditApi("two", "excludeOperations=/closed");

    assertThat(refused.audits().get(0).status()).isEqualTo(AuditResult.Status.INCOMPLETE);
    assertThat(refused.audits().get(0).wasCutShort()).isFalse();
    assertThat(excluded.audits().get(0).status()).isEqualTo(AuditResult.Status.COMPLETED);
    assertThat(List.of(refused, excluded))
        .map(results -> results.coverage().describe())
        .containsOnly("2 of 3 known operations");
  }

  @Test
  void goalsThatAuditDifferentPartsMeetMinCoverageTogether() {
    serveApi();

    Results first = auditApi("one", "includeOperations=/a", "minCoverage=0.6");
    Results both = auditApi("one", "includeOperations=/b", "minCoverage=0.6");

    assertThat(first.verdict().status()).isEqualTo(Verdict.Status.FAILED);
    assertThat(both.verdict().status()).isEqualTo(Verdict.Status.PASSED);
  }

  private void serveApi() {
    String operation =
        """
        {"get": {"responses": {"200": {"description": "Found"}}, "parameters": [{"name": "n",
          "in": "query", "required": true, "schema": {"type": "integer"}}]}}
        """;
    app.file(
            "/openapi.json",
            "application/json",
            """
            {"openapi": "3.0.3", "info": {"title": "Shop", "version": "1"},
              "paths": {"/a": %1$s, "/b": %1$s, "/closed": %1$s}}
            """
                .formatted(operation))
        .file("/a", "application/json", "{}")
        .file("/b", "application/json", "{}")
        .status("/closed", 409);
  }

  private Results auditApi(String id, String... parameters) {
    List<String> all = new ArrayList<>(List.of(parameters));
    all.addAll(List.of("failOn=none", "openApi=" + app.url("/openapi.json")));
    return build(id, all).audit(Optional.of("boundary"));
  }

  private List<String> everyOutput() throws IOException {
    List<String> texts = new ArrayList<>(List.of(String.join("\n", log)));
    for (String file : List.of("index.html", "summary.md", "TEST-uiqa.xml", "findings.sarif")) {
      texts.add(
          Files.readString(project.resolve("target/uiqa").resolve(file))
              .replaceAll("</?span[^>]*>", ""));
    }
    return texts;
  }

  private Build build(String... parameters) {
    return build("one", List.of(parameters));
  }

  private Build build(String id, List<String> parameters) {
    Map<String, String> all = new HashMap<>(Map.of("baseUrl", app.url("/").toString()));
    parameters.stream().map(one -> one.split("=", 2)).forEach(pair -> all.put(pair[0], pair[1]));
    Log lines = new Log((level, line) -> log.add(level + " " + line));
    return new Build(
        new Audits(),
        new Configuration(Written.of(all)),
        new Host(lines, project, id, true, List.of("mvn")));
  }
}
