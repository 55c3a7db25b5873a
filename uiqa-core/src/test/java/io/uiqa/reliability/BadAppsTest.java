package io.uiqa.reliability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.uiqa.Uiqa;
import io.uiqa.model.finding.Results;
import io.uiqa.testing.TestApp;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With {@code -Dbad.audits=all} every audit meets the pages, which takes minutes. */
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class BadAppsTest {
  private static final int MEGABYTES = 1024;

  /** Pages that can still be audited, by what they do. */
  private static final Map<String, String> ODD =
      Map.of(
          "reloads", "setTimeout(() => location.reload(), 3000)",
          "dialogs", "setInterval(() => alert('Hello'), 50)",
          "windows", "for (let n = 0; n < 5000; n++) open('about:blank')",
          "downloads", "setInterval(() => location = 'file', 2000)",
          "huge-data", "fetch('huge').then(answer => answer.body.pipeTo(new WritableStream()))",
          "patched",
              """
              JSON.stringify = JSON.parse = () => 'no';
              Array.prototype.toJSON = () => 'no';
              Array.prototype.forEach = Array.prototype.map = Array.prototype.filter = null;
              Object.prototype.extra = 1;
              Promise = function () {};
              setTimeout(() => document.title = 'Late', 100);
              """);

  @TempDir private Path output;

  @Test
  void eachBadPageIsAuditedOrHasAReasonAndTheOthersAreStillAudited() {
    try (TestApp app = new TestApp()) {
      List<String> links =
          List.of(
              "loops",
              "restless",
              "circle",
              "file",
              "unfinished",
              "strict",
              "legacy",
              "café au lait",
              "calendar?month=1");
      app.file(
          "/shop/",
          "text/html; charset=utf-8",
          Run.WIDE
              + Stream.concat(ODD.keySet().stream().sorted(), links.stream())
                  .map(link -> "<p><a href='%1$s'>%1$s</a>".formatted(link))
                  .collect(joining()));
      ODD.forEach(
          (name, script) ->
              app.page("/shop/" + name, Run.WIDE + "<script>" + script + "</script>"));
      app.page("/shop/loops", "<script>for (;;);</script>")
          .page("/shop/restless", "<script>location.reload()</script>")
          .redirect("/shop/circle", "circle")
          .page("/shop/café au lait", Run.WIDE + "<p>Coffee");
      addResponses(app);
      String audits = System.getProperty("bad.audits", "responsive").replace("all", ",");

      Results results =
          Run.of(
              app.url("/shop/"),
              output,
              Map.of("pageTimeout", "8s", "samplesPerTemplate", 1, "audits", audits));

      assertThat(Run.widePages(results))
          .as("%s", results.audits())
          .contains(
              "/",
              "/reloads",
              "/dialogs",
              "/windows",
              "/downloads",
              "/huge-data",
              "/patched",
              "/unfinished",
              "/strict",
              "/legacy",
              "/caf%C3%A9%20au%20lait",
              "/calendar?month=1");
      assertThat(results.audits()).allMatch(audit -> audit.fault() == null);
      assertThat(
              results.audits().get(0).notChecked().stream()
                  .map(gap -> gap.subject() + ": " + gap.reason())
                  .collect(joining("\n")))
          .contains(
              "/loops: The page did not respond within 8s",
              "/restless: The page reloads or redirects itself",
              "/circle: Did not load (net::ERR_TOO_MANY_REDIRECTS)",
              "/file: Is a download",
              "/unfinished: It was judged without an answer",
              "/calendar?month=2: Other pages");
    }
  }

  private static void addResponses(TestApp app) {
    app.on(
        "/shop/file",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Disposition", "attachment");
          TestApp.send(exchange, 200, "application/octet-stream", "data");
        });
    app.on(
        "/shop/strict",
        exchange -> {
          exchange
              .getResponseHeaders()
              .set(
                  "Content-Security-Policy",
                  "default-src 'none'; style-src 'unsafe-inline'; require-trusted-types-for"
                      + " 'script'");
          TestApp.send(exchange, 200, "text/html", Run.WIDE + "<p>Strict");
        });
    app.on(
        "/shop/legacy",
        exchange ->
            TestApp.send(
                exchange,
                200,
                "text/html; charset=windows-1252",
                Run.WIDE.getBytes("windows-1252")));
    app.on(
        "/shop/calendar",
        exchange -> {
          int next =
              1 + Integer.parseInt(exchange.getRequestURI().getQuery().replaceAll("\\D", ""));
          TestApp.send(
              exchange,
              200,
              "text/html",
              Run.WIDE + "<a href='?month=%1$d'>Month %1$d</a>".formatted(next));
        });
    app.on(
        "/shop/huge",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, 0);
          byte[] megabyte = " ".repeat(1 << 20).getBytes(UTF_8);
          for (int sent = 0; sent < MEGABYTES; sent++) {
            exchange.getResponseBody().write(megabyte);
          }
        });
    app.on(
        "/shop/unfinished",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write((Run.WIDE + " ".repeat(2000)).getBytes(UTF_8));
          exchange.getResponseBody().flush();
          // Closing the app interrupts it.
          LockSupport.parkNanos(Duration.ofMinutes(5).toNanos());
        });
  }

  @Test
  void aSelfSignedCertificateTakesASettingThatTheErrorNames(@TempDir Path keys) throws Exception {
    HttpsServer server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(selfSigned(keys.resolve("keys.p12"))));
    Map<String, String> files =
        Map.of(
            "/sitemap.xml",
            "<urlset><url><loc>/listed</loc></url></urlset>",
            "/openapi.json",
            "{'openapi': '3.0.0', 'paths': {'/lots': {'get': {'parameters': [{'name': 'n', 'in': 'query', 'schema': {'type': 'integer'}}]}}}}"
                .replace('\'', '"'),
            "/",
            Run.WIDE,
            "/listed",
            Run.WIDE + "Listed",
            "/lots",
            "[]");
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            String body = files.getOrDefault(exchange.getRequestURI().getPath(), "No");
            TestApp.send(
                exchange,
                body.equals("No") ? 404 : 200,
                body.startsWith("<!") ? "text/html" : "application/json",
                body);
          }
        });
    server.start();
    try {
      String url = "https://127.0.0.1:" + server.getAddress().getPort();

      assertThatThrownBy(() -> Run.of(url, output, Map.of()))
          .hasMessageContainingAll("ERR_CERT", "set acceptInsecureCerts");
      Results results =
          Run.of(
              url,
              output,
              Map.of(
                  "acceptInsecureCerts",
                  true,
                  "audits",
                  "responsive,boundary",
                  "boundary.skipCases",
                  "forms"));

      assertThat(Run.widePages(results)).containsExactly("/", "/listed");
      assertThat(results.audits().get(1).subjects()).containsExactly("GET /lots");
    } finally {
      server.stop(0);
    }
  }

  private static SSLContext selfSigned(Path file) throws Exception {
    String password = "changeit";
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    Process process =
        new ProcessBuilder(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=other.invalid",
                "-keystore",
                file.toString(),
                "-storepass",
                password)
            .start();
    assertThat(process.waitFor()).isZero();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(file.toFile(), password.toCharArray()), password.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }

  /** It dies while it is explored, or else during an audit. */
  @ParameterizedTest
  @ValueSource(ints = {4, 16})
  void anAppThatDiesMidRunIsOnePlainError(int lastRequest, @TempDir Path folder) {
    try (TestApp dying = new TestApp()) {
      AtomicInteger requests = new AtomicInteger();
      dying.on(
          "*",
          exchange -> {
            if (requests.incrementAndGet() == lastRequest) {
              dying.close();
            }
            TestApp.send(
                exchange,
                200,
                "text/html",
                "<h1>Desk</h1><a href=/a>A</a><form method=post><input name=who"
                    + " aria-label=Name><button>Join</button></form><script>fetch('/news')</script>");
          });

      assertThatThrownBy(
              () -> Uiqa.audit(Map.of("baseUrl", dying.url("/"), "outputDirectory", folder)))
          .hasMessageMatching(
              "[^.]*The app at \\S+ stopped answering during the run\\. Look at its log, and keep"
                  + " it running until uiqa is done\\.");
    }
  }
}
