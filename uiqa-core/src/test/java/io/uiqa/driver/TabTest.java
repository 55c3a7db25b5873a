package io.uiqa.driver;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.step.Element;
import io.uiqa.testing.Given;
import io.uiqa.testing.TestApp;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TabTest {
  private static final PageScript PROBE =
      new PageScript(
          """
          const shown = () => document.body.innerText.trim();
          const keyAt = (css) => keyOf(allElements(css)[0]);
          const clientWidth = () => document.documentElement.clientWidth;
          """);
  private static final AtomicInteger PAGES = new AtomicInteger();

  @AutoClose
  private static final TestApp APP =
      new TestApp()
          .file("/api", "text/plain", "data")
          .on("/never", exchange -> waitForTheEnd())
          .on(
              "/stream",
              exchange -> {
                exchange.getResponseHeaders().add("Content-Type", "text/event-stream");
                exchange.sendResponseHeaders(200, 0);
                exchange
                    .getResponseBody()
                    .write("data: hello\n\n".getBytes(StandardCharsets.UTF_8));
                exchange.getResponseBody().flush();
                waitForTheEnd();
              });

  @AutoClose private static final TabPool POOL = newPool("30s");

  /** Closing the app interrupts it. */
  private static void waitForTheEnd() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
  }

  private static TabPool newPool(String pageTimeout) {
    Settings settings =
        Given.settings("threads=1", "pageTimeout=" + pageTimeout, "avoid=.keep-off");
    return new TabPool(
        BrowserOptions.of(settings, Path.of(""), true), new Safety(APP.url("/"), settings));
  }

  private static Url page(String html) {
    String path = "/page" + PAGES.incrementAndGet();
    return APP.page(path, "<body>" + html).url(path);
  }

  private static <R> R on(String html, Function<Tab, R> work) {
    Attempt<R> attempt =
        POOL.<Url, R>map(
                List.of(page(html)),
                (tab, url) -> {
                  tab.open(url, Screen.DESKTOP);
                  return work.apply(tab);
                })
            .get(0);
    if (attempt instanceof Attempt.Failed<R> failed) {
      throw failed.trouble();
    }
    return ((Attempt.Done<R>) attempt).result();
  }

  private static String shown(Tab tab) {
    return tab.call(PROBE, "shown", String.class);
  }

  private static Element describe(Tab tab, String css, List<String> selectors) {
    return tab.describe(List.of(key(tab, css)), selectors).get(key(tab, css));
  }

  private static int key(Tab tab, String css) {
    return tab.call(PROBE, "keyAt", Integer.class, css);
  }

  @Test
  void waitsForDataThatFollowsATimerAndNeverLetsItsTimeOutFireFirst() {
    assertThat(
            TabTest.<String>on(
                """
                <script>setTimeout(() => {
                  const limit = setTimeout(() => document.body.append('timed out'), 100);
                  fetch('/api').then(r => r.text()).then(t => { clearTimeout(limit); setTimeout(() => document.body.append(t), 2000); });
                }, 3000)</script>\
                """,
                TabTest::shown))
        .isEqualTo("data");
  }

  @Test
  void aTimerFindsATransitionAsFarOnAsItsOwnDelay() {
    assertThat(
            TabTest.<String>on(
                """
                <p id=box style="width: 0; transition: width 9s linear"></p>
                <script>
                  box.offsetWidth;
                  box.style.width = '100px';
                  setTimeout(() => box.append(box.offsetWidth), 9000);
                </script>\
                """,
                TabTest::shown))
        .isEqualTo("100");
  }

  @Test
  void aPageThatPollsStreamsAndAnimatesSettles() {
    assertThat(
            TabTest.<String>on(
                """
                <style>@keyframes turn { to { rotate: 1turn } }</style><p style="animation: turn 1s infinite">ready</p>
                <script>
                  new EventSource('/stream'); fetch('/stream');
                  (function poll() { fetch('/api?t=' + Date.now()).then(() => setTimeout(poll, 100)); })();
                  (function draw() { requestAnimationFrame(draw); })();
                </script>\
                """,
                TabTest::shown))
        .isEqualTo("ready");
  }

  @Test
  void followsARedirectByScript() {
    Url target = page("arrived");
    assertThat(
            TabTest.<String>on(
                "<script>setTimeout(() => location.replace('" + target + "'), 500)</script>",
                TabTest::shown))
        .isEqualTo("arrived");
  }

  @Test
  void aResizeWaitsForDebouncedHandlersButLeavesACarouselStill() {
    assertThat(
            TabTest.<String>on(
                """
                <p id=size></p><p id=slide>0</p><script>
                  let wait; addEventListener('resize', () => { clearTimeout(wait); wait = setTimeout(() => size.textContent = innerWidth, 300); });
                  setInterval(() => slide.textContent++, 4000);
                </script>\
                """,
                tab -> {
                  IntStream.range(400, 420)
                      .forEach(width -> tab.resize(Screen.desktop(width, 700)));
                  return shown(tab);
                }))
        .isEqualTo("419\n\n1");
  }

  @Test
  void everyOpeningStartsWithoutStorageAndWithTheSameRandomNumbers() {
    String html =
        """
        <script>
          document.body.append(localStorage.length, sessionStorage.length, document.cookie, ' ', Math.random());
          localStorage.a = sessionStorage.a = 1; document.cookie = 'a=1'; onpagehide = () => localStorage.b = 1;
        </script>\
        """;
    assertThat(TabTest.<String>on(html, TabTest::shown))
        .startsWith("00 0.")
        .isEqualTo(on(html, TabTest::shown));
  }

  @Test
  void aLibraryThatReplacesDateNowDoesNotBreakDates() {
    String html =
        "<script>Date.now = () => new Date(); document.body.append(new Date().getFullYear() >"
            + " 2000)</script>";

    assertThat(TabTest.<String>on(html, TabTest::shown)).isEqualTo("true");
  }

  @Test
  void clicksWithRealInputThroughDialogsButKeepsOffWhatIsAvoided() {
    assertThat(
            TabTest.<String>on(
                """
                <div style="height: 3000px"></div><div class=keep-off><button id=a onclick="this.append('!')">A</button></div>
                <button id=b onclick="alert(1); this.append(event.isTrusted)">B</button>\
                """,
                tab ->
                    tab.click(key(tab, "#a")) + " " + tab.click(key(tab, "#b")) + " " + shown(tab)))
        .isEqualTo("REFUSED DONE A\nBtrue");
  }

  @Test
  void classicScrollbarsTakeUpRoomOnlyWhenAskedFor() {
    List<Integer> widths =
        on(
            "<div style='height: 3000px'></div>",
            tab -> {
              Supplier<Integer> width = () -> tab.call(PROBE, "clientWidth", Integer.class);
              return List.of(width.get(), tab.withClassicScrollbars(width), width.get());
            });
    assertThat(widths).containsExactly(1280, 1265, 1280);
  }

  @Test
  void aSignatureSurvivesGeneratedNamesDataStateAndNewSiblings() {
    Function<Tab, Element> button =
        tab -> describe(tab, "[data-it]", List.of("nav", "footer", "not css(("));
    Element before =
        on(
            "<nav class='Menu_bar__a1B2c'><a data-it class='css-1x2y3z tool mt-2'"
                + " id='item-4711'>One</a></nav>",
            button);
    Element after =
        on(
            "<p></p><nav class='Menu_bar__Zz9x0'><a></a><a data-it class='active css-9k8j7h tool"
                + " mt-4' id='item-4712'>Two</a></nav>",
            button);
    assertThat(after.signature()).isEqualTo(before.signature()).isEqualTo("nav.Menu_bar a.tool");
    assertThat(after.within()).containsExactly("nav");
  }

  @Test
  void aSelectorStepsIntoShadowRootsAndFrames() {
    List<String> selectors =
        on(
            """
            <x-card><template shadowrootmode=open><p>a</p><p data-a>b</p></template></x-card><iframe srcdoc="<b data-b>c</b>"></iframe>\
            """,
            tab ->
                Stream.of("[data-a]", "[data-b]")
                    .map(css -> describe(tab, css, List.of()).selector())
                    .toList());
    assertThat(selectors).containsExactly("x-card >>> p:nth-child(2)", "iframe >>> b");
  }

  @Test
  void aPageThatHangsCostsOnlyItselfAnUnansweredRequestIsNamedAndClosingLeavesNoProcess() {
    POOL.awaitStart();
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    List<ProcessHandle> own;
    try (TabPool impatient = newPool("4s")) {
      List<Attempt<String>> attempts =
          impatient.map(
              List.of(page("<script>for (;;);</script>"), page("<script>fetch('/never')</script>")),
              (tab, url) -> tab.open(url, Screen.DESKTOP).status() + " " + tab.unanswered());
      assertThat(((Attempt.Failed<String>) attempts.get(0)).trouble())
          .hasMessageContaining("4s (pageTimeout)");
      assertThat(attempts.get(1)).isEqualTo(new Attempt.Done<>("200 [" + APP.url("/never") + "]"));
      own =
          ProcessHandle.current()
              .children()
              .filter(child -> !others.contains(child))
              .flatMap(driver -> Stream.concat(Stream.of(driver), driver.descendants()))
              .toList();
    }
    assertThat(own)
        .hasSizeGreaterThan(2)
        .allSatisfy(process -> assertThat(process.onExit()).succeedsWithin(Duration.ofSeconds(30)));
  }
}
