package io.uiqa.driver;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.network.Connection;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Exchange.State;
import io.uiqa.model.network.Network;
import io.uiqa.model.network.Reply;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.PageClock;
import io.uiqa.model.page.PageScript;
import io.uiqa.testing.Given;
import io.uiqa.testing.OneTab;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkAndClockTest {
  /** Two ways to ask for data, which report alike. A limit of 0 is none. */
  private static final String CLIENTS =
      """
      <output id=o></output><script>
      const say = (text) => (o.value += text);
      const byFetch = (url, limit) =>
        fetch(url, { signal: limit ? AbortSignal.timeout(limit) : null }).then(
          async (response) => say(`${response.status} ${await response.text()}`),
          (error) => say(error.name === "TimeoutError" ? "timed out" : "failed"));
      const byXhr = (url, limit = 0) => {
        const request = new XMLHttpRequest();
        request.open("GET", url);
        request.timeout = limit;
        request.onload = () => say(`${request.status} ${request.responseText}`);
        request.onerror = () => say("failed");
        request.ontimeout = () => say("timed out");
        request.send();
      };
      </script>\
      """;

  private static OneTab browser;

  private final Tab tab = browser.tab();
  private final Network network = tab.network();
  private final PageClock clock = tab.clock();
  private final int earlierRequests = browser.app().requests().size();

  @BeforeAll
  static void start() {
    browser = new OneTab(Given.settings());
    browser.app().file("/data", "text/plain", "fern").redirect("/moved", "/data");
  }

  @BeforeEach
  void stopTheClock() {
    clock.stop();
  }

  @AfterEach
  void restore() {
    network.reset();
    network.connect(Connection.UNLIMITED);
    clock.start();
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  private void run(String script) {
    browser.show(CLIENTS + "<script>" + script + "</script>");
  }

  private void treat(String path, Treatment treatment) {
    network.follow(request -> request.url().path().equals(path) ? treatment : Treatment.PASS);
  }

  private Exchange ask(String client, Treatment treatment) {
    treat("/data", treatment);
    run(client + "('/data')");
    return last();
  }

  private Exchange last() {
    return network.exchanges().get(network.exchanges().size() - 1);
  }

  private String said() {
    return browser.property("#o", "value");
  }

  private String saidOnceSettled() {
    tab.settle();
    return said();
  }

  private List<String> received() {
    return browser.app().requests().stream()
        .skip(earlierRequests)
        .filter(request -> !request.equals("GET /"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"byFetch", "byXhr"})
  void aHeldResponseHasReachedTheServerAndReachesThePageOnRelease(String client) {
    Exchange exchange = ask(client, Treatment.HOLD_RESPONSE);

    assertThat(exchange.state()).isEqualTo(State.HELD_RESPONSE);
    assertThat(exchange.status()).isEqualTo(200);
    assertThat(exchange.contentType()).isEqualTo("text/plain");
    assertThat(received()).containsExactly("GET /data");
    assertThat(said()).isEmpty();
    network.release(exchange);
    assertThat(saidOnceSettled()).isEqualTo("200 fern");
    assertThat(exchange.state()).isEqualTo(State.ENDED);
    assertThat(network.bodyOf(exchange)).contains("fern");
  }

  @ParameterizedTest
  @ValueSource(strings = {"byFetch", "byXhr"})
  void aRequestHeldUnsentReachesTheServerOnlyOnRelease(String client) {
    Exchange exchange = ask(client, Treatment.HOLD_UNSENT);

    assertThat(exchange.state()).isEqualTo(State.HELD_UNSENT);
    assertThat(received()).isEmpty();
    network.release(exchange);
    assertThat(saidOnceSettled()).isEqualTo("200 fern");
    assertThat(exchange.status()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"byFetch", "byXhr"})
  void aHeldExchangeCanBeAnsweredOrRefused(String client) {
    network.answer(ask(client, Treatment.HOLD_UNSENT), new Reply(503, "text/plain", "später"));
    assertThat(saidOnceSettled()).isEqualTo("503 später");
    network.refuse(ask(client, Treatment.HOLD_UNSENT));
    assertThat(saidOnceSettled()).isEqualTo("failed");
    assertThat(received()).isEmpty();

    network.refuse(ask(client, Treatment.HOLD_RESPONSE));
    assertThat(saidOnceSettled()).isEqualTo("failed");
  }

  @Test
  void aPlanCanAnswerOrRefuseAtOnceUntilItIsReset() {
    ask("byFetch", new Treatment.Answer(new Reply(500, "text/plain", "no")));
    assertThat(said()).isEqualTo("500 no");
    ask("byXhr", Treatment.REFUSE);
    assertThat(said()).isEqualTo("failed");
    assertThat(received()).isEmpty();

    network.reset();
    run("byFetch('/data')");
    assertThat(said()).isEqualTo("200 fern");
    assertThat(network.exchanges()).isEmpty();
  }

  @Test
  void aRedirectIsHeldAtItsLastResponse() {
    treat("/moved", Treatment.HOLD_RESPONSE);
    run("byFetch('/moved')");

    assertThat(received()).containsExactly("GET /moved", "GET /data");
    assertThat(said()).isEmpty();
    network.release(last());
    assertThat(saidOnceSettled()).isEqualTo("200 fern");
  }

  @Test
  void theUsualClockAlsoSettlesAroundAHeldResponse() {
    clock.start();
    Exchange exchange = ask("byFetch", Treatment.HOLD_RESPONSE);

    assertThat(said()).isEmpty();
    assertThat(tab.unanswered()).isEmpty();
    network.release(exchange);
    assertThat(saidOnceSettled()).isEqualTo("200 fern");
  }

  @Test
  void aPageLearnsThatItIsOfflineAndItsRequestsFail() {
    run(
        "onoffline = () => { say('offline, '); byFetch('/data'); }; ononline = () =>"
            + " byXhr('/data')");

    network.connect(Connection.OFFLINE);
    assertThat(saidOnceSettled()).isEqualTo("offline, failed");
    assertThat(received()).isEmpty();
    network.connect(Connection.UNLIMITED);
    assertThat(saidOnceSettled()).endsWith("200 fern");
  }

  @Test
  void aClassicPostCanStayOnItsPage() {
    treat("/data", Treatment.STAY);
    browser.show(
        CLIENTS
            + "<form method=post action=/data onsubmit=\"say('sent"
            + " ')\"><button>Send</button></form>");

    assertThat(tab.click(browser.key("button"))).isEqualTo(Tab.Click.DONE);
    assertThat(tab.click(browser.key("button"))).isEqualTo(Tab.Click.DONE);
    assertThat(said()).isEqualTo("sent sent ");
    assertThat(network.exchanges())
        .extracting(exchange -> exchange.request().method())
        .containsExactly("GET", "POST", "POST");
    assertThat(received()).isEmpty();
  }

  @Test
  void aServiceWorkerDoesNotAnswerInTheServersPlace() {
    browser
        .app()
        .file(
            "/worker.js",
            "text/javascript",
            """
            onactivate = (event) => event.waitUntil(clients.claim());
            onfetch = (event) => event.respondWith(new Response("from the worker"));\
            """);
    treat("/data", Treatment.HOLD_RESPONSE);
    browser.show(
        CLIENTS
            + "<button"
            + " onclick=\"byFetch('/data')\">Load</button><script>navigator.serviceWorker.register('/worker.js')</script>");
    PageScript worker =
        new PageScript(
            """
            const isControlled = async () => Boolean(navigator.serviceWorker.controller ??
              await new Promise((done) => navigator.serviceWorker.addEventListener("controllerchange", done)));\
            """);
    assertThat(tab.call(worker, "isControlled", Boolean.class)).isTrue();

    tab.click(browser.key("button"));

    assertThat(last().state()).isEqualTo(State.HELD_RESPONSE);
    network.release(last());
    assertThat(saidOnceSettled()).isEqualTo("200 fern");
  }

  @Test
  void noTimePassesWhileADocumentLoadsOnAStoppedClock() {
    run(
        "const began = performance.now(); fetch('/data').then(() =>"
            + " say(Math.floor(performance.now() - began)));");

    assertThat(said()).isEqualTo("0");
  }

  @Test
  void aStoppedClockFiresATimerAtItsTime() {
    treat("/data", Treatment.HOLD_UNSENT);
    run(
        """
        onclick = () => {
          onclick = null;
          const began = Date.now();
          setTimeout(() => { say(Math.round((Date.now() - began) / 100)); byFetch("/data"); }, 30000);
        };\
        """);
    tab.clickBeside();
    Duration began = clock.now();

    clock.advance(Duration.ofMillis(29_999));
    assertThat(said()).isEmpty();
    clock.advance(Duration.ofMillis(1));
    assertThat(said()).isEqualTo("300");
    assertThat(last().startedAt().minus(began)).hasSeconds(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"byFetch", "byXhr"})
  void theTimeLimitOfARequestGoesByThePagesClock(String client) {
    treat("/data", Treatment.HOLD_RESPONSE);
    run(client + "('/data', 30000)");
    Duration began = clock.now();

    assertThat(clock.advanceUntil(() -> !said().isEmpty(), Duration.ofSeconds(29))).isFalse();
    assertThat(clock.advanceUntil(() -> !said().isEmpty(), Duration.ofMinutes(1))).isTrue();
    assertThat(said()).isEqualTo("timed out");
    assertThat(clock.now().minus(began)).hasSeconds(30);
    assertThat(last().state()).isEqualTo(State.ABANDONED);
  }

  @Test
  void anAnimationGoesByThePagesClock() {
    run("o.animate({ opacity: [0, 1] }, 20000).onfinish = () => say('faded')");

    clock.advance(Duration.ofSeconds(19));
    assertThat(said()).isEmpty();
    clock.advance(Duration.ofSeconds(1));
    assertThat(said()).isEqualTo("faded");
  }
}
