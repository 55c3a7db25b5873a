package io.uiqa.explore;

import static io.uiqa.testing.Given.settings;
import static io.uiqa.testing.Members.FORM;
import static io.uiqa.testing.Members.PASSWORD;
import static io.uiqa.testing.Members.html;
import static io.uiqa.testing.Members.redirect;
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
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Safety;
import io.uiqa.testing.Members;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test has a context path of its own. The browser that they share is under readOnly. */
class SignInTest {
  private static final Optional<String> SHOWN = Optional.empty();

  @AutoClose private static final TestApp APP = new TestApp();
  @AutoClose private static final TestApp SERVICE = new TestApp();

  @AutoClose
  private static final TabPool TABS =
      new TabPool(
          BrowserOptions.of(settings("threads=2"), Path.of(""), true),
          new Safety(APP.url("/"), settings("readOnly=true", "appOrigins=" + SERVICE.url("/"))));

  private final Members members = new Members();

  @BeforeEach
  void forgetRefusals() {
    TABS.takeRefusals();
  }

  private static AppMap discover(String context, String... entries) {
    Settings settings =
        settings(
            Stream.concat(
                    Stream.of(
                        "login.page=login", "login.username=ada", "login.password=" + PASSWORD),
                    Stream.of(entries))
                .toArray(String[]::new));
    Url base = APP.url(context);
    return Explored.map(base, settings, Demand.PAGES, TABS, new ArrayList<>());
  }

  /** An app that renders on the server, and sends strangers to its sign-in page. */
  private void classic(String context, String form) {
    APP.page(context + "login", form)
        .page(context + "again", "<p role=alert>Bad credentials</p>" + form)
        .on(context + "session", members.byCookie(context, "again"))
        .on(context, members.only(html("<a href=a>A</a><a href=b>B</a>"), redirect("login")))
        .on(context + "a", members.only(html("Page A"), redirect("login")))
        .on(context + "b", members.only(html("Page B"), html(form)));
  }

  private static List<Optional<String>> open(AppMap site) {
    return TABS.map(site.pages(), Explored.openerOf(site)::open).stream()
        .map(attempt -> ((Attempt.Done<Optional<String>>) attempt).result())
        .toList();
  }

