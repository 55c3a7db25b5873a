package io.uiqa.audit.onboarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.step.Step;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnboardingAuditTest {
  private static final String PROFILE =
      """
      <input id=name><button id=save>Save</button><p id=greeting></p><a id=invite href=/ hidden>Invite</a><a id=help href=/>Help</a>
      <script>
        const show = () => { invite.hidden = !localStorage.club; greeting.textContent = localStorage.club ?? ""; };
        save.onclick = () => { localStorage.club = document.querySelector("#name").value; new Image().src = "/collect?event=saved"; show(); };
        show();
      </script>\
      """;

  @TempDir Path project;

  private static Map<String, ?> journey(Object... expectations) {
    List<Object> steps =
        List.of(
            Map.of("open", "/"),
            Map.of("fill", Map.of("selector", "#name", "value", "Fern Club")),
            Map.of("click", "#save"));
    return Map.of(
        "pages",
        "/",
        "journeys",
        List.of(Map.of("name", "club", "steps", steps, "expectations", List.of(expectations))));
  }

  @Test
  void onlyTheExpectationsThatFailAreFindings() {
    try (TestApp app = new TestApp().page("/", PROFILE).page("/account", "<h1>Account</h1>")) {
      OnboardingRun audited =
          OnboardingRun.run(
              app,
              project,
              journey(
                  Map.of("revealed", Map.of("selector", "#invite")),
                  Map.of("revealed", Map.of("selector", "#help")),
                  Map.of(
                      "shown", Map.of("page", "/", "selector", "#greeting", "text", "Fern Club")),
                  Map.of("shown", Map.of("page", "/account", "text", "Fern Club")),
                  Map.of("sent", Map.of("url", "/collect", "text", "event=saved")),
                  Map.of("sent", Map.of("text", "event=invited"))));

      assertThat(audited.findings())
          .map(GroupedFinding::message)
          .containsExactlyInAnyOrder(
              "#help shows before the journey 'club' has run.",
              "After the journey 'club', \"Fern Club\" does not show.",
              "The journey 'club' sends no request with \"event=invited\".");
      assertThat(audited.gaps()).anyMatch(gap -> gap.contains("None was found"));
    }
  }

  @Test
  void aMisspelledOrEmptyExpectationIsRefused() {
    assertThatThrownBy(
            () ->
                new Settings(
                        Written.of(journey(Map.of("reveald", Map.of("selector", "#a")))),
                        Parameters.ALL)
                    .get(Parameters.JOURNEYS))
        .hasMessageContainingAll("<expectations> of 'club'", "revealed");
    assertThatThrownBy(
            () ->
                new Settings(
                        Written.of(journey(Map.of("shown", Map.of("page", "/")))), Parameters.ALL)
                    .get(Parameters.JOURNEYS))
        .hasMessageContaining("<shown> needs a <selector> or a <text>");
  }

  @Test
  void aWizardOfPagesIsWalkedOnEachScreenAndInEachLanguage() {
    try (TestApp app = new TestApp()) {
      app.on(
          "/",
          exchange -> {
            boolean done =
                String.valueOf(exchange.getRequestHeaders().getFirst("Cookie")).contains("done=1");
            exchange.getResponseHeaders().set("Location", done ? "/home" : "/setup/1");
            exchange.sendResponseHeaders(302, -1);
          });
      app.on("/setup/1", exchange -> step(exchange, 1, "/setup/2"))
          .on("/setup/2", exchange -> step(exchange, 2, "/done"))
          .page("/home", "<h1>Your garden</h1>");
      app.on(
          "/done",
          exchange -> {
            exchange.getResponseHeaders().set("Set-Cookie", "done=1; Path=/; Max-Age=1000");
            exchange.getResponseHeaders().set("Location", "/home");
            exchange.sendResponseHeaders(303, -1);
          });

      OnboardingRun audited =
          OnboardingRun.run(
              app, project, Map.of("locales", "ar", "onboarding.screens", "desktop,phone"));

      assertThat(audited.seen().films())
          .map(film -> film.screen() + " " + film.shots().stream().map(Film.Shot::note).toList())
          .containsExactlyInAnyOrder(
              "desktop [Part 1, Part 2]",
              "phone [Part 1, Part 2]",
              "desktop, ar [الجزء 1, الجزء 2]");
      assertThat(audited.findings())
          .map(finding -> finding.rule() + " " + finding.severity())
          .containsExactly("onboarding/not-dismissable minor");
      assertThat(app.requests())
          .as("only the last walk completes it")
          .containsOnlyOnce("POST /done");
    }
  }

  private static void step(HttpExchange exchange, int number, String next) throws IOException {
    boolean arabic =
        String.valueOf(exchange.getRequestHeaders().getFirst("Accept-Language")).startsWith("ar");
    String label =
        arabic
            ? List.of("التالي", "إنهاء").get(number - 1)
            : List.of("Next", "Finish").get(number - 1);
    String page =
        "<!doctype html><html dir=%s><main><h1>%s %d</h1><p>%d / 2</p><form method=post action=%s><button>%s</button></form></main>"
            .formatted(
                arabic ? "rtl" : "ltr", arabic ? "الجزء" : "Part", number, number, next, label);
    TestApp.send(exchange, 200, "text/html; charset=utf-8", page);
  }

  @Test
  void theUserCanNameAGuideThatNothingElseGivesAway() {
    String page =
        """
        <h1>Garden</h1><div id=hints><p id=hint>Alpha</p><i id=on>Ho</i> <i id=off>Hum</i></div>
        <script>
          on.onclick = () => (hint.textContent === "Alpha" ? (hint.textContent = "Beta") : hints.remove());
          off.onclick = () => hints.remove();
        </script>\
        """;
    try (TestApp app = new TestApp().page("/", page)) {
      OnboardingRun audited =
          OnboardingRun.run(
              app,
              project,
              Map.of(
                  "onboarding",
                  Map.of(
                      "screens", "desktop", "container", "#hints", "next", "#on", "skip", "#off")));

      assertThat(audited.findings())
          .map(GroupedFinding::rule)
          .containsExactlyInAnyOrder("onboarding/reappears", "onboarding/keyboard");
      assertThatThrownBy(() -> OnboardingRun.run(app, project, Map.of("onboarding.next", "##on")))
          .hasMessage("Invalid onboarding.next: '##on' is not a CSS selector.");
    }
  }

  @Test
  void aReplayMakesOnlyTheVisitsOfItsRuleAndNeverTakesAListThatIsGoneForMended()
      throws IOException {
    String page =
        """
        <h1>Notes</h1><ul id=list></ul><script>
        fetch("/api/notes").then((answer) => answer.json()).then(({ items }) => {
          list.innerHTML = items.map((note) => "<li>" + note.title).join("") || "%s";
        });
        </script>\
        """;
    Map<String, ?> parameters = Map.of("pages", "/notes.html");
    try (TestApp app = FixtureApp.start().page("/notes.html", page.formatted(""))) {
      GroupedFinding found = OnboardingRun.run(app, project, parameters).findings().get(0);
      assertThat(found.occurrences().get(0).steps())
          .map(Step::toString)
          .containsExactly("answering GET /api/notes with an empty list", "opening '/notes.html'");

      assertThat(OnboardingRun.replay(found, app, project, parameters).findings())
          .map(GroupedFinding::id)
          .containsExactly(found.id());

      app.page("/notes.html", page.formatted("<li>No notes yet"));
      OnboardingRun mended = OnboardingRun.replay(found, app, project, parameters);
      assertThat(mended.findings()).isEmpty();
      assertThat(mended.seen().complete()).isTrue();

      app.page("/notes.html", "<h1>Notes</h1>");
      OnboardingRun unknown = OnboardingRun.replay(found, app, project, parameters);
      assertThat(unknown.seen().complete()).isFalse();
      assertThat(unknown.gaps())
          .contains(
              "/notes.html: The state after answering GET /api/notes with an empty list was not"
                  + " reached");
    }
  }

  @Test
  void aGuideThatTheServerRemembersIsEndedOnlyAfterAllOtherVisits() throws IOException {
    try (TestApp app = FixtureApp.start()) {
      OnboardingRun run =
          OnboardingRun.run(
              app,
              project,
              Map.of(
                  "pages",
                  "/sound-recorded-on-server.html,/empty-blank.html",
                  "onboarding.screens",
                  "desktop",
                  "timeBudget",
                  "10m"));

      assertThat(run.findings())
          .map(GroupedFinding::rule)
          .containsExactly("onboarding/empty-state-blank");
      assertThat(app.requests().stream().dropWhile(request -> !request.equals("POST /api/seen")))
          .containsOnlyOnce("POST /api/seen")
          .noneMatch(request -> request.contains("empty-blank"));
    }
  }
}
