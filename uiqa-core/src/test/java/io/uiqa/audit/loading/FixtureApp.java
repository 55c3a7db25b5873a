package io.uiqa.audit.loading;

import static java.util.stream.Collectors.joining;
import static org.apache.commons.lang3.StringUtils.substringAfter;
import static org.apache.commons.lang3.StringUtils.substringAfterLast;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Serves the fixtures and their API. The last segment of a path chooses the answer, so that each
 * fixture can have URLs of its own. It keeps no state.
 */
final class FixtureApp {
  private static final String HTML = "text/html; charset=utf-8";
  private static final Map<String, String> TYPES =
      Map.of("html", HTML, "css", "text/css", "js", "text/javascript; charset=utf-8");
  private static final int PAGE_SIZE = 20;
  private static final int LAST_PAGE = 3;
  private static final List<String> ITEMS =
      List.of(
          "Sow the seeds thinly, as soon as the soil is warm.",
          "Thin the seedlings when they have four true leaves.",
          "Water deeply once a week, and early in the day.",
          "A layer of straw keeps the roots cool in summer.",
          "Pick often, and the plants will go on cropping.",
          "Dig in a barrow of compost before the first frost.");
  private static final List<String> THANKS =
      List.of(
          "Thank you. We have everything that we need from you.",
          "A confirmation will reach you within a few minutes.");

  private FixtureApp() {}

  static TestApp start() throws IOException {
    TestApp app = new TestApp().on("*", FixtureApp::answer);
    for (Path file : Fixture.files()) {
      String name = file.getFileName().toString();
      String type = Objects.requireNonNull(TYPES.get(substringAfterLast(name, '.')), name);
      app.file("/" + name, type, Files.readString(file));
    }
    return app.page("/", "<title>Fixtures</title><h1>Fixtures of the loading audit</h1>");
  }

  private static void answer(HttpExchange exchange) throws IOException {
    switch (substringAfterLast(exchange.getRequestURI().getPath(), '/')) {
      case "items" -> json(exchange, Map.of("items", ITEMS));
      case "pages" -> json(exchange, page(exchange.getRequestURI().getQuery()));
      case "graphql" -> json(exchange, Map.of("data", Map.of("items", ITEMS)));
      case "orders", "session" -> json(exchange, Map.of("items", THANKS));
      case "cart", "events", "poll" -> json(exchange, Map.of("ok", true));
      case "fragment" -> TestApp.send(exchange, 200, HTML, list(ITEMS));
      case "receipt" ->
          TestApp.send(exchange, 200, HTML, "<!doctype html><title>Receipt</title>" + list(THANKS));
      default -> TestApp.send(exchange, 404, HTML, "<h1>Not found</h1>");
    }
  }

  private static Map<String, Object> page(String query) {
    int page = NumberUtils.toInt(substringAfter(query, "page="), 1);
    List<String> entries =
        IntStream.rangeClosed((page - 1) * PAGE_SIZE + 1, Math.min(page, LAST_PAGE) * PAGE_SIZE)
            .mapToObj(number -> "Entry " + number + " of the garden diary.")
            .toList();
    return Map.of("items", entries, "more", page < LAST_PAGE);
  }

  private static String list(List<String> texts) {
    return texts.stream().collect(joining("</li><li>", "<ul class=\"rows\"><li>", "</li></ul>"));
  }

  private static void json(HttpExchange exchange, Object value) throws IOException {
    TestApp.send(exchange, 200, "application/json", new ObjectMapper().writeValueAsBytes(value));
  }
}
