package io.uiqa.model.safety;

import static io.uiqa.testing.Given.settings;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Settings;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Counts what reaches two servers from a real browser. A script runs on a click; in it {@code HERE}
 * is a path of the app, and {@code ABROAD} the same path on the other server.
 */
class GuardedBrowserTest {
  private static final PageScript PROBE =
      new PageScript(
          """
          const button = () => keyOf(document.querySelector("button"));
          const finished = async () => {
            while (!document.title) await nextFrame();
            return document.title;
          };
          """);
  private static final String PAGE =
      """
      <button>Go</button><iframe name=inner></iframe>
      <script>
        const [HERE, ABROAD] = ["%s", "%s"];
        const post = { method: "POST", mode: "no-cors", body: "a=1" };
        const add = (html) => document.body.appendChild(document.createRange().createContextualFragment(html).firstChild);
        const form = (action, target = "", fields = "") => add(`<form method=post action="${action}" target="${target}">${fields}</form>`).submit();
        const ended = (thing) => new Promise((done) => thing.onload = thing.onerror = thing.onclose = thing.onmessage = done);
        const inWorker = (code) => ended(new Worker(URL.createObjectURL(new Blob([`${code}.finally(() => postMessage(0))`]))));
        document.querySelector("button").onclick = async () => {
          try { await (%s); } catch (error) { if (error.name !== "TypeError") return document.title = error; }
          await fetch("/done");
          document.title = "done";
        };
      </script>
      """;
  private static final AtomicInteger CASES = new AtomicInteger();

  @AutoClose private static final TestApp APP = new TestApp().file("/done", "text/plain", "done");
  @AutoClose private static final TestApp FOREIGN = new TestApp();
  @AutoClose private static final TabPool USUAL = pool();
  @AutoClose private static final TabPool STRICT = pool("blockThirdParty=true", "readOnly=true");

  private final String path = "/case" + CASES.incrementAndGet() + "/";

  private static TabPool pool(String... entries) {
    Settings settings = settings(entries);
    return new TabPool(
        BrowserOptions.of(settings("threads=1"), Path.of(""), true),
        new Safety(APP.url("/"), settings));
  }

  private void click(TabPool pool, boolean refuseWrites, String script) {
    APP.page("/page", PAGE.formatted(APP.url(path), FOREIGN.url(path), script))
        .redirect(path + "away", FOREIGN.url(path))
        .on(
            path + "forward",
            exchange -> {
              exchange.getResponseHeaders().set("Location", FOREIGN.url(path).toString());
              exchange.sendResponseHeaders(307, -1);
            });
    List<Attempt<String>> attempts =
        pool.map(
            List.of(APP.url("/page")),
            (tab, url) -> {
              tab.open(url, Screen.DESKTOP);
              if (refuseWrites) {
                tab.refuseWrites();
              }
              tab.click(tab.call(PROBE, "button", Integer.class));
              String outcome = tab.call(PROBE, "finished", String.class);
              // Leaving the page sets off what it sends as it unloads.
              tab.open(APP.url("/done"), Screen.DESKTOP);
              return outcome;
            });
    assertThat(attempts).containsExactly(new Attempt.Done<>("done"));
  }

  private List<String> reached(TestApp server) {
    return server.requests().stream()
        .filter(request -> request.contains(path))
        .map(request -> request.replace(path, "/"))
        .toList();
  }

