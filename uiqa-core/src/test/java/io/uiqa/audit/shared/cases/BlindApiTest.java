package io.uiqa.audit.shared.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs on an API that have checked nothing, or lost it on the way, and their sound look-alikes. */
class BlindApiTest {
  private static final String JSON = "application/json";
  private static final int HANGS = 0;
  private static final Map<String, String> TOKEN = Map.of("bearerToken", "t0ken-of-ada");
  private static final Map<String, String> IMPATIENT =
      Map.of("audits", "boundary", "boundary.timeout", "1s", "startTimeout", "1s");
  private static final String DOCUMENT =
      Stream.of("a", "b", "c", "d")
          .map(
              "  /%s: {get: {parameters: [{in: query, name: on, schema: {type: integer}}]}}\n"
                  ::formatted)
          .collect(joining("", "openapi: 3.0.3\npaths:\n", ""));

  @AutoClose private final TestApp app = new TestApp().file("/openapi.yaml", "text/yaml", DOCUMENT);
  @TempDir private Path folder;

  private void answer(ToIntFunction<HttpExchange> status) {
    for (String path : List.of("/a", "/b", "/c", "/d")) {
      app.on(
          path,
          exchange -> {
            int chosen = status.applyAsInt(exchange);
            if (chosen == HANGS) {
              // Closing the app interrupts it.
              LockSupport.parkNanos(Duration.ofMinutes(5).toNanos());
            } else {
              TestApp.send(exchange, chosen, JSON, "{}");
            }
          });
    }
  }

  private static boolean isFor(HttpExchange exchange, String pattern) {
    return exchange.getRequestURI().getPath().matches(pattern);
  }

  private AuditedRun audit(Map<String, String> more) throws IOException {
    Map<String, Object> all = new HashMap<>(more);
    all.put("baseUrl", app.url("/").toString());
    return AuditedRun.run(folder, all);
  }

  @ParameterizedTest
  @CsvSource({
    "bearerToken, expired, 401",
    "bearerToken, expired, 403",
    "basicAuth, ada:old, 401",
    "headers, X-Api-Key: old, 401",
    "cookies, sid=old, 401"
  })
  void credentialsThatOpenNothingAreOneError(String parameter, String value, int status)
      throws IOException {
    answer(exchange -> status);

    assertThat(audit(Map.of(parameter, value)).faults())
        .singleElement()
        .asString()
        .contains("The app refuses " + parameter, "GET /a", "HTTP " + status, "Check its value");
  }

  @Test
  void anOperationThatIsOpenToAllDoesNotSpeakForTheToken() throws IOException {
    answer(exchange -> isFor(exchange, "/a") ? 200 : 401);

    assertThat(audit(TOKEN).faults()).singleElement().asString().contains("refuses bearerToken");
  }

  @ParameterizedTest
  @CsvSource({"/b, 401", "/a, 403", "/[bcd], 401"})
  void operationsForAdminsAreNoError(String forAdmins, int status) throws IOException {
    answer(
        exchange ->
            !exchange.getRequestHeaders().containsKey("Authorization")
                ? 401
                : isFor(exchange, forAdmins) ? status : 200);

    AuditedRun run = audit(TOKEN);

    assertThat(run.faults()).isEmpty();
    assertThat(run.checked()).isNotEmpty();
    assertThat(run.notChecked()).anyMatch(line -> line.contains("No valid request was accepted"));
  }

  @Test
  void anApiForWhichNoCredentialsAreGivenIsNoError() throws IOException {
    answer(exchange -> 401);

    AuditedRun run = audit(Map.of("headers", "Accept-Language: de-CH"));

    assertThat(run.faults()).isEmpty();
    assertThat(run.notChecked()).filteredOn(line -> line.contains("Give credentials")).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "401, The session ended during the run: GET /a",
    "0, The app stopped answering during the run: GET /a"
  })
  void whatIsLostAfterTheFirstOperationIsOneError(int status, String cause) throws IOException {
    AtomicBoolean lost = new AtomicBoolean();
    answer(
        exchange -> {
          lost.compareAndSet(false, isFor(exchange, "/b"));
          return lost.get() ? status : 200;
        });
    Map<String, String> parameters = new HashMap<>(status == HANGS ? IMPATIENT : TOKEN);

    assertThat(audit(parameters).faults()).singleElement().asString().startsWith(cause);
  }

  @Test
  void oneOperationThatHangsIsNoError() throws IOException {
    answer(exchange -> isFor(exchange, "/b") ? HANGS : 200);

    AuditedRun run = audit(IMPATIENT);

    assertThat(run.faults()).isEmpty();
    assertThat(run.checked()).containsExactly("GET /a", "GET /c", "GET /d");
  }

  @Test
  void includeOperationsHasToMatchOne() throws IOException {
    answer(exchange -> 200);

    assertThat(audit(Map.of("includeOperations", "/e")).faults())
        .singleElement()
        .asString()
        .contains("No operation matches includeOperations", "GET /a");
    assertThat(audit(Map.of("includeOperations", "/e,/a")).faults()).isEmpty();
  }

  @Test
  void aDocumentThatCannotBeReadIsAnErrorAndHavingNoneIsNot() throws IOException {
    Map<String, String> boundary = Map.of("audits", "boundary");
    app.file("/openapi.yaml", "text/yaml", DOCUMENT + "#".repeat(64 << 20));
    assertThat(audit(boundary).faults())
        .singleElement()
        .asString()
        .contains("/openapi.yaml cannot be used", "larger than 64 MB", "openApi");

    app.file("/openapi.yaml", "text/yaml", DOCUMENT + "  [");
    assertThat(audit(boundary).faults()).singleElement().asString().contains("is no YAML");

    app.file("/openapi.yaml", JSON, "{\"note\": \"openapi is off\"");
    assertThat(audit(boundary).faults()).isEmpty();
  }
}
