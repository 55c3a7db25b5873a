package io.uiqa.explore;

import static io.uiqa.testing.Members.html;
import static io.uiqa.testing.Members.redirect;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.MapFile;
import io.uiqa.model.map.Operation;
import io.uiqa.testing.Members;
import io.uiqa.testing.TestApp;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** States that lie behind forms, in the session, or with another user. */
class FlowsTest {
  @AutoClose private static final Explored EXPLORED = new Explored();

  private final TestApp app = EXPLORED.app();

  private void checkout(String context) {
    app.page(
            context,
            "<form method=post action=address><input name=who aria-label=Name"
                + " required><button>Check out</button></form>")
        .page(
            context + "address",
            "<form method=post action=done><input name=street aria-label=Street"
                + " value=uiqa><button>Pay</button></form>")
        .page(context + "done", "<h1>Thank you</h1><a href=receipt>Receipt</a>")
        .page(context + "receipt", "<table><tr><td>Paid</table>");
  }

  @Test
  void aFlowOfSeveralFormsIsGoneThroughAndEachStepIsReachedAgain() {
    checkout("/a/");

    AppMap map = EXPLORED.map("/a/", Explored.WRITING);

    assertThat(Explored.paths(map))
        .containsExactly("/", "/#after=check-out", "/#after=check-out/pay", "/receipt");
    assertThat(map.operations())
        .extracting(Operation::name)
        .containsExactly("POST /a/address", "POST /a/done");
    assertThat(EXPLORED.textOf(map, "/#after=check-out/pay")).contains("Thank you");
  }

  @Test
  void withoutAnAuditThatWritesNoFormIsSentAndTheMapSaysWhatWouldUnlockIt() {
    checkout("/b/");

    AppMap map = EXPLORED.map("/b/", Explored.READING);

    assertThat(EXPLORED.writesTo("/b/")).isEmpty();
    assertThat(map.gaps())
        .singleElement()
        .satisfies(
            gap -> {
              assertThat(gap.subject()).isEqualTo("What follows the form of \"Check out\" on /");
              assertThat(gap.cure()).contains("allowDestructive");
            });
    assertThat(Explored.paths(EXPLORED.map("/b/", Explored.READING, "allowDestructive=true")))
        .contains("/receipt");
  }

  @Test
  void aLinkThatWorksOnlyInItsSessionIsClicked() {
    String start = "<h1>Wizards</h1><a href=?1-start>New user</a>";
    app.on(
        "/e/",
        exchange -> {
          boolean known = exchange.getRequestHeaders().containsKey("Cookie");
          exchange.getResponseHeaders().set("Set-Cookie", "session=1; Path=/e/");
          boolean starts = known && exchange.getRequestURI().getQuery() != null;
          html(starts ? "<fieldset><legend>First step</legend></fieldset>" : start)
              .handle(exchange);
        });

    AppMap map = EXPLORED.map("/e/", Demand.PAGES);

    assertThat(Explored.paths(map)).containsExactly("/", "/#after=new-user");
    assertThat(map.gaps()).isEmpty();
    assertThat(EXPLORED.textOf(map, "/#after=new-user")).contains("First step");
  }

  @Test
  void goingBackInAWizardLeadsToNoNewStep() {
    app.page("/p/", "<a href=wizard>Begin</a>")
        .page(
            "/p/wizard",
            """
            <main id=panel></main><script>
            const button = (label, to) => `<button onclick="fetch('save', {method: 'POST'}).then(() => show(${to}))">${label}</button>`;
            const steps = [
              '<input aria-label=Name>' + button('Next', 1),
              '<input aria-label=Town>' + button('Back', 0) + button('Next', 2),
              '<input aria-label=Card>' + button('Back', 1)];
            function show(step) { panel.innerHTML = `<div>${steps[step]}</div>`; }
            show(0);
            </script>
            """)
        .file("/p/save", "application/json", "{}");

    assertThat(Explored.paths(EXPLORED.map("/p/", Explored.WRITING)))
        .containsExactly("/", "/wizard", "/wizard#after=next", "/wizard#after=next/next");
  }

  @Test
  void aRouteThatTheServerDoesNotAnswerIsReachedByItsSteps() {
    app.page(
        "/f/",
        "<button onclick=\"history.pushState(0, '', 'inner'); document.body.innerHTML ="
            + " '<table><tr><td>Inner'\">Open</button>");

    AppMap map = EXPLORED.map("/f/", Demand.PAGES);

    assertThat(EXPLORED.textOf(map, "/#after=open")).contains("Inner");
  }

  private Members members(String context) {
    Members members = new Members();
    app.page(context + "login", Members.FORM)
        .on(context + "session", members.byCookie(context, "login"));
    return members;
  }

  private static Settings signedIn(Map<String, ?> more) {
    Map<String, Object> all = new HashMap<>(more);
    all.put("login", Map.of("page", "login", "username", "ada", "password", Members.PASSWORD));
    return new Settings(Written.of(all), Parameters.ALL);
  }

