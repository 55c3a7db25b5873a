package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.input.schema.Json;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that embed, need or repeat one another. */
class RelatedRecordsTest {
  private static final String OTHERS =
      "types,missing,formats,enums,limits,injection,bodies,oversized";

  @TempDir private Path folder;

  private static Map<String, Object> parameters(Bookshop shop, Map<String, ?> more) {
    Map<String, Object> all = new HashMap<>(more);
    all.putAll(Map.of("baseUrl", shop.app.url("/").toString(), "audits", "negative"));
    all.putIfAbsent("negative.skipCases", OTHERS);
    return all;
  }

  private AuditedRun auditApi(Bookshop shop, String document, Map<String, ?> more)
      throws IOException {
    shop.app.file("/openapi.yaml", "text/yaml", document);
    return AuditedRun.run(folder, parameters(shop, more));
  }

  @Test
  void anApiThatBreaksOnConflictsHasOneFindingForEach() throws IOException {
    try (Bookshop shop = new Bookshop(500)) {
      assertThat(auditApi(shop, Bookshop.DOCUMENT, Map.of()).messages())
          .containsExactlyInAnyOrder(
              "POST /api/books gives HTTP 500 on a value that is taken for name.",
              "POST /api/books gives HTTP 500 on an id that names no record for author.",
              "DELETE /api/authors/{id} gives HTTP 500 on a record that another refers to.");
      assertThat(shop.records).containsOnlyKeys("/api/authors/1");
    }
  }

  @Test
  void anApiThatRefusesThemHasNone() throws IOException {
    try (Bookshop shop = new Bookshop(409)) {
      AuditedRun run = auditApi(shop, Bookshop.DOCUMENT, Map.of());

      assertThat(run.checked()).contains("POST /api/books", "DELETE /api/authors/{id}");
      assertThat(run.messages()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/authors", "/api/bookauthors", "/api/people"})
  void anEmbeddedRecordComesFromAListAndIsNeverVaried(String list) throws IOException {
    try (Bookshop shop = new Bookshop(409)) {
      shop.app.file(list, "application/json", "[" + shop.records.get("/api/authors/1") + "]");
      String document =
          Bookshop.DOCUMENT.replaceFirst(
              "(?s)/api/authors:.*?/api/books:", list + ": {get: {}}\n  /api/books:");

      AuditedRun run = auditApi(shop, document, Map.of("negative.skipCases", "oversized"));

      assertThat(run.checked()).as("%s", run.notChecked()).contains("POST /api/books");
      assertThat(
              Json.MAPPER
                  .readTree(folder.resolve("out/negative-cases.json").toFile())
                  .findValuesAsText("field"))
          .contains("author")
          .doesNotContain("author.name");
    }
  }

  @Test
  void aListThatSeveralPagesLoadIsVariedOnceWithAllItsParameters() throws IOException {
    try (TestApp app = new TestApp()) {
      String page = "<p>Books<script>fetch('/api/books?%s')</script>";
      app.page("/a", page.formatted("v=1"))
          .page("/b", "<h1>All</h1>" + page.formatted("v=1&sort=id"))
          .on(
              "/api/books",
              exchange ->
                  TestApp.send(
                      exchange,
                      exchange.getRequestURI().toString().contains("sort=ui") ? 500 : 200,
                      "application/json",
                      "[]"));

      AuditedRun run =
          AuditedRun.run(
              folder,
              Map.of(
                  "baseUrl",
                  app.url("/").toString(),
                  "audits",
                  "negative",
                  "pages",
                  List.of("/b", "/a")));

      assertThat(run.results().at("/audits/0/subjects")).hasSize(1);
      assertThat(run.messages())
          .containsExactly("GET /api/books gives HTTP 500 on an unknown word for sort.");
    }
  }

  @Test
  void formsThatSendJsonGetTheSameCasesAndOnlyUiqasRecordsAreDeleted() throws IOException {
    try (Bookshop shop = new Bookshop(500)) {
      Map<String, Object> parameters =
          parameters(shop, Map.of("pages", List.of("/books", "/authors"), "timeBudget", "20m"));

      AuditedRun run = AuditedRun.run(folder, parameters);

      assertThat(run.messages())
          .containsExactlyInAnyOrder(
              "POST /api/books (the form on /books) gives HTTP 500 on a value that is taken for"
                  + " name.",
              "POST /api/books (the form on /books) gives HTTP 500 on an id that names no record"
                  + " for author.",
              "DELETE /api/authors/{id} gives HTTP 500 on a record that another refers to.");
      assertThat(shop.app.requests()).doesNotContain("DELETE /api/authors/1");
      String id =
          run.findings()
              .get(
                  run.messages()
                      .indexOf(
                          "DELETE /api/authors/{id} gives HTTP 500 on a record that another refers"
                              + " to."))
              .get("id")
              .asText();
      assertThat(AuditedRun.replay(folder, parameters, id).verdict().reasons())
          .containsExactly("The finding " + id + " is still there.");
    }
  }
}
