package io.uiqa.audit.chaos;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.config.Url;
import io.uiqa.testing.Members;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Serves the pages under {@code fixtures/}, their API, and a sign-in for ada. */
final class FixtureApp {
  private static final String HTML = "text/html; charset=utf-8";
  private static final String JSON = "application/json";
  private static final List<String> PLANTS = List.of("fern", "rose", "lavender", "thyme");

  private FixtureApp() {}

  static Path folder() {
    return Path.of("src/test/resources/io/uiqa/audit/chaos/fixtures");
  }

  static TestApp start() throws IOException {
    TestApp app = new TestApp().file("*", JSON, "{}");
    try (Stream<Path> files = Files.list(folder())) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        app.file(
            "/" + name, name.endsWith(".js") ? "text/javascript" : HTML, Files.readString(file));
      }
    }
    Set<String> unique = ConcurrentHashMap.newKeySet();
    List<String> guests = new CopyOnWriteArrayList<>();
    Members members = new Members();
    return app.page("/", "<h1>Fixtures of the chaos audit</h1>")
        .page("/receipt", "<h1>Thank you</h1>")
        .on("/api/broken", exchange -> TestApp.send(exchange, 500, JSON, "{}"))
        .on("/api/refused", exchange -> TestApp.send(exchange, 401, JSON, "{}"))
        .on(
            "/api/unique",
            exchange ->
                TestApp.send(exchange, unique.add(bodyOf(exchange)) ? 201 : 409, JSON, "{}"))
        .on("/api/plants", FixtureApp::findPlants)
        .on(
            "/book",
            exchange -> {
              guests.add(Url.decode(bodyOf(exchange)).replace("guest=", "").replace("<", "&lt;"));
              TestApp.send(exchange, 200, HTML, "<h1>Guests</h1><p>" + String.join("<p>", guests));
            })
        .page("/login", Members.FORM)
        .on("/session", members.byCookie("/", "/login"))
        .on(
            "/logout",
            exchange -> {
              exchange.getResponseHeaders().set("Set-Cookie", "sid=; Path=/; Max-Age=0");
              Members.redirect("/login").handle(exchange);
            })
        .on(
            "/api/me",
            members.only(
                exchange -> TestApp.send(exchange, 200, JSON, "{\"address\":\"7 Orchard Lane\"}"),
                exchange -> TestApp.send(exchange, 401, JSON, "{}")));
  }

  static String bodyOf(HttpExchange exchange) throws IOException {
    return new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
  }

  private static void findPlants(HttpExchange exchange) throws IOException {
    String text = StringUtils.substringAfter(exchange.getRequestURI().getQuery(), "q=");
    String names =
        PLANTS.stream()
            .filter(name -> name.contains(text))
            .map(name -> '"' + name + '"')
            .collect(Collectors.joining(",", "[", "]"));
    TestApp.send(exchange, 200, JSON, names);
  }
}
