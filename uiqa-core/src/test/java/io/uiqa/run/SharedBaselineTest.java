package io.uiqa.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Log;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Accepted;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import io.uiqa.report.BaselineFile;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two modules with one baseline file, whose apps have the same operation. */
class SharedBaselineTest {
  private static final String DOCUMENT =
      """
      {"openapi": "3.0.3", "info": {"title": "Shop", "version": "1"}, "paths": {"/items":
        {"get": {"responses": {"200": {"description": "Found"}}, "parameters": [{"name": "n",
          "in": "query", "required": true, "schema": {"type": "integer"}}]}}}}
      """;
  private static final boolean FAULTY = true;
  private static final boolean SOUND = false;

  @TempDir Path root;
  private final TestApp app = new TestApp().file("/api", "application/json", DOCUMENT);
  private final List<String> log = new ArrayList<>();
  private volatile boolean crashes;
  private String location = "uiqa-baseline.json";
  private int builds;

  @BeforeEach
  void setUp() throws IOException {
    app.on(
        "/items",
        exchange -> {
          String query = exchange.getRequestURI().getQuery();
          int status =
              query == null && crashes
                  ? 500
                  : String.valueOf(query).matches("n=-?\\d+") ? 200 : 400;
          TestApp.send(
              exchange,
              status,
              "application/json",
              status != 200 ? "{\"n\": \"must be a number\"}" : "{}");
        });
    for (String module : List.of("shop", "admin")) {
      Files.writeString(
          Files.createDirectory(root.resolve(module)).resolve("pom.xml"),
          """
          <?xml version="1.0"?>
          <project xmlns="http://maven.apache.org/POM/4.0.0">
            <parent><groupId>example</groupId><artifactId>all</artifactId></parent>
            <artifactId>%s</artifactId>
          </project>
          """
              .formatted(module));
    }
  }

  @AfterEach
  void stop() {
    app.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"uiqa-baseline.json", "shop/uiqa-baseline.json", "admin/uiqa-baseline.json"})
  void onlyItsOwnModuleIsExcusedByAnEntryOrDropsIt(String where) {
    location = where;
    audit("shop", FAULTY);
    accept("shop");
    List<Accepted> accepted = entries();

    Results sound = audit("admin", SOUND);
    accept("admin");

    assertThat(sound.fixed()).isEmpty();
    assertThat(sound.notLookedFor()).isEmpty();
    assertThat(entries()).hasSize(1).isEqualTo(accepted);
    assertThat(log).last().asString().endsWith("holds 1 finding, 1 of them for other modules.");
    assertThat(audit("shop", FAULTY).newFindings()).isEmpty();
    assertThat(audit("admin", FAULTY).verdict().failing()).containsExactly(accepted.get(0).id());

    accept("admin");
    assertThat(audit("shop", SOUND).fixed()).isEqualTo(accepted);
    accept("shop");
    assertThat(entries()).hasSize(1).doesNotContainAnyElementsOf(accepted);
    assertThat(audit("admin", FAULTY).newFindings()).isEmpty();
  }

  @Test
  void anEntryOfTheFirstReleaseStaysUntilTheModuleWithItsFindingClaimsIt() throws IOException {
    String id = audit("shop", FAULTY).verdict().failing().get(0);
    writeVersion1(id);

    Results sound = audit("admin", SOUND);
    accept("admin");

    assertThat(sound.fixed()).isEmpty();
    assertThat(sound.notLookedFor()).map(Accepted::id).containsExactly(id);
    assertThat(audit("shop", FAULTY).findings())
        .map(GroupedFinding::state)
        .containsExactly(GroupedFinding.State.BASELINED);
    accept("shop");
    assertThat(entries()).map(Accepted::module).containsExactly("example:shop");
  }

  @Test
  void aLikeFindingDoesNotTakeAnEntryThatMayBeAnotherModules() throws IOException {
    writeVersion1("0123abcd");

    audit("admin", FAULTY);
    accept("admin");
    List<Accepted> once = entries();
    audit("admin", FAULTY);
    accept("admin");

    assertThat(once).map(Accepted::id).hasSize(2).contains("0123abcd");
    assertThat(entries()).isEqualTo(once);
  }

  @Test
  void aFileInTheModulesOwnFolderNamesNoModuleAndItsOldEntriesCanBeFixed() throws IOException {
    location = "shop/uiqa-baseline.json";
    writeVersion1("0123abcd");

    assertThat(audit("shop", SOUND).fixed()).hasSize(1);
    audit("shop", FAULTY);
    accept("shop");

    assertThat(entries()).hasSize(1);
    assertThat(root.resolve(location)).content().doesNotContain("module");
  }

  private void writeVersion1(String id) throws IOException {
    Files.writeString(
        root.resolve(location),
        """
        {"schemaVersion": 1, "findings": [{"id": "%s", "rule": "negative/server-error",
          "severity": "major", "message": "It gives 500.", "operations": ["GET /items"]}]}
        """
            .formatted(id));
  }

  private List<Accepted> entries() {
    return new BaselineFile(root.resolve(location)).read().orElseThrow().findings();
  }

  private Results audit(String module, boolean faulty) {
    crashes = faulty;
    return new Build(new Audits(), configuration(), host(module)).audit(Optional.of("negative"));
  }

  private void accept(String module) {
    new Acceptance(configuration(), host(module)).accept();
  }

  private Configuration configuration() {
    return new Configuration(
        Written.of(
            Map.of(
                "baseUrl", app.url("/").toString(),
                "openApi", app.url("/api").toString(),
                "baselineFile", "../" + location)));
  }

  private Host host(String module) {
    Log lines = new Log((level, line) -> log.add(line));
    return new Host(lines, root.resolve(module), "build" + builds++, true, List.of("mvn"));
  }
}