  @Test
  void theAppIsExploredSignedOutAndAsEachUser() {
    Members members = members("/h/");
    Function<HttpHandler, HttpHandler> forClerk =
        page ->
            exchange -> {
              boolean clerk =
                  "Bearer clerk".equals(exchange.getRequestHeaders().getFirst("Authorization"));
              (clerk ? page : html("<h1>Welcome</h1><a href=join>Join</a>")).handle(exchange);
            };
    app.on(
            "/h/",
            members.only(
                html("<h1>Mine</h1>"), forClerk.apply(html("<h1>Desk</h1><a href=till>Till</a>"))))
        .on("/h/join", members.only(redirect("./"), html("<input aria-label=Email>")))
        .on("/h/till", forClerk.apply(html("<table><tr><td>Cash</table>")));

    AppMap map =
        EXPLORED.map(
            "/h/",
            Demand.PAGES,
            signedIn(Map.of("users", List.of(Map.of("name", "clerk", "bearerToken", "clerk")))));

    assertThat(Explored.paths(map))
        .containsExactlyInAnyOrder(
            "/",
            "/#as=visitor",
            "/login#as=visitor",
            "/join#as=visitor",
            "/#as=clerk",
            "/till#as=clerk");
    assertThat(EXPLORED.textOf(map, "/till#as=clerk")).contains("Cash");
    assertThat(EXPLORED.textOf(map, "/")).contains("Mine");
  }

  @Test
  void aPasswordFormIsSentForAVisitorAndNeverForASignedInUser() {
    Members members = members("/l/");
    String form =
        "<form method=post action=%1$s><input aria-label=%1$s><input type=password name=a><input"
            + " type=password name=b><button>Apply</button></form>";
    app.on(
        "/l/",
        members.only(
            html(form.formatted("mine")), html("<h1>Welcome</h1>" + form.formatted("join"))));

    EXPLORED.map("/l/", Explored.WRITING, signedIn(Map.of()));

    assertThat(EXPLORED.writesTo("/l/")).contains("POST /l/join").doesNotContain("POST /l/mine");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void workersTakeStepsInSessionsOfTheirOwnWhereTheAppAllowsSeveral(boolean allowsOne) {
    String context = "/i" + allowsOne + "/";
    Members members = members(context);
    Set<String> used = ConcurrentHashMap.newKeySet();
    app.on(
            context + "session",
            exchange -> {
              if (allowsOne) {
                members.endSessions();
              }
              members.byCookie(context, "login").handle(exchange);
            })
        .on(
            context,
            members.only(
                html("<button onclick=\"fetch('step')\">Step</button>"), redirect("login")))
        .on(
            context + "step",
            exchange -> {
              used.add(exchange.getRequestHeaders().getFirst("Cookie"));
              html("").handle(exchange);
            });
    List<Map<String, ?>> steps = List.of(Map.of("open", "/"), Map.of("click", "button"));
    AppMap map =
        EXPLORED.map(
            context,
            Demand.PAGES,
            signedIn(
                Map.of(
                    "pages",
                    "/#journey=go",
                    "journeys",
                    List.of(Map.of("name", "go", "steps", steps)))));
    used.clear();
    Phaser together = new Phaser(3);

    List<Attempt<Optional<String>>> opened =
        EXPLORED
            .tabs()
            .map(
                List.of(1, 2, 3),
                (tab, worker) -> {
                  together.arriveAndAwaitAdvance();
                  return Explored.openerOf(map).open(tab, map.pages().get(0));
                });

    assertThat(opened).containsOnly(new Attempt.Done<>(Optional.empty()));
    assertThat(used).hasSize(allowsOne ? 1 : 3);
  }

  @Test
  void aSignInBehindAScriptThatTimesTheBrowserIsFoundAndItsTokenIsNoWrite() {
    Members members = members("/j/");
    app.page(
            "/j/check",
            "<script>document.hasStorageAccess().then(() => parent.postMessage('ok',"
                + " '*'))</script>")
        .on(
            "/j/",
            members.only(
                html(
                    "<body><script>fetch('token', {method: 'POST', body:"
                        + " 'grant_type=authorization_code&code=1'}).then(() =>"
                        + " document.body.innerHTML = '<a href=inside>In</a>')</script>"),
                html(
                    """
                    <body><script>
                    const limit = setTimeout(() => onmessage = null, 5000);
                    onmessage = () => { clearTimeout(limit); crypto.subtle.digest('SHA-256', new Uint8Array(1)).then(() => location = 'login'); };
                    document.body.innerHTML = '<iframe hidden src=check></iframe>';
                    </script>\
                    """)))
        .file("/j/token", "application/json", "{}")
        .page("/j/inside", "<h1>Inside</h1>");

    AppMap map =
        EXPLORED.map(
            "/j/",
            Explored.READING,
            "login.page=/",
            "login.username=ada",
            "login.password=" + Members.PASSWORD);

    assertThat(Explored.paths(map)).contains("/inside");
    assertThat(map.operations()).extracting(Operation::name).doesNotContain("POST /j/token");
  }

  @Test
  void twoRunsGiveOneMap() {
    checkout("/k/");
    app.page(
        "/k/receipt",
        "<details><summary>More</summary><button"
            + " onclick=\"fetch('lines')\">Lines</button></details>");

    assertThat(MapFile.of(EXPLORED.map("/k/", Explored.WRITING)))
        .satisfies(file -> assertThat(file.states()).hasSize(5))
        .isEqualTo(MapFile.of(EXPLORED.map("/k/", Explored.WRITING)));
  }
}
