package io.uiqa.explore;

import static io.uiqa.testing.Given.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Gap;
import io.uiqa.model.map.Page;
import io.uiqa.model.safety.Safety;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Each test has a context path of its own on one server, so that all share one browser. */
class ExplorerTest {
  @AutoClose private static final TestApp APP = new TestApp();

  @AutoClose
  private static final TabPool TABS =
      new TabPool(
          BrowserOptions.of(settings("threads=2"), Path.of(""), true),
          new Safety(APP.url("/"), settings("avoid=.ad")));

  private final List<String> log = new ArrayList<>();

  private AppMap discover(String context, String... entries) {
    Settings settings = settings(entries);
    Url base = APP.url(context);
    return Explored.map(base, settings, Demand.PAGES, TABS, log);
  }

  private static String links(String... targets) {
    return Stream.of(targets).map("<a href='%s'>Go</a>"::formatted).collect(Collectors.joining());
  }

  private static List<String> paths(AppMap site) {
    return site.pages().stream().map(Page::path).toList();
  }

  private static List<Optional<String>> open(AppMap site) {
    return TABS.map(site.pages(), Explored.openerOf(site)::open).stream()
        .map(attempt -> ((Attempt.Done<Optional<String>>) attempt).result())
        .toList();
  }

  @Test
  void linksAreFollowedBreadthFirstAlsoFromShadowRootsFramesAndTheSitemap() {
    APP.page(
            "/a/",
            links("one", "index.html", "one#top", "#", "mailto:a@b.example")
                + "<div><template shadowrootmode=open>"
                + links("shadow")
                + "</template></div><iframe src=frame></iframe>")
        .page("/a/frame", links("framed"))
        .page("/a/one", links("deep", "./"))
        .file(
            "/a/sitemap.xml",
            "text/xml",
            "<urlset><url><loc>https://shop.example/listed</loc></url></urlset>");
    Stream.of("shadow", "framed", "deep", "listed").forEach(name -> APP.page("/a/" + name, name));
    AppMap site = discover("/a/");
    assertThat(paths(site)).containsExactly("/", "/one", "/shadow", "/framed", "/listed", "/deep");
    assertThat(site.notChecked(Gap.Kind.values())).isEmpty();
    assertThat(site.isComplete(Gap.Kind.values())).isTrue();
    assertThat(APP.requests()).containsOnlyOnce("GET /a/one");
    assertThat(log).endsWith("DEBUG Page /deep").contains("INFO Found 6 pages");
  }

  @Test
  void whatIsNoPageIsListedWithItsReason() {
    APP.page(
            "/b/",
            links("gone", "data", "old", "admin", "secret", "?ref=x")
                + "<a href=bye>Sign out</a><p class=ad>"
                + links("ad"))
        .file("/b/data", "application/json", "{}")
        .redirect("/b/old", "new")
        .page("/b/new", "New")
        .redirect("/b/admin", "door?next=admin")
        .page("/b/door", "<input type=password>")
        .status("/b/secret", 403);
    AppMap site = discover("/b/", "avoid=.ad");
    assertThat(paths(site)).containsExactly("/", "/door", "/new");
    assertThat(site.notChecked(Gap.Kind.values()))
        .containsExactlyInAnyOrder(
            new NotChecked("/gone", "Answers with HTTP 404 (found in /)"),
            new NotChecked("/data", "Is application/json, not HTML (found in /)"),
            new NotChecked("/old", "Redirects to /new"),
            new NotChecked("/admin", "Redirects to the sign-in page"),
            new NotChecked("/secret", "Needs a signed-in user (HTTP 403) (found in /)"),
            new NotChecked("/?ref=x", "Shows the same as /"),
            new NotChecked("/bye", "It looks as if it signs out, and allowDestructive is not set"),
            new NotChecked("/ad", "Its link matches a selector in avoid"));
    assertThat(APP.requests()).doesNotContain("GET /b/bye", "GET /b/ad");
  }

