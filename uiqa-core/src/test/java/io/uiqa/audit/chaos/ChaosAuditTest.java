package io.uiqa.audit.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.testing.TestApp;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChaosAuditTest {
  private static final String MONKEY_ALONE = "chaos.scenarios=false";
  private static final String QUICKLY = "chaos.without=tabs,history,keys,resize,scroll,network";

  /** Printing throws once something has been added and that has been undone. */
  private static String thirtyControls() {
    String others =
        IntStream.range(0, 27)
            .mapToObj(
                at ->
                    "<button onclick='out.value = this.innerText'>Tool %c%c</button>"
                        .formatted('a' + at / 9, 'a' + at % 9))
            .collect(Collectors.joining());
    return """
    <script>let stage = 0</script><output id=out></output>
    <button onclick="if (stage === 2) null.pages">Print</button>%s
    <button onclick="if (stage === 1) stage = 2">Undo</button>
    <button onclick="stage ||= 1">Add</button>
    """
        .formatted(others);
  }

  @Test
  void aFaultOfThreeStepsInOrderAmongThirtyControlsIsShrunkToThoseThree() {
    try (TestApp app = new TestApp().page("/", thirtyControls())) {
      ChaosRun run = ChaosRun.on(app, "pages=/", MONKEY_ALONE);

      assertThat(run.on("/"))
          .containsExactly("uncaught-exception | major | click Add, click Undo, click Print");
      assertThat(run.seen().films())
          .singleElement()
          .satisfies(film -> assertThat(film.shots()).hasSize(4));
      assertThat(run.log()).anyMatch(line -> line.startsWith("INFO chaos: seed 1."));
    }
  }

  /** Choosing again between the other two steps would hide the fault, and so would dismissing. */
  @Test
  void byDefaultThreeControlsAreUsedInAnyOrderAndThenThePageIsLeft() {
    String page =
        """
        <script>let size = "{}"</script>
        <p><button onclick="parentNode.remove()">Dismiss</button>
        <button onclick="JSON.parse(size)">Fewer</button> <button>More</button></p>
        <button onclick="size = size.replace('1', '')">Add</button>
        <button onclick="size = '{&quot;size&quot;:1}'">Size</button>
        <button onclick="box.showModal()">Help</button> <a href=/about>About</a>
        <dialog id=box><button onclick="box.close()">Close</button></dialog>
        """;
    try (TestApp app = new TestApp().page("/", page).page("/about", "<h1>About</h1>")) {
      ChaosRun run = ChaosRun.on(app, "pages=/,/about", MONKEY_ALONE);

      assertThat(run.on("/"))
          .containsExactly("uncaught-exception | major | click Size, click Add, click Fewer");
      assertThat(run.steps()).hasSizeLessThan(60).noneMatch(step -> step.contains("/about:"));
      assertThat(run.seen().complete()).isTrue();
      assertThat(run.seen().notChecked())
          .extracting(NotChecked::subject)
          .containsExactly("Further steps of the monkey on /");
    }
  }

  /** The form loses its field when it is sent, as one step of a wizard does. */
  @Test
  void aTextThatAMixWouldHideIsPastedAloneAndAMixThatIsTakenStandsForItsTexts() {
    List<String> bodies = new CopyOnWriteArrayList<>();
    try (TestApp app = new TestApp()) {
      app.page(
              "/",
              """
              <form onsubmit="fetch('/notes', { method: 'POST', body: note.value }); note.hidden = true; return false">
              <input id=note maxlength=99 aria-label=Note><button>Pin</button></form>
              """)
          .on(
              "/notes",
              exchange -> {
                String body = FixtureApp.bodyOf(exchange);
                bodies.add(body);
                int status = body.contains("../") ? 400 : body.contains("it's") ? 500 : 200;
                TestApp.send(exchange, status, "text/plain", "");
              });

      ChaosRun run = ChaosRun.on(app, "pages=/", "chaos.actions=0", QUICKLY + ",double-click");

      assertThat(run.on("/")).containsExactly("server-error | major | paste Note, click Pin");
      assertThat(run.findings().get(0).occurrences().get(0).steps().get(1).value())
          .isEqualTo("quotes");
      assertThat(bodies).filteredOn(body -> body.contains("{{uiqa}}")).hasSize(1);
      assertThat(run.seen().notChecked())
          .extracting(NotChecked::subject)
          .contains("Each short text alone, with 'Pin' on /");
    }
  }

  @Test
  void oneSeedGivesTheSameStepsInFiveRunsAndAnotherSeedOthers() {
    String page =
        """
        <form onsubmit="fetch('/data').then(() => (out.value = Math.random())); return false">
        <input aria-label=Name><select aria-label=Size><option>S<option>L</select><button>Ask</button></form>
        <details><summary>More</summary><button onclick="setTimeout(() => box.showModal(), 700)">Help</button></details>
        <dialog id=box><button onclick="box.close()">Close</button></dialog><output id=out></output>
        """;
    try (TestApp app = new TestApp().page("/", page).file("/data", "application/json", "{}")) {
      List<List<String>> runs =
          ChaosRun.of(
                  Collections.nCopies(5, new ChaosAudit()),
                  app,
                  "pages=/",
                  "seed=7",
                  "chaos.actions=20",
                  MONKEY_ALONE)
              .stream()
              .map(ChaosRun::steps)
              .toList();
      ChaosRun other = ChaosRun.on(app, "pages=/", "seed=8", "chaos.actions=20", MONKEY_ALONE);

      assertThat(runs.get(0))
          .hasSizeGreaterThanOrEqualTo(20)
          .anyMatch(step -> step.contains("'Close'"));
      assertThat(runs).hasSize(5).containsOnly(runs.get(0));
      assertThat(other.steps()).isNotEqualTo(runs.get(0));
    }
  }

  @Test
  void itStaysOnTheAppKeepsOffWhatItMustAndSurvivesDialogsPopUpsDownloadsAndPrinting() {
    try (TestApp abroad = new TestApp().page("*", "abroad");
        TestApp app = new TestApp().page("*", "fine")) {
      app.page(
          "/",
          """
          <script>const hit = (name) => fetch("/hit/" + name), abroad = "ABROAD"</script>
          <a href="ABROAD">Partner</a> <button onclick="location = abroad">Leave</button>
          <button onclick="open(abroad); open('/pop-up')">Pop up</button>
          <form method=post action="ABROAD"><button>Tell them</button></form>
          <button onclick="hit('x-delete')">Delete</button>
          <button onclick="hit('x-icon')"><i class="fa fa-trash">&nbsp;</i></button>
          <button onclick="hit('x-label')">Send invoice</button>
          <p class=billing><button onclick="hit('x-area')">Go</button><input oninput="hit('x-field')"></p>
          <a href="#/admin/users" onclick="hit('x-route')">Users</a>
          <form onsubmit="hit('x-enter'); return false"><input aria-label=Name><button>Delete account</button></form>
          <form method=post action=/write><button>Save</button></form>
          <button onclick="fetch('/write', { method: 'POST' }).catch(() => {}); navigator.sendBeacon('/write')">Store</button>
          <button onclick="alert('a'); prompt('b'); confirm('c') ? hit('x-confirm') : hit('dialogs')">Ask</button>
          <button onclick="print(); hit('printed')">Print</button>
          <button onclick="chooser.click(); hit('chosen')">Attach</button><input id=chooser type=file hidden>
          <a href=/file download>Download</a>
          """
              .replace("ABROAD", abroad.url("/").toString()));

      ChaosRun run =
          ChaosRun.on(
              app,
              "pages=/",
              "readOnly=true",
              "avoid=Send invoice,.billing,#/admin/**",
              "chaos.actions=50",
              "chaos.without=tabs,paste,resize",
              "chaos.historySteps=2");

      assertThat(abroad.requests()).isEmpty();
      assertThat(app.requests())
          .allMatch(request -> request.startsWith("GET ") && !request.contains("/x-"))
          .contains("GET /hit/dialogs", "GET /hit/printed", "GET /hit/chosen");
      assertThat(run.findings()).isEmpty();
      assertThat(run.seen().complete()).isTrue();
      assertThat(run.seen().notChecked())
          .extracting(NotChecked::subject)
          .contains("POST /write", "The control \"Delete\"", "The control \"Send invoice\"");
    }
  }

  @Test
  void storedMarkupIsFoundOnAnotherPageAndAFailureThatDoesNotReplayIsFlakyAndMinor() {
    List<String> notes = new CopyOnWriteArrayList<>();
    AtomicInteger asked = new AtomicInteger();
    try (TestApp app = new TestApp()) {
      app.page(
              "/",
              """
              <form onsubmit="fetch('/notes', { method: 'POST', body: note.value.slice(0, 200) }); return false">
              <input id=note aria-label=Note><button>Pin</button></form>
              <button onclick="fetch('/weather')">Weather</button>
              """)
          .on(
              "/notes",
              exchange ->
                  TestApp.send(
                      exchange, 200, "text/plain", "" + notes.add(FixtureApp.bodyOf(exchange))))
          .on(
              "/board",
              exchange ->
                  TestApp.send(
                      exchange,
                      200,
                      "text/html",
                      "<h1>Board</h1>"
                          + notes.stream()
                              .filter(note -> note.contains("marker"))
                              .collect(Collectors.joining())))
          // The explorer asks first, and the tour second.
          .on(
              "/weather",
              exchange ->
                  TestApp.send(
                      exchange, asked.incrementAndGet() == 2 ? 503 : 200, "text/plain", "dry"));

      ChaosRun run =
          ChaosRun.on(
              app,
              "pages=/,/board",
              "chaos.actions=0",
              "chaos.historySteps=0",
              "chaos.without=tabs,keys,resize,scroll,network,double-click");

      assertThat(run.on("/"))
          .hasSize(2)
          .contains("script-injection | critical | paste Note, click Pin, go-to /board")
          .anyMatch(found -> found.startsWith("server-error | minor"));
      assertThat(run.findings())
          .extracting(GroupedFinding::message)
          .anyMatch(message -> message.contains("flaky"));
    }
  }

  @Test
  void theTourClicksTwinsTooAndTriesOneLanguageOfMany() {
    String page =
        """
        <script>const speak = (tag) => document.querySelectorAll("nav *").forEach((one) => one.append(tag))</script>
        <p><button class=fold>Fold</button><button class=fold onclick="null.row">Fold</button></p>
        <nav><button class=tongue onclick="speak('cs')">Czech</button><button class=tongue onclick="speak('ga')">Irish</button>
        <button class=tongue onclick="speak('cy')">Welsh</button><button class=tongue onclick="speak('eu')">Basque</button></nav>
        """;
    try (TestApp app = new TestApp().page("/", page)) {
      ChaosRun run = ChaosRun.on(app, "pages=/", "chaos.actions=0", QUICKLY + ",double-click");

      assertThat(run.steps())
          .filteredOn(step -> !step.contains("Fold"))
          .containsExactly("DEBUG chaos: /: clicking 'Czech'");
      assertThat(run.on("/")).containsExactly("uncaught-exception | major | click Fold");
    }
  }

  @Test
  void theTourUsesWhatAPanelHoldsAlthoughItsCloserComesFirstAndFollowsLinksLast() {
    String panel =
        """
        <section class=panel><button class=close onclick="parentNode.remove()">Close</button>
          <label class=choice><input type=radio style="position: absolute; clip: rect(0, 0, 0, 0); pointer-events: none"
            onchange="out.value += 'x'">Seat</label></section>
        """;
    String page = "<a href=/next>Next</a><output id=out></output>" + panel.repeat(3);
    try (TestApp app = new TestApp().page("/", page).page("/next", "<h1>Next</h1>")) {
      ChaosRun run = ChaosRun.on(app, "pages=/", "chaos.actions=0", QUICKLY + ",double-click");

      assertThat(run.steps())
          .filteredOn(step -> step.contains("clicking"))
          .map(step -> step.replaceAll(".*'(.*)'", "$1"))
          .startsWith("Close", "Seat", "Seat", "Close", "Close", "Seat", "Next");
    }
  }

  @Test
  void aServerThatStaysBrokenIsAFindingWithTheStepsThatLedThere() {
    AtomicBoolean broken = new AtomicBoolean();
    try (TestApp app = new TestApp()) {
      app.on(
              "/",
              exchange ->
                  TestApp.send(
                      exchange,
                      broken.get() ? 500 : 200,
                      "text/html",
                      "<button onclick=\"fetch('/theme', { method: 'POST' })\">Dark</button>"))
          .on(
              "/theme",
              exchange -> TestApp.send(exchange, 200, "text/plain", "" + broken.getAndSet(true)));

      ChaosRun run = ChaosRun.on(app, "pages=/", "chaos.actions=1", MONKEY_ALONE);

      assertThat(run.on("/")).containsExactly("no-recovery | major | click Dark, start-over /");
    }
  }

  @Test
  void theScopeTheKindsAndTheTimeLimitBoundTheMonkey() {
    String page =
        "<main><button>Inside</button><input aria-label=Field></main><button>Outside</button>";
    try (TestApp app = new TestApp().page("/", page)) {
      ChaosRun run =
          ChaosRun.on(
              app,
              "pages=/",
              MONKEY_ALONE,
              QUICKLY + ",fill,paste,double-click",
              "chaos.scope=main",
              "chaos.actions=1000000",
              "chaos.timeLimit=3s",
              "chaos.rate=10");

      assertThat(run.steps())
          .hasSizeLessThanOrEqualTo(31)
          .containsOnly("DEBUG chaos: /: clicking 'Inside'");
      assertThat(run.seen().complete()).isFalse();
      assertThat(run.seen().notChecked())
          .extracting(NotChecked::reason)
          .containsExactly("Not finished within chaos.timeLimit (3s)");
      assertThatThrownBy(() -> ChaosRun.on(app, "pages=/", "chaos.scope=main["))
          .hasMessage("Invalid chaos.scope: 'main[' is not a CSS selector.");
    }
  }
}