  @Test
  void oneSignInServesAllTabsAndIsTheOnlyWriteUnderReadOnly() {
    classic("/a/", FORM);
    APP.on(
        "/a/",
        members.only(
            html("<a href=a>A</a><a href=b>B</a><script>fetch('seen', {method: 'POST'})</script>"),
            redirect("login")));
    AppMap site = discover("/a/");
    assertThat(site.pages())
        .extracting(Page::path)
        .containsExactly("/", "/login#as=visitor", "/a", "/b");
    assertThat(open(site)).containsOnly(SHOWN);
    assertThat(APP.requests())
        .filteredOn(request -> request.startsWith("POST /a/"))
        .containsExactly("POST /a/session");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b", "a,b,/"})
  void aLostSessionIsRenewedOnceWhetherThePageRedirectsOrShowsTheForm(String pages) {
    classic("/b/", FORM);
    AppMap site = discover("/b/", "pages=" + pages);
    for (int losses = 1; losses <= 2; losses++) {
      members.endSessions();
      assertThat(open(site)).containsOnly(SHOWN);
      assertThat(members.attempts()).isEqualTo(1 + losses);
    }
  }

  @Test
  void signingInAgainWorksWhileTheCallerStopsItsClockAndHoldsRequests() {
    classic("/c/", FORM);
    AppMap site = discover("/c/", "pages=a");
    members.endSessions();
    Optional<Url> shown =
        TABS.inNewTab(
            tab -> {
              tab.clock().stop();
              tab.network()
                  .follow(
                      request ->
                          request.method().equals("GET") && request.kind() == Request.Kind.PAGE
                              ? Treatment.PASS
                              : Treatment.HOLD_UNSENT);
              assertThat(Explored.openerOf(site).open(tab, site.pages().get(0))).isEmpty();
              return tab.url();
            });
    assertThat(shown).hasValue(APP.url("/c/a"));
    assertThat(members.attempts()).isEqualTo(2);
  }

  @Test
  void aPageThatAlwaysAsksIsNotAuditedButTheSignInPageAndAPasswordFormAre() {
    classic("/d/", FORM);
    APP.on(
            "/d/",
            members.only(
                html("<a href=admin>A</a><a href=login>B</a><a href=team>C</a>"),
                redirect("login")))
        .page("/d/admin", FORM)
        .page("/d/team", FORM.replace("Sign in", "Add user"));
    AppMap site = discover("/d/");
    assertThat(site.pages()).extracting(Page::path).containsExactly("/", "/login", "/team");
    assertThat(site.notChecked(Gap.Kind.VIEW))
        .containsExactly(new NotChecked("/admin", Arrival.Barred.REASON));
    assertThat(members.attempts()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"localStorage", "sessionStorage"})
  void aDialogThatKeepsItsTokenInStorageIsOpenedAndOpenedAgain(String storage) {
    APP.on("/e/session", members.byToken())
        .on("/e/me", members.only(html("ada"), exchange -> exchange.sendResponseHeaders(401, -1)))
        .page(
            "/e/",
            """
            <input type=search><button id=door onclick="setTimeout(() => box.showModal(), 400)">Log in</button>
            <dialog id=box><div><input id=who placeholder=Name></div><div><input id=word type=password>
              <button aria-label="Show password">o</button></div><button id=go disabled>OK</button></dialog>
            <script>
              const check = async () => {
                if ((await fetch('me', {headers: {'X-Token': STORE.token}})).ok) {
                  document.body.innerHTML = '<a href=?tab=2>Mine</a>' + location.search;
                }
              };
              word.oninput = () => go.disabled = false;
              go.onclick = async () => {
                const body = new URLSearchParams({who: who.value, word: word.value});
                STORE.token = (await (await fetch('session', {method: 'POST', body})).text()).trim();
                setTimeout(check, 4000);
              };
              check();
            </script>
            """
                .replace("STORE", storage));
    AppMap site = discover("/e/", "login.page=/", "login.open=#door");
    assertThat(site.pages()).extracting(Page::path).containsExactly("/", "/#as=visitor", "/?tab=2");
    assertThat(members.attempts()).isEqualTo(1);
    members.endSessions();
    assertThat(open(site)).containsOnly(SHOWN);
    assertThat(members.attempts()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<form method=post action=second><input name=email type=email><button>Next</button></form>",
        "<form><input name=name><input type=password><input"
            + " type=password><button>Register</button></form>"
            + FORM,
        "<div><template shadowrootmode=open>" + FORM + "</template></div>",
        "<form method=post action=session><input name=who><input type=password name=word></form>",
        "<form id=f method=post action=session><input name=who><input type=password"
            + " name=word></form><button form=f>続ける</button>"
      })
  void theFieldsAndTheButtonAreFound(String form) {
    classic("/f/", form.replace(" type=email", ""));
    APP.page(
        "/f/second",
        "<form method=post action=session><input name=who value=ada readonly><input type=password"
            + " name=word><button>Next</button></form>");
    assertThat(open(discover("/f/", "pages=a"))).containsExactly(SHOWN);
    assertThat(members.attempts()).isEqualTo(1);
  }

  @Test
  void aSignInServiceInAppOriginsIsFollowed() {
    SERVICE.page("/door", FORM).on("/session", members.byCookie(APP.url("/k/").toString(), "door"));
    APP.on("/k/", members.only(html("Home"), redirect(SERVICE.url("/door").toString())));
    AppMap site = discover("/k/", "login.page=/", "pages=/");
    members.endSessions();
    assertThat(open(site)).containsExactly(SHOWN);
    assertThat(members.attempts()).isEqualTo(2);
  }

  @Test
  void selectorsNameWhatCannotBeFound() {
    classic(
        "/g/",
        "<form method=post action=session><input id=user><input name=who><input name=word><button"
            + " formaction=no>Sign in</button><button id=yes>?</button></form>");
    AppMap site =
        discover(
            "/g/",
            "pages=a",
            "login.usernameField=[name=who]",
            "login.passwordField=[name=word]",
            "login.submit=#yes");
    assertThat(open(site)).containsExactly(SHOWN);
    assertThatThrownBy(() -> discover("/g/", "login.submit=#["))
        .hasMessage("Invalid login.submit: '#[' is not a CSS selector.");
  }

  @Test
  void aWrongPasswordIsSentOnceAndIsOneErrorWithCauseAndCure() {
    classic("/h/", FORM);
    assertThatThrownBy(() -> discover("/h/", "login.password=guess"))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll("/h/login as ada failed", "\"Bad credentials\"", "login.password")
        .hasMessageNotContaining("guess");
    assertThat(members.attempts()).isEqualTo(1);

    APP.page("/h/again", "No.");
    assertThatThrownBy(() -> discover("/h/", "login.password=guess"))
        .hasMessageContainingAll("/ still asks to sign in", "login.password");
  }

  @Test
  void aSignInThatCannotBeDoneSaysWhy() {
    classic("/i/", FORM);
    APP.page("/i/news", "<form method=post><input type=email><button>Send</button></form>");
    assertThatThrownBy(() -> discover("/i/", "login.page=news"))
        .hasMessageContainingAll("no sign-in form", "login.open");
    assertThatThrownBy(() -> discover("/i/", "login.page=gone"))
        .hasMessageContainingAll("HTTP 404", "login.page");
    APP.page("/i/", "<input autocomplete=one-time-code>");
    assertThatThrownBy(() -> discover("/i/")).hasMessageContaining("one-time code");
    try (TestApp service = new TestApp().page("/", FORM)) {
      APP.redirect("/i/login", service.url("/"));
      assertThatThrownBy(() -> discover("/i/"))
          .hasMessageContainingAll(service.url("/").origin(), "appOrigins");
      assertThat(service.requests()).isEmpty();
    }
  }

  @Test
  void aRenewalThatIsRefusedIsNotTriedAgain() {
    classic("/j/", FORM);
    AppMap site = discover("/j/", "pages=a,b");
    members.endSessions();
    members.lock();
    assertThatThrownBy(() -> open(site)).hasMessageContaining("Bad credentials");
    assertThatThrownBy(() -> open(site)).hasMessageContaining("Bad credentials");
    assertThat(members.attempts()).isEqualTo(2);
  }
}