  @Test
  void hashRoutesArePagesAndAnchorsAreNot() {
    APP.page(
        "/c/",
        links("#/one", "#!/two", "#three", "#view", "#/logout")
            + "<p id=view></p><script>(onhashchange = () => view.textContent ="
            + " location.hash)()</script>");
    AppMap site = discover("/c/");
    assertThat(paths(site)).containsExactly("/", "/#/one", "/#!/two", "/#three");
    assertThat(open(site)).containsOnly(Optional.empty());
  }

  @Test
  void linksThatOnlyLookLikeRoutesCostFewLoadsOrNone() {
    String icons = links(IntStream.range(0, 20).mapToObj(i -> "#/icon" + i).toArray(String[]::new));
    APP.page("/m/", icons)
        .page(
            "/n/", icons + "<script>onpopstate = () => {}; document.body.id = Date.now()</script>");
    assertThat(paths(discover("/m/"))).containsExactly("/");
    assertThat(APP.requests()).containsOnlyOnce("GET /m/");
    assertThat(paths(discover("/n/"))).containsExactly("/");
    // The page, eight of its routes, and the page on a phone.
    assertThat(APP.requests()).filteredOn("GET /n/"::equals).hasSize(10);
  }

  @Test
  void routesBehindControlsAreFoundWithoutAWrite() {
    String app =
        """
        <nav><button onclick="go('one')">One</button>
          <button onclick="more.hidden = false">More</button>
          <ul id=more role=menu hidden><li role=menuitem onclick="go('two')">Two</li><li role=menuitem onclick="go('three')">Three</li></ul>
          <button onclick="fetch('save', {method: 'POST'})">Save</button>
          <button onclick="fetch('boom')">Delete all</button></nav>
        <div style="cursor: pointer" id=card>Card</div><p id=view></p>
        <script>
          (onpopstate = () => view.textContent = location.pathname)();
          const go = (route) => { history.pushState(0, '', route); onpopstate(); };
          card.addEventListener('click', () => go('card'));
        </script>
        """;
    Stream.of("", "one", "two", "three", "card").forEach(route -> APP.page("/d/" + route, app));
    AppMap site = discover("/d/");
    assertThat(paths(site)).containsExactlyInAnyOrder("/", "/one", "/two", "/three", "/card");
    assertThat(APP.requests()).doesNotContain("POST /d/save", "GET /d/boom");
    assertThat(site.notChecked(Gap.Kind.values()))
        .extracting(NotChecked::subject)
        .containsExactly("The control \"Delete all\"");
  }

  @Test
  void aLinkThatAppearsAfterALateRequestAndATimerIsFound() {
    APP.page("/o/late", "Late")
        .page(
            "/o/",
            """
            <p>Loading</p><script>
              const show = () => document.body.innerHTML = '<a href=late>Late</a>';
              const load = () => fetch('late').then(() => setTimeout(show, 300));
              setTimeout(() => new ResizeObserver(load).observe(document.body), 50);
            </script>
            """);
    assertThat(paths(discover("/o/"))).containsExactly("/", "/late");
  }

  @Test
  void nothingIsClickedOnNamedPagesWhenNoAuditNeedsTheirControls() {
    APP.page("/e/", "<nav><button onclick=\"fetch('clicked')\">Menu</button></nav>");

    assertThat(paths(discover("/e/", "pages=/"))).containsExactly("/");
    assertThat(APP.requests()).doesNotContain("GET /e/clicked");
  }

  @Test
  void recordsAreSampledAndHandMadePagesAreNot() {
    List<String> names = List.of("a", "b", "c", "d", "e", "f", "g", "h");
    APP.page(
        "/f/",
        names.stream()
            .map(name -> links("blog/" + name, "theme/" + name))
            .collect(Collectors.joining()));
    for (String name : names) {
      APP.page(
          "/f/blog/" + name,
          "<article><h1>" + name + "</h1>" + "<p>Text</p>".repeat(1 + names.indexOf(name)));
      APP.page("/f/theme/" + name, "<div class=" + name + ">Text</div>");
    }
    List<String> paths = paths(discover("/f/"));
    assertThat(paths)
        .filteredOn(path -> path.startsWith("/blog"))
        .containsExactly("/blog/a", "/blog/b", "/blog/h");
    assertThat(paths).filteredOn(path -> path.startsWith("/theme")).hasSize(8);
  }

