package io.uiqa.driver.cdp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.api.UiqaException;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Safety;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A stand-in Grid hands out real local browsers. The grid benchmark uses a real one. */
class GridTest {
  private static final String AUTH =
      "Basic " + Base64.getEncoder().encodeToString("ci:pass".getBytes(UTF_8));

  @AutoClose private final TestApp app = new TestApp().page("/", "<p>Hello");
  @AutoClose private final TestApp grid = new TestApp();
  private final List<BrowserProcess> nodes = new CopyOnWriteArrayList<>();
  private final List<String> asked = new CopyOnWriteArrayList<>();

  @AfterEach
  void stopTheNodes() {
    nodes.forEach(BrowserProcess::close);
  }

  @Test
  void workIsSpreadOverTheNodesAndOneThatStopsCostsARetry() {
    String node =
        "{\"availability\":\"UP\",\"slots\":[{\"stereotype\":{\"browserName\":\"chrome\"}}]}";
    grid.file(
        "/status", "application/json", "{\"value\":{\"nodes\":[%s,%s]}}".formatted(node, node));
    grid.on("/session", this::startSession);
    AtomicInteger calls = new AtomicInteger();
    CyclicBarrier both = new CyclicBarrier(2, () -> nodes.get(0).close());

    List<Attempt<Integer>> attempts;
    try (TabPool pool = pool("ci:pass")) {
      attempts =
          pool.map(
              List.of(1, 2),
              (tab, item) -> {
                if (calls.incrementAndGet() <= 2) {
                  Failable.run(() -> both.await(60, TimeUnit.SECONDS));
                }
                return tab.open(app.url("/"), Screen.DESKTOP).status();
              });
    }

    assertThat(attempts).containsExactly(new Attempt.Done<>(200), new Attempt.Done<>(200));
    assertThat(calls).hasValue(3);
    assertThat(asked)
        .hasSize(2)
        .allSatisfy(
            body ->
                assertThat(body)
                    .contains("\"se:name\":\"k3y-of-shop\"", "\"args\":[\"--own\",", "--headless"));
    assertThat(grid.requests()).filteredOn(line -> line.startsWith("DELETE /session/")).hasSize(2);
  }

  @Test
  void eachFailureNamesItsCauseAndNoSecret() {
    grid.on(
        "*",
        exchange ->
            TestApp.send(
                exchange,
                AUTH.equals(exchange.getRequestHeaders().getFirst("Authorization")) ? 500 : 401,
                "application/json",
                "{\"value\":{\"message\":\"No node has k3y-of-shop\"}}"));
    assertFails("ci:wrong", "answers 401. Set remoteAuth");
    assertFails("ci:pass", "gave no browser: No node has ***.");

    grid.file("/session", "application/json", "{\"value\":{\"sessionId\":\"s\"}}");
    assertFails("ci:pass", "offers no DevTools socket");
    assertThat(grid.requests()).contains("DELETE /session/s");

    grid.close();
    assertFails("ci:pass", "does not answer");
  }

  private void assertFails(String auth, String message) {
    try (TabPool pool = pool(auth)) {
      assertThatThrownBy(pool::awaitStart)
          .isInstanceOf(UiqaException.class)
          .hasMessageContaining(message);
    }
  }

  private void startSession(HttpExchange exchange) throws IOException {
    asked.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    BrowserProcess browser = new BrowserProcess(Binaries.find(options(settings(Map.of()))), true);
    nodes.add(browser);
    TestApp.send(
        exchange,
        200,
        "application/json",
        "{\"value\":{\"sessionId\":\"s%d\",\"capabilities\":{\"se:cdp\":\"%s\"}}}"
            .formatted(nodes.indexOf(browser), browser.launch()));
  }

  private TabPool pool(String auth) {
    Settings settings =
        settings(
            Map.of(
                "remoteUrl",
                grid.url("/"),
                "remoteAuth",
                auth,
                "threads",
                2,
                "remoteCapabilities",
                "se:name=k3y-of-shop,goog:chromeOptions.args=--own"));
    return new TabPool(options(settings), new Safety(app.url("/"), settings));
  }

  private static Settings settings(Map<String, ?> given) {
    return new Settings(Written.of(given), Parameters.ALL);
  }

  private static BrowserOptions options(Settings settings) {
    return BrowserOptions.of(settings, Path.of(""), true);
  }
}
