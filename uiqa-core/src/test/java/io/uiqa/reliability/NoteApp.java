package io.uiqa.reliability;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.config.Url;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.text.StringEscapeUtils;

/** Keeps notes, with a list, a page and a form for each, and a user who can change a password. */
final class NoteApp implements AutoCloseable {
  static final String EARLIER = "Water the fern";
  static final String PASSWORD = "s3cret-of-ada";

  private final TestApp app = new TestApp().on("*", this::answer);
  private final Map<Integer, String> notes =
      new ConcurrentSkipListMap<>(Map.of(1, EARLIER, 2, EARLIER + " again"));
  private final AtomicInteger ids = new AtomicInteger(2);
  private final List<String> writes = new CopyOnWriteArrayList<>();

  Url url() {
    return app.url("/");
  }

  Map<Integer, String> notes() {
    return notes;
  }

  /** Each as its path and its body. */
  List<String> writes() {
    return writes;
  }

  List<String> requests() {
    return app.requests();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String body =
        URLDecoder.decode(
            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8),
            StandardCharsets.UTF_8);
    int id = NumberUtils.toInt(StringUtils.getDigits(path));
    if (exchange.getRequestMethod().equals("POST")) {
      writes.add(path + " " + StringUtils.left(body, 60));
      write(exchange, path, id, body);
    } else if (path.equals("/login")) {
      show(
          exchange,
          200,
          form(
              "/login",
              "<input name=user aria-label=User value=ada><input type=password name=password"
                  + " aria-label=Password>"));
    } else if (!String.valueOf(exchange.getRequestHeaders().getFirst("Cookie"))
        .contains("in=yes")) {
      redirect(exchange, "/login");
    } else if (path.equals("/")) {
      show(exchange, 200, list());
    } else if (path.equals("/me")) {
      show(
          exchange,
          200,
          form(
              "/me",
              "<input type=password name=a aria-label=Siri><input type=password name=b"
                  + " aria-label=Tena>"));
    } else if (notes.containsKey(id) && path.endsWith("/edit")) {
      show(exchange, 200, form("/notes/" + id, field(notes.get(id))));
    } else {
      show(exchange, 404, "<p>There is no such page. <a href=/>Go to the notes</a>");
    }
  }

  private void write(HttpExchange exchange, String path, int id, String body) throws IOException {
    String title = StringUtils.substringAfter(body, "title=");
    if (path.equals("/login") && body.equals("user=ada&password=" + PASSWORD)) {
      exchange.getResponseHeaders().add("Set-Cookie", "in=yes");
    } else if (path.equals("/notes") && !title.isBlank()) {
      notes.put(ids.incrementAndGet(), StringUtils.left(title, 40));
    } else if (path.endsWith("/futa")) {
      notes.remove(id);
      TestApp.send(exchange, 200, "application/json", "{}");
      return;
    } else if (path.startsWith("/notes/") && title.length() > 40) {
      show(exchange, 500, "<p>Something broke");
      return;
    } else if (path.startsWith("/notes/")) {
      notes.replace(id, title);
    }
    redirect(exchange, "/");
  }

  private String list() {
    String row =
        "<tr><td>%2$s<td><a href=/notes/%1$d/edit>Edit</a> <a href='/?x=%1$d'>Ondoa</a> <button"
            + " onclick=\"fetch('/notes/%1$d/futa', {method: 'POST'}).then(r => r.ok &&"
            + " this.closest('tr').remove(), () => {})\">Delete</button>";
    return notes.entrySet().stream()
            .map(
                note ->
                    row.formatted(note.getKey(), StringEscapeUtils.escapeHtml4(note.getValue())))
            .collect(Collectors.joining("", "<table><thead><tr><th>Note<th>Do<tbody>", "</table>"))
        + form("/notes", field(""));
  }

  private static String field(String title) {
    return "<input name=title aria-label=Title value=\"%s\">"
        .formatted(StringEscapeUtils.escapeHtml4(title));
  }

  private static String form(String action, String fields) {
    return "<form method=post action=%s>%s<button>Save</button></form>".formatted(action, fields);
  }

  private static void show(HttpExchange exchange, int status, String content) throws IOException {
    TestApp.send(
        exchange,
        status,
        "text/html; charset=utf-8",
        "<!doctype html><title>Notes</title><nav><a href=/>Notes</a> <a href=/me>Me</a></nav><main>"
            + content
            + "</main>");
  }

  private static void redirect(HttpExchange exchange, String to) throws IOException {
    exchange.getResponseHeaders().set("Location", to);
    exchange.sendResponseHeaders(303, -1);
  }

  @Override
  public void close() {
    app.close();
  }
}
