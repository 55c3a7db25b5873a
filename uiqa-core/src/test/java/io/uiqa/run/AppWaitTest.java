package io.uiqa.run;

import static io.uiqa.testing.Given.logInto;
import static io.uiqa.testing.Given.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Threads;
import io.uiqa.config.Url;
import io.uiqa.driver.http.GuardedHttp;
import io.uiqa.model.safety.Safety;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AppWaitTest {
  private static final Duration LONG = Duration.ofMinutes(1);
  private static final Duration SHORT = Duration.ofMillis(200);

  @AutoClose private final TestApp app = new TestApp();
  private final Url base = app.url("/");
  private final List<String> lines = new ArrayList<>();
  private final AppWait wait =
      new AppWait(new GuardedHttp(new Safety(base, settings())), logInto(lines));

  @Test
  void anyAnswerEndsTheWaitAndNoRedirectIsFollowed() {
    app.redirect("/", "/login");
    wait.await(base, base, LONG);
    assertThat(app.requests()).containsExactly("GET /");
    assertThat(lines).isEmpty();
  }

  @Test
  void anAppThatIsStartingIsWaitedForUntilItIsDeployed() {
    Iterator<Integer> statuses = List.of(503, 502, 404, 404, 200, 200).iterator();
    app.on("/", exchange -> TestApp.send(exchange, statuses.next(), "text/html", "."));
    wait.await(base, base, LONG);
    assertThat(statuses).isExhausted();
    assertThat(lines).containsExactly("INFO Waiting up to 60s for " + base);
  }

  @Test
  void aClosedPortIsReportedWithCauseAndCure() {
    app.close();
    assertThatThrownBy(() -> wait.await(base, base, SHORT))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll(
            base.toString(), "200ms", "nothing listens", "pre-integration-test", "startTimeout");
  }

  @Test
  void anAppThatStaysUnavailableIsReportedWithItsStatus() {
    app.status("/", 503);
    assertThatThrownBy(() -> wait.await(base, base, SHORT)).hasMessageContaining("HTTP 503");
  }

  @Test
  void anAppHasStoppedOnlyWhenItStaysSilentPastThePatience() {
    app.on(
        "/",
        exchange -> {
          Threads.pause(Duration.ofMillis(1500));
          TestApp.send(exchange, 200, "text/html", "Slow");
        });

    assertThat(wait.hasStopped(base, LONG)).isFalse();
    assertThat(wait.hasStopped(base, SHORT)).isTrue();
  }

  @Test
  void anAbandonedWaitAsksNoMore() {
    app.status("/", 503);
    wait.abandon();
    wait.await(base, base, LONG);
    assertThat(app.requests()).hasSize(1);
  }

  @Test
  void aServerOfAnotherProtocolIsToldApart() throws IOException {
    try (ServerSocket other = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      Threads.daemon("greeter", () -> greet(other)).start();
      Url url = Url.parse("http://127.0.0.1:" + other.getLocalPort()).orElseThrow();

      assertThatThrownBy(() -> wait.await(url, url, SHORT))
          .hasMessageContaining("does not speak HTTP");
    }
  }

  private static void greet(ServerSocket server) {
    while (!server.isClosed()) {
      try (Socket client = server.accept()) {
        client.getInputStream().read(new byte[4096]);
        client.getOutputStream().write("220 mail ready\r\n\r\n".getBytes(StandardCharsets.UTF_8));
      } catch (IOException closed) {
        return;
      }
    }
  }
}
