package io.uiqa.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.config.Secret;
import io.uiqa.model.network.Connection;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.SiteData;
import io.uiqa.testing.Given;
import io.uiqa.testing.OneTab;
import io.uiqa.testing.TestApp;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoadingTest {
  @AutoClose private static final OneTab BROWSER = new OneTab(Given.settings());

  private final Tab tab = BROWSER.tab();
  private final TestApp app = BROWSER.app();

  @BeforeEach
  void restore() {
    tab.restore();
  }

  private List<String> requestsOf(Runnable work) {
    int earlier = app.requests().size();
    work.run();
    return app.requests().stream()
        .skip(earlier)
        .map(line -> line.substring("GET ".length()))
        .filter(path -> !path.equals("/"))
        .toList();
  }

  @Test
  void staticFilesAreKeptForOneUserAndNothingElseIs() {
    Map<String, Map<String, String>> scripts =
        Map.of(
            "/plain.js", Map.of(),
            "/dated.js", Map.of("Cache-Control", "no-store", "ETag", "\"1\""),
            "/made.js", Map.of("Cache-Control", "no-store"),
            "/cookie.js", Map.of("Set-Cookie", "a=1"),
            "/varies.js", Map.of("Vary", "Cookie"),
            "/token", Map.of());
    scripts.forEach(
        (path, headers) ->
            app.on(
                path,
                exchange -> {
                  headers.forEach(exchange.getResponseHeaders()::set);
                  TestApp.send(exchange, 200, "text/javascript", "o.value++");
                }));
    String html =
        scripts.keySet().stream()
            .map("<script src=%s></script>"::formatted)
            .collect(Collectors.joining("", "<output id=o>0</output>", ""));
    Runnable load = () -> BROWSER.show(html);
    load.run();
    // The first load has shown which file sets a cookie.
    load.run();

    assertThat(requestsOf(load))
        .containsExactlyInAnyOrder("/made.js", "/cookie.js", "/varies.js", "/token");
    assertThat(BROWSER.property("#o", "value")).isEqualTo("6");
    SiteData other = SiteData.NONE.withCookie(app.url("/").origin(), "user", new Secret("other"));
    assertThat(requestsOf(() -> tab.open(app.url("/"), Screen.DESKTOP, other))).hasSize(6);
    load.run();
    tab.network().useCache(false);
    assertThat(requestsOf(load)).hasSize(6);
  }

  @Test
  void aKeptFileFailsWithoutAConnectionAsOneThatWasNeverLoaded() {
    app.file("/late.js", "text/javascript", "");
    BROWSER.show("<script src=/late.js></script>");
    BROWSER.show("");
    tab.network().connect(Connection.OFFLINE);

    assertThat(
            tab.evaluate(
                """
                new Promise((done) => document.body.append(Object.assign(document.createElement("script"),
                  { src: "/late.js", onload: () => done("loaded"), onerror: () => done("failed") })))
                """,
                String.class))
        .isEqualTo("failed");
  }

  @Test
  void aDocumentThatAnErrorPageReplacesMidCallNeverLacksItsScripts() {
    app.on("/dead", HttpExchange::close);
    for (int round = 0; round < 6; round++) {
      BROWSER.show("<p>Alive");
      int document = tab.document();
      tab.evaluate("void location.assign('/dead'), 0", Integer.class);
      for (int calls = 0, after = 0; after < 2; calls++) {
        PageScript fresh =
            new PageScript("const count%d = () => allElements('html').length;".formatted(calls));
        try {
          assertThat(tab.call(fresh, "count" + calls, Integer.class)).isEqualTo(1);
          after += document == tab.document() ? 0 : 1;
        } catch (PageTrouble trouble) {
          assertThat(trouble.kind()).as(trouble.reason()).isEqualTo(PageTrouble.Kind.NAVIGATED);
        }
        assertThat(calls).isLessThan(5000);
      }
    }
  }

  @Test
  void noTickComesBetweenTheRequestOfATickAndItsAnswer() {
    app.file("/data", "text/plain", "fern");
    BROWSER.show(
        """
        <output id=o></output><script>
          let ticks = 0;
          const ask = {
            12: (done) => fetch("/data?fetch").then(done),
            18: (done) => {
              const request = Object.assign(new XMLHttpRequest(), { onload: done });
              request.open("GET", "/data?xhr");
              request.send();
            },
          };
          setInterval(() => ask[++ticks]?.(() => (o.value += ` ${ticks}`)), 50);
        </script>
        """);

    assertThat(BROWSER.property("#o", "value")).isEqualTo(" 12 18");
  }

  @Test
  void whatAPageReadsFromItsDatabaseIsWaitedForAndItsTimeLimitDoesNotRunOut() {
    BROWSER.show(
        """
        <output id=o></output><script>
          const limit = setTimeout(() => (o.value = "timed out"), 100);
          const opening = indexedDB.open("notes");
          opening.onupgradeneeded = () => opening.result.createObjectStore("notes").put("fern", 1);
          opening.onsuccess = () => {
            opening.result.transaction("notes").objectStore("notes").get(1).onsuccess = (event) => {
              clearTimeout(limit);
              o.value += event.target.result;
            };
          };
        </script>
        """);

    assertThat(BROWSER.property("#o", "value")).isEqualTo("fern");
  }
}