  @Test
  void maxPagesCutsTheCrawlShortWithAWarning() {
    APP.page("/g/", links("one", "two")).page("/g/one", "1").page("/g/two", "2");
    AppMap site = discover("/g/", "maxPages=2");
    assertThat(paths(site)).containsExactly("/", "/one");
    assertThat(site.isComplete(Gap.Kind.values())).isFalse();
    assertThat(site.notChecked(Gap.Kind.values()))
        .containsExactly(new NotChecked("/two", "Beyond maxPages (2)"));
    assertThat(log).anyMatch(line -> line.startsWith("WARN The crawl stopped at maxPages"));
    assertThat(discover("/g/", "maxPages=3").isComplete(Gap.Kind.values())).isTrue();
  }

  @Test
  void aStartPageThatIsNotIncludedStillGivesItsLinks() {
    APP.page("/h/", links("docs/a", "shop")).page("/h/docs/a", "a");
    assertThat(paths(discover("/h/", "includes=/docs/**"))).containsExactly("/docs/a");
    assertThat(APP.requests()).doesNotContain("GET /h/shop");
  }

  @Test
  void namedPagesAreTakenWithoutLoadingAnythingUnlessCrawlIsSet() {
    APP.page("/i/one", links("two")).page("/i/two", "2");
    assertThat(paths(discover("/i/", "pages=one,/one"))).containsExactly("/one");
    assertThat(APP.requests()).noneMatch(request -> request.contains("/i/"));
    assertThat(paths(discover("/i/", "pages=one", "crawl=true"))).containsExactly("/one", "/two");
  }

  @Test
  void aNamedPageMayRedirectButNotToSignInOrToAnotherNamedPage() {
    APP.redirect("/j/", "home")
        .page("/j/home", "Home")
        .redirect("/j/admin", "login")
        .page("/j/login", "Who?")
        .redirect("/j/old", "new")
        .page("/j/new", "New");
    assertThat(open(discover("/j/", "pages=/,admin,old,new")))
        .containsExactly(
            Optional.empty(),
            Optional.of("Redirects to the sign-in page"),
            Optional.of("Redirects to /new"),
            Optional.empty());
  }

  @Test
  void aNamedPageOrAStartThatDoesNotLoadIsAnErrorWithACure() {
    assertThatThrownBy(() -> open(discover("/k/", "pages=gone")))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll("/k/gone", "HTTP 404", "the paths in pages");
    assertThatThrownBy(() -> discover("/k/"))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll("HTTP 404", "context path");
    assertThatThrownBy(() -> discover("/k/", "pages=a", "avoid=/a"))
        .hasMessageContaining("'/a' in avoid");
  }

  @Test
  void aStartThatRedirectsToAnotherOriginSaysSoAndStaysAway() {
    try (TestApp foreign = new TestApp()) {
      APP.redirect("/l/", foreign.url("/sso"));
      assertThatThrownBy(() -> discover("/l/"))
          .isInstanceOf(UiqaException.class)
          .hasMessageContainingAll("appOrigins", foreign.url("").origin());
      assertThat(foreign.requests()).isEmpty();
    }
  }

  @Test
  void aPageThatHangsOnAClickIsKeptAndItsRoutesAreListedAsNotChecked() {
    APP.page("/hangs/", "<button onclick='for (;;); location = 0'>Reports</button>");
    Settings settings = settings("threads=1", "pageTimeout=4s");
    Url base = APP.url("/hangs/");
    Safety safety = new Safety(base, settings);

    try (TabPool impatient = new TabPool(BrowserOptions.of(settings, Path.of(""), true), safety)) {
      AppMap site = Explored.map(base, settings, Demand.PAGES, impatient, log);

      assertThat(paths(site)).containsExactly("/");
      assertThat(site.notChecked(Gap.Kind.values()))
          .map(NotChecked::subject)
          .containsExactly("What \"Reports\" on / leads to");
      assertThat(site.isComplete(Gap.Kind.values())).isFalse();
    }
  }
}