  @Test
  void ordinaryWritesToTheAppAndReadsFromElsewhereGoThrough() {
    click(
        USUAL,
        false,
        "fetch(HERE, post).then(() => ended(add(`<img src=${ABROAD}a.png>`))).then(() => ended(new"
            + " WebSocket(ABROAD + 'ws')))");
    assertThat(reached(APP)).containsExactly("POST /");
    assertThat(reached(FOREIGN)).containsExactly("GET /a.png", "GET /ws");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "add(`<a href=${ABROAD}>`).click()",
        "add(`<a href=${ABROAD} target=_blank>`).click()",
        "location.assign(HERE + 'away')",
        "open(ABROAD) && 0",
        "open(ABROAD, '', 'noopener')",
        "form(ABROAD)",
        "form(ABROAD, 'inner')",
        "form(ABROAD, '_blank')",
        "fetch(ABROAD, post)",
        "fetch(HERE + 'forward', post)",
        "navigator.sendBeacon(ABROAD, 'a')",
        "onpagehide = () => navigator.sendBeacon(ABROAD, 'a')",
        "inWorker(`fetch('${ABROAD}', ${JSON.stringify(post)})`)"
      })
  void noVisitAndNoWriteReachesAForeignOrigin(String script) {
    click(USUAL, false, script);
    assertThat(reached(FOREIGN)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fetch(HERE, {method: 'DELETE'})",
        "fetch(HERE, {method: 'POST', headers: {'X-HTTP-Method-Override': 'PUT'}})",
        "form(HERE, '', '<input name=_method value=delete>')",
        "fetch(HERE, {method: 'POST', body: new Blob(['_method=DELETE'])})",
        "fetch(HERE, {method: 'POST', body: new FormData(add('<form><input type=file name=f><input"
            + " name=_method value=put>'))})",
        "location.assign(HERE + 'logout')",
        "ended(add(`<link rel=prefetch href=${HERE}logout>`))",
        "add(`<script type=speculationrules>{\"prefetch\": [{\"urls\":"
            + " [\"${HERE}logout\"]}]}<\\/script>`)"
      })
  void nothingDestructiveReachesTheApp(String script) {
    click(USUAL, false, script);
    assertThat(reached(APP)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fetch(HERE, post)",
        "form(HERE)",
        "form(HERE, 'inner')",
        "form(HERE, '_blank')",
        "navigator.sendBeacon(HERE, 'a')",
        "onpagehide = () => navigator.sendBeacon(HERE, 'a')",
        "inWorker(`fetch('${HERE}', ${JSON.stringify(post)})`)"
      })
  void noWriteLeavesUnderReadOnlyOrFromATabThatRefusesWrites(String script) {
    click(STRICT, false, script);
    assertThat(reached(APP)).as("under readOnly").isEmpty();
    click(USUAL, true, script);
    assertThat(reached(APP)).as("from a tab that refuses writes").isEmpty();
  }

  @Test
  void aServiceWorkerAnswersToThePolicyToo() {
    APP.file(
        "/worker.js",
        "text/javascript",
        """
        oninstall = (event) => event.waitUntil(Promise.allSettled([
          fetch('%1$s'), fetch('%1$s', {method: 'DELETE'}), fetch('%2$s', {method: 'POST', mode: 'no-cors'})]));
        """
            .formatted(APP.url(path), FOREIGN.url(path)));
    click(
        USUAL,
        false,
        "navigator.serviceWorker.register('/worker.js').then(() => navigator.serviceWorker.ready)");
    assertThat(reached(APP)).containsExactly("GET /");
    assertThat(reached(FOREIGN)).isEmpty();
  }

  @Test
  void readOnlySendsAGraphQlQueryAndListsTheMutation() {
    STRICT.takeRefusals();
    click(
        STRICT,
        false,
        "Promise.allSettled(['query', 'mutation'].map((kind) => fetch(HERE + kind, {method: 'POST',"
            + " body: JSON.stringify({query: kind + '{a}'})})))");
    assertThat(reached(APP)).containsExactly("POST /query");
    assertThat(STRICT.takeRefusals())
        .contains(
            new NotChecked("POST " + path + "mutation", "It is a write, and readOnly is set"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ended(add(`<img src=${ABROAD}>`))",
        "ended(add(`<img src=${HERE}away>`))",
        "add(`<iframe src=${ABROAD}></iframe>`)",
        "fetch(ABROAD)",
        "ended(new EventSource(ABROAD))",
        "ended(new WebSocket(ABROAD))",
        "inWorker(`new Promise((done) => new WebSocket('${ABROAD}').onclose = done)`)"
      })
  void blockThirdPartyLetsNothingReachAForeignOrigin(String script) {
    click(STRICT, false, script);
    assertThat(reached(FOREIGN)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWriteThatIsHeldUnsentStaysSoWhenItsTabOrItsBrowserEnds(boolean tabEndsFirst) {
    APP.page(
        "/page", "<script>fetch('%s', {method: 'POST', keepalive: true})</script>".formatted(path));
    try (TabPool pool = pool()) {
      List<Attempt<Boolean>> held =
          pool.map(
              List.of(APP.url("/page")),
              (tab, url) -> {
                tab.network()
                    .follow(request -> request.writes() ? Treatment.HOLD_UNSENT : Treatment.PASS);
                tab.open(url, Screen.DESKTOP);
                boolean holds = tab.network().exchanges().stream().anyMatch(Exchange::isHeld);
                tab.network().reset();
                if (tabEndsFirst) {
                  tab.close();
                }
                return holds;
              });
      assertThat(held).containsExactly(new Attempt.Done<>(true));
    }
    click(USUAL, false, "0");

    assertThat(reached(APP)).isEmpty();
  }
}
