package io.uiqa.audit.shared.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import io.uiqa.input.schema.Json;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Authors and their books, as a JSON API with a page for each. A book embeds its author. */
final class Bookshop implements AutoCloseable {
  static final String DOCUMENT =
      """
      openapi: 3.0.3
      paths:
        /api/authors:
          get: {}
          post: {requestBody: {content: {application/json: {schema: {required: [name], properties: {name: {type: string}}}}}}}
        /api/authors/{id}: {get: {}, delete: {}}
        /api/books:
          post:
            requestBody:
              content:
                application/json:
                  schema:
                    required: [name, author]
                    properties:
                      name: {type: string}
                      author: {required: [id, name], properties: {id: {type: integer, readOnly: true}, name: {type: string}}}
        /api/books/{id}: {get: {}, delete: {}}
      """;

  private static final String FORM =
      """
      <title>New</title><form><label>Name <input name=name required></label> %s <button>Save</button> <p role=status></p></form>
      <script>
      document.forms[0].onsubmit = async (event) => {
        event.preventDefault();
        const { name, author } = event.target.elements;
        const body = JSON.stringify({ name: name.value, author: author && { id: Number(author.value), name: "Austen" } });
        const answer = await fetch("/api" + location.pathname, { method: "POST", headers: { "Content-Type": "application/json" }, body });
        document.querySelector("p").textContent = answer.ok ? "Saved." : "Check the details.";
      };
      </script>
      """;

  final TestApp app = new TestApp().on("*", this::answer);
  final Map<String, JsonNode> records = new TreeMap<>();
  private final int conflict;
  private int lastId = 1;

  /**
   * @param conflict the status for a taken name, an unknown author, and an author with a book
   */
  Bookshop(int conflict) {
    this.conflict = conflict;
    records.put("/api/authors/1", Json.object().put("id", 1).put("name", "Austen"));
    app.page("/authors", FORM.formatted(""))
        .page(
            "/books",
            FORM.formatted(
                "<label>Author <select name=author><option value=1>Austen</select></label>"));
  }

  private synchronized void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    JsonNode body =
        Json.read(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
    JsonNode known = records.get(path);
    if (exchange.getRequestMethod().equals("POST")) {
      add(exchange, path, body);
    } else if (known == null) {
      boolean list = path.equals("/api/authors");
      send(exchange, list ? 200 : 404, list ? Json.array(in(path).toList()) : Json.object());
    } else if (exchange.getRequestMethod().equals("GET")) {
      send(exchange, 200, known);
    } else if (in("/api/books").anyMatch(book -> book.get("author").equals(known))) {
      send(exchange, conflict, Json.object());
    } else {
      send(exchange, 200, records.remove(path));
    }
  }

  private void add(HttpExchange exchange, String path, JsonNode body) throws IOException {
    JsonNode name = body.path("name");
    JsonNode author = records.get("/api/authors/" + body.at("/author/id").asText());
    boolean book = path.equals("/api/books");
    if (!name.isTextual() || name.asText().isBlank() || (book && !body.at("/author/id").isInt())) {
      send(exchange, 400, Json.object());
    } else if (book
        && (author == null || in(path).anyMatch(other -> other.get("name").equals(name)))) {
      send(exchange, conflict, Json.object());
    } else {
      ObjectNode added = Json.object().put("id", ++lastId).put("name", name.asText());
      records.put(path + "/" + lastId, book ? added.set("author", author) : added);
      send(exchange, 201, added);
    }
  }

  private Stream<JsonNode> in(String collection) {
    return records.entrySet().stream()
        .filter(one -> one.getKey().startsWith(collection + "/"))
        .map(Map.Entry::getValue);
  }

  private static void send(HttpExchange exchange, int status, JsonNode body) throws IOException {
    TestApp.send(exchange, status, "application/json", body.toString());
  }

  @Override
  public void close() {
    app.close();
  }
}
