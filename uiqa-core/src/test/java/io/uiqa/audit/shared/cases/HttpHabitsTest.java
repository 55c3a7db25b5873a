package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.config.Settings;
import io.uiqa.config.Threads;
import io.uiqa.config.Url;
import io.uiqa.config.Written;
import io.uiqa.driver.http.GuardedHttp;
import io.uiqa.input.schema.Json;
import io.uiqa.model.network.Call;
import io.uiqa.model.safety.Safety;
import io.uiqa.run.Audits;
import io.uiqa.testing.TestApp;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What servers and frameworks demand of an API's client. */
class HttpHabitsTest {
  private static final String JSON = "application/json";
  private static final String READ =
      "paths: {/api/a: {get: {parameters: [{in: query, name: q, required: true, schema: {type:"
          + " string, maxLength: 1000}}]}}}";
  private static final String WRITE =
      "paths: {/api/a: {post: {requestBody: {content: {application/json: {schema: {required:"
          + " [title], properties: {title: {type: integer}}}}}}}}}";

  @AutoClose private final TestApp app = new TestApp();
  @TempDir private Path folder;

  private AuditedRun audit(String audit, String baseUrl, String document) throws IOException {
    Files.writeString(folder.resolve("api.yaml"), "openapi: 3.0.3\n" + document);
    return AuditedRun.run(
        folder,
        Map.of(
            "baseUrl",
            baseUrl,
            "audits",
            audit,
            "openApi",
            "api.yaml",
            audit + ".skipCases",
            audit.equals("negative") ? "forms,oversized" : "forms"));
  }

  private AuditedRun audit(String audit, String document, Predicate<HttpExchange> passes)
      throws IOException {
    app.on(
        "/api/a",
        exchange -> TestApp.send(exchange, passes.test(exchange) ? 200 : 403, JSON, "{}"));
    return audit(audit, app.url("/").toString(), document);
  }

  private static String header(HttpExchange exchange, String name) {
    return String.valueOf(exchange.getRequestHeaders().getFirst(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <meta name=_csrf content=masked><meta name=_csrf_header content=X-Own> | X-Own        | masked
          <meta name=csrf-token content=masked>                                  | X-CSRF-TOKEN | masked
          <input type=hidden name=_csrf value=masked>                            | X-XSRF-TOKEN | masked
          <input type=hidden name=_csrf value=masked>                            | X-XSRF-TOKEN | raw
          """)
  void aWriteGetsTheTokenThatTheServerTakes(String markup, String name, String token)
      throws IOException {
    app.on(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Set-Cookie", "XSRF-TOKEN=raw");
          TestApp.send(exchange, 200, "text/html", markup);
        });

    assertThat(
            audit(
                    "boundary",
                    WRITE,
                    exchange ->
                        header(exchange, name).equals(token)
                            && header(exchange, "Cookie").contains("=raw"))
                .checked())
        .containsExactly("POST /api/a");
  }

  @Test
  void jsonIsAskedForFirst() throws IOException {
    assertThat(
            audit("boundary", READ, exchange -> header(exchange, "Accept").startsWith(JSON))
                .checked())
        .isNotEmpty();
  }

  @Test
  void aNameUnderLocalhostIsInTheHostHeader() throws IOException {
    app.on(
        "/api/a",
        exchange ->
            TestApp.send(
                exchange,
                header(exchange, "Host").startsWith("shop.localhost:") ? 200 : 404,
                JSON,
                "{}"));

    assertThat(
            audit("boundary", app.url("/").toString().replace("127.0.0.1", "shop.localhost"), READ)
                .checked())
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'servers: [{url: \"https://example.com\"}]', /api/a",
    "'servers: [{url: /}]', /ui/api/a",
    "'', /ui/api/a"
  })
  void aServerWithNoPathIsTheRootUnlessTheApiIsOnlyUnderTheBaseUrl(String servers, String served)
      throws IOException {
    app.file(served, JSON, "{}");

    assertThat(audit("boundary", app.url("/ui/").toString(), servers + "\n" + READ).checked())
        .isNotEmpty();
  }

  @Test
  void aHeadThatIsTooLongForTheServerSaysNothingOfALengthsUnit() throws IOException {
    app.on(
        "/api/a",
        exchange -> {
          URI uri = exchange.getRequestURI();
          String text = String.valueOf(uri.getQuery());
          TestApp.send(
              exchange,
              uri.toString().length() > 8192 || text.codePointCount(0, text.length()) > 1002
                  ? 400
                  : 200,
              JSON,
              "{}");
        });

    assertThat(audit("boundary", app.url("/").toString(), READ).messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Invalid content, true", "The title is no number, false"})
  void theTitleOfAProblemNamesNoField(String detail, boolean unhelpful) throws IOException {
    app.on(
        "/api/a",
        exchange -> {
          boolean valid =
              Json.read(
                      new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8))
                  .path("title")
                  .isInt();
          TestApp.send(
              exchange,
              valid ? 200 : 400,
              JSON,
              valid
                  ? "{}"
                  : Json.object().put("title", "Bad Request").put("detail", detail).toString());
        });

    assertThat(
            audit("negative", app.url("/").toString(), WRITE).findings().stream()
                .filter(one -> one.get("rule").asText().equals("negative/unhelpful-error"))
                .anyMatch(one -> one.findValuesAsText("field").contains("title")))
        .isEqualTo(unhelpful);
  }

  /** The server closes each connection once the next request has come on it. */
  @Test
  void aConnectionThatWasClosedAfterItsLastAnswerIsNotDropped() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      Threads.daemon("old-server", () -> acceptAll(server)).start();
      Url url = Url.parse("http://127.0.0.1:" + server.getLocalPort() + "/").orElseThrow();
      GuardedHttp http =
          new GuardedHttp(
              new Safety(url, new Settings(Written.of(Map.of()), new Audits().settings())));
      Call post = new Call("POST", url, Map.of(), Map.of(), "", StandardCharsets.UTF_8);

      assertThat(Stream.generate(() -> http.send(post, false).status()).limit(6)).containsOnly(200);
    }
  }

  private static void acceptAll(ServerSocket server) {
    try {
      while (!server.isClosed()) {
        Socket socket = server.accept();
        Threads.daemon("old-server", () -> answerOnce(socket)).start();
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private static void answerOnce(Socket socket) {
    try (socket) {
      BufferedReader in =
          new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
      assertThat(in.lines().anyMatch(String::isEmpty)).isTrue();
      socket
          .getOutputStream()
          .write("HTTP/1.0 200 OK\r\nContent-Length: 0\r\n\r\n".getBytes(StandardCharsets.UTF_8));
      in.readLine();
    } catch (IOException closed) {
      // The client has gone first.
    }
  }
}
