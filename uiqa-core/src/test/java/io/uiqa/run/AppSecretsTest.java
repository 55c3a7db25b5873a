package io.uiqa.run;

import static io.uiqa.testing.Given.logInto;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.config.Written;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The secrets that an app makes itself, under names that say nothing. */
class AppSecretsTest {
  private static final String ORDER = "3f9a1c07-e2b8-4d6a-9c35-f1e0b7d2a8c6";
  private static final String HEAD =
      "<!doctype html><meta name=viewport content='width=device-width'>";
  private static final String WIDE = "<p style='width:900px;background:#ddd'>%s</p>";

  private final List<String> log = new CopyOnWriteArrayList<>();
  private final List<String> drawn = new CopyOnWriteArrayList<>();
  private final Random random = new Random(1);

  @TempDir Path project;

  @Test
  void theyAreInNoOutputAndInNoId() throws IOException {
    Results first = audit("first", Map.of("audits", "responsive,negative"));
    String output = output();

    for (String secret : drawn) {
      assertThat(output).as(secret).doesNotContainIgnoringCase(secret.substring(0, 12));
    }
    assertThat(output)
        .contains("/logout;jsessionid=***", "/export?k=***", "k=***&")
        .contains("No note for zq=***; lang=en; theme=dark-high-contrast; last=" + ORDER)
        .contains("/orders/" + ORDER);

    GroupedFinding onExport =
        first.findings().stream()
            .filter(finding -> finding.pages().contains("/export?k=***"))
            .findFirst()
            .orElseThrow();
    Results replay = audit("second", Map.of("finding", onExport.id()));
    assertThat(replay.verdict().reasons())
        .containsExactly("The finding " + onExport.id() + " is still there.");
  }

  private Results audit(String build, Map<String, String> parameters) {
    try (TestApp app = appWithNewSecrets()) {
      Map<String, Object> all = new HashMap<>(parameters);
      all.put("baseUrl", app.url("/"));
      return new Build(
              new Audits(),
              new Configuration(Written.of(all)),
              new Host(logInto(log), project, build, true, List.of("mvn")))
          .audit(Optional.empty());
    }
  }

  private TestApp appWithNewSecrets() {
    String cookie = draw();
    String field = draw();
    String meta = draw();
    String session = HexFormat.of().withUpperCase().formatHex(Base64.getDecoder().decode(draw()));
    drawn.add(session);
    String home =
        """
        <meta name=m content='%s'><a href='/orders/%s'>Order</a> <a href='/export?k=%s'>Export</a>
        <form method=post action='/notes;jsessionid=%s'><input type=hidden name=k value='%s'>
        <input type=hidden name=about value=Greetings><label>Note <input name=note required></label>
        <button>Add note</button></form><script>fetch('/logout;jsessionid=%s')</script>
        """
            .formatted(meta, ORDER, URLEncoder.encode(field, UTF_8), session, field, session);
    return new TestApp()
        .on(
            "/",
            exchange -> {
              Stream.of("zq=" + cookie, "lang=en", "theme=dark-high-contrast", "last=" + ORDER)
                  .forEach(pair -> exchange.getResponseHeaders().add("Set-Cookie", pair));
              TestApp.send(exchange, 200, "text/html", HEAD + home);
            })
        .page("/export", HEAD + WIDE.formatted(meta))
        .page("/orders/" + ORDER, HEAD + "<h1 style='width:900px;background:#ddd'>An order</h1>")
        .on("/notes", AppSecretsTest::takeNote)
        .on("/notes;jsessionid=" + session, AppSecretsTest::takeNote);
  }

  /** Whatever is more than a few words gives an error page that shows the cookies. */
  private static void takeNote(HttpExchange exchange) throws IOException {
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    if (body.matches(".*&note=(%20|[\\w+.])+")) {
      TestApp.send(exchange, 200, "text/html", HEAD + "<p role=status>The note was added.</p>");
    } else {
      String cookies = String.valueOf(exchange.getRequestHeaders().getFirst("Cookie"));
      String shown = cookies.replace("/", "&#x2F;");
      TestApp.send(exchange, 500, "text/html", HEAD + "<h1>Error</h1><p>No note for " + shown);
    }
  }

  /** It ends with characters that are escaped in addresses. */
  private String draw() {
    byte[] bytes = new byte[15];
    random.nextBytes(bytes);
    String text = Base64.getUrlEncoder().encodeToString(bytes).replaceAll("[-_]", "x") + "+/A=";
    drawn.add(text);
    return text;
  }

  private String output() throws IOException {
    StringBuilder output = new StringBuilder(String.join("\n", log));
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file :
          files
              .filter(one -> Files.isRegularFile(one) && !one.toString().endsWith(".png"))
              .toList()) {
        output.append("\n== " + file + "\n").append(Files.readString(file));
      }
    }
    return output.toString();
  }
}
