package io.uiqa.explore;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Gap;
import io.uiqa.testing.Members;
import io.uiqa.testing.TestApp;
import java.net.URI;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Apps with more addresses than views. */
class EndlessAppsTest {
  @AutoClose private static final Explored EXPLORED = new Explored();

  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMM-yy", Locale.ENGLISH);

  private static final Map<String, Function<URI, String>> ENDLESS =
      Map.of(
          "calendar", EndlessAppsTest::calendar,
          "pager", EndlessAppsTest::pager,
          "deeper",
              address ->
                  "<h1>" + address.getPath() + "</h1><a href=a/>Down</a> <a href=b/>Aside</a>");

  @BeforeAll
  static void serveAnyAddress() {
    EXPLORED
        .app()
        .on(
            "*",
            exchange -> {
              URI address = exchange.getRequestURI();
              Function<URI, String> page =
                  ENDLESS.get(StringUtils.substringBetween(address.getPath(), "/"));
              boolean exists = page != null && !address.getPath().contains(".");
              TestApp.send(
                  exchange,
                  exists ? 200 : 404,
                  "text/html",
                  exists ? "<!doctype html>" + page.apply(address) : "");
            });
  }

  private static String calendar(URI address) {
    YearMonth month =
        address.getQuery() == null
            ? YearMonth.of(2030, 1)
            : YearMonth.parse(address.getQuery().substring(2), MONTH);
    Function<YearMonth, String> link =
        other -> "<a href=?m=%s>%s</a>".formatted(MONTH.format(other), other.getMonth());
    return "<h1>"
        + month
        + "</h1>"
        + link.apply(month.minusMonths(1))
        + link.apply(month.plusMonths(1));
  }

  /** Its cursors look like no ids. */
  private static String pager(URI address) {
    String cursor = Objects.toString(address.getQuery(), "after=") + "x";
    return "<ul><li>" + cursor + "</ul><a href=?" + cursor + ">Older</a>";
  }

  @ParameterizedTest
  @ValueSource(strings = {"calendar", "pager", "deeper"})
  void anEndlessAppEndsByItself(String name) {
    AppMap map = EXPLORED.map("/" + name + "/", Demand.PAGES);

    assertThat(map.pages()).hasSizeBetween(2, 7);
    assertThat(map.reachedViews()).isOne();
    assertThat(map.isComplete(Gap.Kind.values())).isTrue();
  }

  @Test
  void theFiltersOfAListAreNotTriedInEveryCombination() {
    List<String> words = List.of("red", "green", "blue", "grey", "pink", "tan", "gold", "teal");
    String filters =
        words.stream()
            .flatMap(
                top ->
                    words.stream()
                        .map(
                            side ->
                                "<a href=?top=%1$s&side=%2$s>%1$s %2$s</a> ".formatted(top, side)))
            .collect(Collectors.joining());
    EXPLORED
        .app()
        .on(
            "/f/",
            exchange ->
                Members.html("<nav>" + filters + "</nav><p>" + exchange.getRequestURI())
                    .handle(exchange));

    EXPLORED.map("/f/", Demand.PAGES);

    assertThat(EXPLORED.app().requests())
        .filteredOn(request -> request.startsWith("GET /f/"))
        .hasSizeBetween(8, 32);
  }

  private static void wiki(String context) {
    List<String> names =
        IntStream.range(0, 14).mapToObj(at -> "Topic" + (char) ('A' + at)).toList();
    String menu =
        names.stream()
            .map("<a href=wiki?page=%1$s>%1$s</a> "::formatted)
            .collect(Collectors.joining());
    EXPLORED
        .app()
        .page(context, "<nav>" + menu + "</nav><a href=edit>Edit</a>")
        .page(context + "edit", "<textarea aria-label=Text></textarea>")
        .on(
            context + "wiki",
            exchange -> {
              String name = exchange.getRequestURI().getQuery().substring(5);
              String own =
                  "<div class=%1$s><table><tr><td>%1$s</table></div>"
                      .formatted(name.toLowerCase(Locale.ROOT));
              Members.html(
                      "<nav>"
                          + menu
                          + "</nav><article><p>"
                          + "Words about it. ".repeat(40)
                          + "</p>"
                          + own
                          + "</article>")
                  .handle(exchange);
            });
  }

