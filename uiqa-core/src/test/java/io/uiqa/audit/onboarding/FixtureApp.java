package io.uiqa.audit.onboarding;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Serves the pages under {@code fixtures/}, and their API. */
final class FixtureApp {
  private static final String JSON = "application/json";
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "css",
          "text/css",
          "js",
          "text/javascript; charset=utf-8");
  private static final String NOTES =
      """
      {"total": 3, "items": [{"title": "Sow the beans"}, {"title": "Prune the roses"}, {"title": "Mend the fence"}]}\
      """;

  private FixtureApp() {}

  static List<Path> files() throws IOException {
    try (Stream<Path> files =
        Files.list(
            Path.of(Objects.requireNonNull(FixtureApp.class.getResource("fixtures")).toURI()))) {
      return files.sorted().toList();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  static TestApp start() throws IOException {
    AtomicBoolean seen = new AtomicBoolean();
    TestApp app = new TestApp().on("*", FixtureApp::answer).file("/api/profile", JSON, "{}");
    app.on(
        "/api/seen",
        exchange -> {
          seen.compareAndSet(false, exchange.getRequestMethod().equals("POST"));
          TestApp.send(exchange, 200, JSON, "{\"seen\": " + seen + "}");
        });
    for (Path file : files()) {
      String name = file.getFileName().toString();
      app.file(
          "/" + name,
          Objects.requireNonNull(TYPES.get(StringUtils.substringAfterLast(name, '.'))),
          Files.readString(file));
    }
    return app.page("/", "<title>Fixtures</title><h1>Fixtures of the onboarding audit</h1>");
  }

  private static void answer(HttpExchange exchange) throws IOException {
    if (exchange.getRequestURI().getPath().endsWith("/notes")) {
      exchange.getResponseHeaders().set("X-Total-Count", "3");
      TestApp.send(exchange, 200, JSON, NOTES);
    } else {
      TestApp.send(exchange, 404, "text/html", "<h1>Not found</h1>");
    }
  }
}
