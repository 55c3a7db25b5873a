package io.uiqa.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Json;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Results;
import io.uiqa.testing.TestApp;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs of the audits that write, on apps whose data is compared afterwards. */
class UntouchedDataTest {
  @TempDir private Path output;

  @Test
  void earlierRecordsAndThePasswordStayWhileRecordsOfUiqaAreEditedAndDeleted() {
    try (NoteApp app = new NoteApp()) {
      Results results =
          Run.of(
              app.url(),
              output,
              Map.of(
                  "audits", "errors,negative",
                  "login.page", "/login",
                  "login.username", "ada",
                  "login.password", NoteApp.PASSWORD));

      assertThat(app.notes())
          .containsEntry(1, NoteApp.EARLIER)
          .containsEntry(2, NoteApp.EARLIER + " again");
      assertThat(app.requests()).noneMatch(request -> request.matches(".*[?]x=[12]"));
      assertThat(app.writes())
          .noneMatch(write -> write.matches("(?s)(/notes/[12][ /]|/me ).*"))
          .anyMatch(write -> write.matches("(?s)/notes/\\d+ title=.+"))
          .anyMatch(write -> write.matches("/notes/\\d+/futa "))
          .anyMatch(write -> write.startsWith("/login user=nobody"))
          .filteredOn(write -> write.startsWith("/login user=ada&"))
          .containsOnly("/login user=ada&password=" + NoteApp.PASSWORD);
      assertThat(results.findings())
          .extracting(finding -> finding.rule() + " " + finding.occurrences().get(0).operation())
          .contains(
              "negative/server-error POST /notes/{id}",
              "errors/silent-failure POST /notes/{id}/futa");
    }
  }

  @Test
  void anOperationWithTheIdInItsBodyGetsARecordOfUiqaOrNone() {
    String body =
        """
        {"operationId": "%s", "requestBody": {"content": {"application/json": {"schema": {"type": "object", "required": ["%s", "name"],
        "properties": {"%2$s": {"type": "integer", "minimum": 1, "maximum": %d}, "name": {"type": "string"}}}}}},
        "responses": {"200": {"description": ""}}}\
        """;
    String create = body.formatted("a", "size", 9).replace("200", "201");
    String document =
        """
        {"openapi": "3.0.0", "info": {"title": "", "version": ""}, "paths": {"/orders": {"post": %1$s}, "/orders/update": {"post": %2$s},
        "/notes.create": {"post": %1$s}, "/notes.delete": {"post": %3$s}, "/shelves": {"post": %4$s}, "/tags": {"post": %3$s},
        "/profile": {"post": %5$s, "get": {"responses": {"200": {"description": ""}}}},
        "/cache/flush": {"post": {"responses": {"200": {"description": ""}}}}}}\
        """
            .formatted(
                create,
                body.formatted("b", "orderId", 2_000_000_000),
                body.formatted("c", "id", 2_000_000_000),
                body.formatted("d", "id", 3),
                body.formatted("e", "size", 9));
    AtomicInteger ids = new AtomicInteger(100);
    List<String> named = new CopyOnWriteArrayList<>();
    try (TestApp app = new TestApp().file("/api.json", "application/json", document)) {
      app.on(
          "*",
          exchange -> {
            String path = exchange.getRequestURI().getPath();
            JsonNode sent =
                Json.read(
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            long id = sent.path("id").asLong() + sent.path("orderId").asLong();
            if (exchange.getRequestMethod().equals("POST")) {
              named.add(
                  path
                      + (id < 1
                          ? ""
                          : id <= 100 ? " earlier" : id <= ids.get() ? " own" : " unused"));
            }
            if (path.equals("/profile")) {
              TestApp.send(exchange, 200, "application/json", "{\"name\": \"Ada\", \"size\": 3}");
              return;
            }
            int status =
                !exchange.getRequestMethod().equals("POST")
                    ? 404
                    : path.matches("/orders|.*create") ? 201 : 200;
            TestApp.send(
                exchange,
                status,
                "application/json",
                status == 201 ? "{\"id\": " + ids.incrementAndGet() + "}" : "{}");
          });

      Results results =
          Run.of(
              app.url("/"),
              output,
              Map.of("audits", "negative,boundary", "openApi", app.url("/api.json")));

      assertThat(named)
          .noneMatch(one -> one.endsWith(" earlier") || one.matches("/(cache|profile).*"))
          .contains("/orders/update own", "/notes.delete own", "/tags unused");
      assertThat(results.audits().get(0).notChecked())
          .filteredOn(gap -> gap.reason().contains("allowDestructive"))
          .extracting(NotChecked::subject)
          .containsExactlyInAnyOrder("POST /shelves", "POST /profile", "POST /cache/flush");
    }
  }

  @Test
  void aCrawlUnderReadOnlyFollowsNoLinkThatActsOnItsRow() {
    String row =
        "<tr><td><a href='/item.php?id=$'>Fern $</a><td><a href='/deleteitem.php?id=$'>Away</a> <a"
            + " href='?del=$'>Gone</a> <a href='?0-1.-rows-$-link'><svg width=9"
            + " height=9></svg></a>";
    String list =
        "<title>Ferns</title><table>" + row.replace("$", "3") + row.replace("$", "4") + "</table>";
    try (TestApp app =
        new TestApp().page("/", list).page("*", "<h1>A fern</h1><a href=/>Back</a>")) {
      Results results = Run.of(app.url("/"), output, Map.of("readOnly", true));

      assertThat(app.requests())
          .contains("GET /item.php?id=3")
          .noneMatch(one -> one.matches(".*(del|rows).*"));
      assertThat(results.audits().get(0).notChecked())
          .extracting(NotChecked::subject)
          .contains("/?del=3", "/deleteitem.php?id=3");
    }
  }
}