  @Test
  void pagesOfOneStructureAreOneViewWhateverTheirTextHolds() {
    wiki("/w/");

    AppMap map = EXPLORED.map("/w/", Demand.PAGES, "samplesPerTemplate=2");

    assertThat(Explored.paths(map))
        .containsExactly("/", "/wiki?page=TopicA", "/edit", "/wiki?page=TopicB");
    assertThat(map.knownViews()).isEqualTo(3);
  }

  @Test
  void maxPagesGoesToNewViewsFirst() {
    wiki("/m/");

    assertThat(Explored.paths(EXPLORED.map("/m/", Demand.PAGES, "maxPages=3")))
        .containsExactly("/", "/wiki?page=TopicA", "/edit");
  }

  @Test
  void aPageWithAStoredScreenshotIsNeverSampledAway() {
    wiki("/s/");
    Demand demand = new Demand(0, false, false, false, "/wiki?page=TopicK"::equals, List.of());

    assertThat(Explored.paths(EXPLORED.map("/s/", demand)))
        .contains("/wiki?page=TopicK")
        .hasSize(6);
  }

  @Test
  void onePageUnderTwoAddressesIsOneState() {
    EXPLORED
        .app()
        .page("/t/", "<a href=old>Old</a> <a href=new>New</a>")
        .page("/t/old", "<h1>Plans</h1>")
        .page("/t/new", "<h1>Plans</h1>");

    AppMap map = EXPLORED.map("/t/", Demand.PAGES);

    assertThat(Explored.paths(map)).containsExactly("/", "/old");
    assertThat(map.notChecked(Gap.Kind.values()))
        .containsExactly(new NotChecked("/new", "Shows the same as /old"));
  }

  @Test
  void aWindowIdIsNoPartOfAName() {
    for (String name : List.of("", "one", "two")) {
      EXPLORED
          .app()
          .on(
              "/i/" + name,
              exchange ->
                  Members.html(
                          "<h1>Page %s</h1><a href=one?pane=%2$s>One</a> <a href=two?pane=%2$s&sort=up>Two</a>"
                              .formatted(name, UUID.randomUUID()))
                      .handle(exchange));
    }

    assertThat(Explored.paths(EXPLORED.map("/i/", Demand.PAGES)))
        .containsExactly("/", "/one", "/two?sort=up");
  }

  @Test
  void aSharedHeaderIsTriedOnceAndADialogIsNoPage() {
    String header =
        "<header><button onclick=\"fetch('news'); box.showModal()\">News</button><a href=a>A</a> <a"
            + " href=b>B</a></header><dialog id=box>Nothing new</dialog>";
    Stream.of("", "a", "b")
        .forEach(
            name ->
                EXPLORED
                    .app()
                    .page("/h/" + name, header + "<section class=part" + name + ">" + name));

    AppMap map = EXPLORED.map("/h/", Explored.READING, "maxPages=3");

    assertThat(Explored.paths(map)).containsExactly("/", "/a", "/b");
    assertThat(map.isComplete(Gap.Kind.values())).isTrue();
    assertThat(map.openedOn(map.pages().get(0))).hasSize(1);
    assertThat(EXPLORED.app().requests()).containsOnlyOnce("GET /h/news");
  }

  @Test
  void aViewerOfTheApiAndADatabaseConsoleAreNotTheApp() {
    EXPLORED
        .app()
        .page("/v/", "<a href=docs>API</a> <a href=db>Data</a> <a href=client>Client</a>")
        .file("/v/spec", "application/json", "{\"openapi\": \"3.0.3\", \"paths\": {\"/lots\": {}}}")
        .page(
            "/v/docs",
            "<body><script>fetch('spec').then(r => r.json()).then(d =>"
                + " document.body.append(Object.keys(d.paths)))</script>")
        .page("/v/client", "<h1>Calls the API</h1><script>fetch('spec')</script>")
        .page("/v/db", "<input aria-label=URL value=jdbc:h2:mem:test>");

    AppMap map = EXPLORED.map("/v/", Demand.PAGES);

    assertThat(Explored.paths(map)).containsExactly("/", "/client");
    assertThat(map.apiLeads().documents()).containsExactly(EXPLORED.app().url("/v/spec"));
    assertThat(Explored.paths(EXPLORED.map("/v/", Demand.PAGES, "pages=docs", "crawl=true")))
        .contains("/docs");
  }
}
