package io.uiqa.explore;

import static io.uiqa.testing.Given.settings;
import static io.uiqa.testing.Members.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.config.Written;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.step.Step;
import io.uiqa.testing.Members;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JourneyTest {
  private static final String CART =
      """
      <style>@media (max-width: 600px) { #pay { display: none } }</style>
      <input id=code><select id=size><option>Small<option value=l>Large</select>
      <button id=pay>Pay</button><button id=off disabled>Later</button><button id=drop>Delete</button>
      <script>
        pay.onclick = () => setTimeout(() => {
          history.replaceState(null, '', `?${code.value}-${size.value}-${sessionStorage.seen}`);
          document.body.innerHTML = '<p class=paid>Thanks';
        }, 8000);
      </script>
      """;
  private static final List<Map<String, ?>> PAY =
      List.of(
          Map.of("open", "/"),
          Map.of("open", "cart"),
          Map.of("fill", Map.of("selector", "#code", "value", "SPRING")),
          Map.of("select", Map.of("selector", "#size", "value", "Large")),
          Map.of("click", "#pay"),
          Map.of("waitFor", ".paid"));

  @AutoClose
  private static final TestApp APP =
      new TestApp().page("/", "<script>sessionStorage.seen = 'home'</script>").page("/cart", CART);

  @AutoClose
  private static final TabPool TABS =
      new TabPool(
          BrowserOptions.of(settings("threads=2"), Path.of(""), true),
          new Safety(APP.url("/"), settings()));

  private static Map<String, ?> journey(String name, List<Map<String, ?>> steps) {
    return Map.of("name", name, "steps", steps);
  }

  private static AppMap discover(Map<String, ?> parameters, Object... journeys) {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("journeys", List.of(journeys));
    Settings settings = new Settings(Written.of(all), Parameters.ALL);
    Url base = APP.url("/");
    return Explored.map(base, settings, Demand.PAGES, TABS, new ArrayList<>());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aJourneyIsAPageThatOpensOnAnyScreenWithTheClockRunningOrStopped(boolean stopped) {
    AppMap site = discover(Map.of(), journey("pay", PAY));
    assertThat(site.pages()).extracting(Page::path).containsExactly("/", "/#journey=pay");
    Page page = site.pages().get(1);
    assertThat(page.steps())
        .containsExactly(
            new Step("open", "", "/"),
            new Step("open", "", "cart"),
            new Step("fill", "#code", ""),
            new Step("select", "#size", ""),
            new Step("click", "#pay", ""),
            new Step("wait", ".paid", ""));
    Screen narrow = new Screen(360, 640, 2, true);
    TABS.inNewTab(
        tab -> {
          if (stopped) {
            tab.clock().stop();
          }
          assertThat(Explored.openerOf(site).open(tab, page, narrow)).isEmpty();
          assertThat(tab.screen()).isEqualTo(narrow);
          return assertThat(tab.url()).hasValue(APP.url("/cart?SPRING-l-home"));
        });
  }

  @Test
  void pagesCanNameOneJourneyAlone() {
    Map<String, ?> look = journey("look", List.of(Map.of("open", "/cart")));
    assertThat(discover(Map.of("pages", "/cart#journey=look"), journey("pay", PAY), look).pages())
        .extracting(Page::path)
        .containsExactly("/cart#journey=look");
    assertThatThrownBy(() -> discover(Map.of("pages", "/cart#journey=lok"), look))
        .hasMessageContaining("Did you mean 'look'?");
  }

  @ParameterizedTest
  @CsvSource({
    "click, #gone, Nothing visible matches it",
    "waitFor, .paid, Nothing visible matches it",
    "click, #off, It stays disabled",
    "click, #drop, allowDestructive",
    "open, /gone, HTTP 404"
  })
  void aFailingStepIsNamedWithItsJourney(String verb, String target, String reason) {
    Map<String, ?> broken =
        journey("broken", List.of(Map.of("open", "/cart"), Map.of(verb, target)));
    assertThatThrownBy(() -> discover(Map.of(), broken))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll(
            "The journey 'broken' stops at step 2 (%s %s)".formatted(verb, target), reason);
  }

  @Test
  void aValueThatIsNotTakenIsNotQuoted() {
    Map<String, ?> select = Map.of("select", Map.of("selector", "#size", "value", "Huge"));
    assertThatThrownBy(
            () -> discover(Map.of(), journey("big", List.of(Map.of("open", "/cart"), select))))
        .hasMessageContaining("step 2 (select #size). It does not take the value")
        .hasMessageNotContaining("Huge");
  }

  @Test
  void aSessionThatIsLostOnTheWayIsRenewed() {
    Members members = new Members();
    APP.page("/login", Members.FORM)
        .on("/session", members.byCookie("/", "login"))
        .on("/mine", members.only(html("<h1>Mine</h1>"), Members.redirect("login")));
    AppMap site =
        discover(
            Map.of(
                "pages",
                "/#journey=mine",
                "threads",
                1,
                "login",
                Map.of("page", "login", "username", "ada", "password", Members.PASSWORD)),
            journey(
                "mine",
                List.of(Map.of("open", "/"), Map.of("open", "mine"), Map.of("waitFor", "h1"))));
    members.endSessions();
    TABS.inNewTab(
        tab -> {
          assertThat(Explored.openerOf(site).open(tab, site.pages().get(0))).isEmpty();
          return assertThat(tab.url()).hasValue(APP.url("/mine"));
        });
    assertThat(members.attempts()).isEqualTo(2);
  }
}
