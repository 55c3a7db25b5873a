package io.uiqa.model.safety;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Secret;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.StepExecutor;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Reply;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import io.uiqa.testing.Given;
import io.uiqa.testing.OneTab;
import io.uiqa.testing.TestApp;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Which writes of a page reach the app. Each refused one has a look-alike that is sent. */
class EarlierRecordsTest {
  @AutoClose private static final OneTab BROWSER = new OneTab(Given.settings());

  private static final String SCRIPT =
      "<script>const post = (url, body = {}, method = 'POST') => fetch(url, {method, body:"
          + " JSON.stringify(body)}).catch(() => {});</script>";

  private final TestApp app = BROWSER.app().page("*", "<h1>Done</h1>");
  private final Tab tab = BROWSER.tab();
  private final StepExecutor executor = new StepExecutor(tab, Given.settings(), () -> 1);

  /** Two rows, in which a $ stands for the number of each. */
  private static String rows(String controls) {
    return Stream.of("3", "4")
        .map(id -> "<li><b>Fern $</b> %s</li>".formatted(controls).replace("$", id))
        .collect(Collectors.joining("", "<ul>", "</ul>"));
  }

  private static String form(String action, String fields) {
    return "<form method=post action='%s'>%s<button id=go>Go</button></form>"
        .formatted(action, fields);
  }

  /** Takes steps such as {@code FILL_FORM #go}, and gives what the app has got since the load. */
  private List<String> after(String path, String html, String steps, SiteData data) {
    tab.open(
        app.page(StringUtils.substringBefore(path, '?'), SCRIPT + html).url(path),
        Screen.DESKTOP,
        data);
    int before = app.requests().size();
    for (String step : steps.split(", ")) {
      String[] words = step.split(" ");
      StepResult result =
          executor.perform(
              new Step(Verb.valueOf(words[0]), words[1], "", words.length > 2 ? words[2] : ""));
      assertThat(result)
          .as(step)
          .isNotIn(StepResult.ABSENT, StepResult.COVERED, StepResult.NO_SUCH_VALUE);
    }
    return app.requests().stream().skip(before).toList();
  }

  private static final String SEND = "FILL_FORM #go, CLICK #go";
  private static final String NAMES =
      "<input name=first aria-label=First value='%s'><input name=last aria-label=Last value='%s'>";
  private static final String CONFIRM =
      "<dialog id=box>%s <button id=yes onclick=\"post('/act')\">Yes</button></dialog>";

  /** Two boxes with these classes and first children, each with a button that opens a form. */
  private static String boxes(String first, String second) {
    String box =
        "<div class='box %s'><%s></%2$s><i>Fern</i> <button"
            + " onclick=box.showModal()>More</button></div>";
    return box.formatted((Object[]) first.split(":"))
        + box.formatted((Object[]) second.split(":"))
        + "<dialog id=box>"
        + form("/act", "<input name=a>")
        + "</dialog>";
  }

  /** Two fields with this value, and a button that is slotted into layouts far from them. */
  private static String components(String value) {
    String layout = "<x-box><template shadowrootmode=open><div><slot></slot></div></template>";
    return layout
        + NAMES.formatted(value, value)
        + layout.repeat(5)
        + "<x-button role=button onclick=\"post('/act')\">Go</x-button>";
  }

  static Stream<Arguments> refusedForms() {
    return Stream.of(
        Arguments.of("/me", form("/me", NAMES.formatted("Ada", "King")), SEND),
        Arguments.of("/p", boxes("done high:b", "open low:b"), "CLICK button, " + SEND),
        Arguments.of("/p", boxes("odd:mark", "even:b"), "CLICK button, " + SEND),
        Arguments.of(
            "/p",
            form(
                "/act",
                "<table>" + "<tr><td>Fern<td><input type=checkbox name=b>".repeat(2) + "</table>"),
            "CLICK #go"),
        Arguments.of(
            "/me",
            form("/me", NAMES.formatted("Ada", "King")),
            "TYPE [name=first] x, TYPE [name=last] y, CLICK #go"),
        Arguments.of(
            "/me",
            form("/me", NAMES.formatted("Ada", "King")),
            "TYPE [name=first] x, PRESS [name=last] Enter"),
        Arguments.of(
            "/me", form("/me", "<input name=a value=Ada><input name=b><input name=c>"), SEND),
        Arguments.of(
            "/me", "<input name=a value=Ada oninput=\"post('/save')\">", "TYPE [name=a] x"),
        Arguments.of("/orders/3", form("/orders/3/reviews/2", "<input name=a>"), SEND),
        Arguments.of("/orders/3", form("/orders/3/labels", "<input name=a>"), SEND),
        Arguments.of("/me", components("Ada"), "CLICK x-button"),
        Arguments.of("/wiki/Main", form("/rename", "<input name=to value=Main>"), SEND),
        Arguments.of(
            "/p",
            form("/orders/go", "<input type=hidden name=orderId value=3><input name=a>"),
            SEND),
        Arguments.of(
            "/p",
            "<input name=a><button id=go onclick=\"post('/api', {variables: {id:"
                + " 3}})\">Go</button>",
            SEND),
        Arguments.of(
            "/p",
            form("/set", "<input type=checkbox name=mail checked><input type=checkbox name=sms>"),
            "CLICK [name=sms], CLICK #go"));
  }

  static Stream<Arguments> refusedControls() {
    return Stream.of(
        Arguments.of(
            "/p",
            rows("<button onclick=\"post('/act')\"><svg width=9 height=9></svg></button>"),
            "CLICK button"),
        Arguments.of("/p", rows("<button onclick=\"post('/act')\">×</button>"), "CLICK button"),
        Arguments.of(
            "/p",
            rows("<form method=post action=/act><button>Discard</button></form>"),
            "CLICK button"),
        Arguments.of("/p", rows("<a href=# onclick=\"post('/act')\">Futa</a>"), "CLICK a"),
        Arguments.of(
            "/p",
            rows("<span style='cursor:pointer' onclick=\"post('/act')\">Cancel</span>"),
            "CLICK span"),
        Arguments.of("/p", rows("<input type=checkbox onchange=\"post('/act')\">"), "CLICK input"),
        Arguments.of(
            "/p",
            rows("<select onchange=\"post('/act')\"><option>Open<option>Shut</select>"),
            "SELECT select Shut"),
        Arguments.of(
            "/p", "<button role=switch onclick=\"post('/act')\">Mail</button>", "CLICK button"),
        Arguments.of(
            "/p",
            rows("<button onclick=box.showModal()>Futa</button>") + CONFIRM.formatted("Sawa"),
            "CLICK button, CLICK #yes"),
        Arguments.of(
            "/p",
            "<button onclick=box.showModal()>Futa</button>"
                + CONFIRM.formatted("Delete this item?"),
            "CLICK button, CLICK #yes"),
        Arguments.of("/orders/3", "<button onclick=\"post('/act')\">Futa</button>", "CLICK button"),
        Arguments.of(
            "/wiki/Main",
            "<button onclick=\"post('/wiki/Main/futa')\">Futa</button>",
            "CLICK button"),
        Arguments.of("/p", rows("<a href='/deleteitem.php?id=$'>Futa</a>"), "CLICK a"),
        Arguments.of("/p", rows("<a href='?futa=$'>Futa</a>"), "CLICK a"),
        Arguments.of(
            "/p?0",
            rows("<a href='?0-1.-rows-$-link'><svg width=9 height=9></svg></a>"),
            "CLICK a"),
        Arguments.of("/p", rows("<a href='/futa.php?id=$'>×</a>"), "CLICK a"),
        Arguments.of(
            "/p",
            form("/in", "<input name=user value=ada><input type=password name=secret>"),
            SEND));
  }

  @ParameterizedTest
  @MethodSource({"refusedForms", "refusedControls"})
  void whatMayTouchAnEarlierRecordIsNotSent(String path, String html, String steps) {
    assertThat(after(path, html, steps, SiteData.NONE)).isEmpty();
    assertThat(tab.log().refusals()).as("The page has tried to send it").isNotEmpty();
  }

  @Test
  void aFormOfChoicesMayBeChangedWhereItShowsThoseThatUiqaHasSent() {
    String basket =
        form(
            "/basket",
            "<select name=plant><option>Fern<option>Moss</select><input type=number name=n"
                + " value='%s'>");
    String change = "TYPE [name=n] 9, CLICK #go";

    assertThat(after("/basket", basket.formatted(""), "TYPE [name=n] 7, CLICK #go", SiteData.NONE))
        .isNotEmpty();
    assertThat(after("/basket", basket.formatted("5"), change, SiteData.NONE)).isEmpty();
    assertThat(after("/basket", basket.formatted("7"), change, SiteData.NONE)).isNotEmpty();
  }

  static Stream<Arguments> sent() {
    return Stream.of(
        Arguments.of("/me", form("/new", NAMES.formatted("", "")), SEND),
        Arguments.of("/p", boxes("top head:h3", "low body:b"), "CLICK button, " + SEND),
        Arguments.of(
            "/p",
            form(
                "/new",
                "<table><tr><td>Name<td><input name=a><tr><td>Mail<td><input type=checkbox"
                    + " name=b></table>"),
            SEND),
        Arguments.of(
            "/me",
            form("/new", NAMES.formatted("", "")),
            "TYPE [name=first] x, TYPE [name=last] y, PRESS [name=last] Enter"),
        Arguments.of(
            "/p", form("/new", "<input name=a><input name=b><input name=land value=Peru>"), SEND),
        Arguments.of(
            "/p",
            form("/new", "<input name=a value=Ada><input name=b><textarea name=c></textarea>"),
            SEND),
        Arguments.of(
            "/p", form("/new", "<input name=a><input type=hidden name=_remove value=on>"), SEND),
        Arguments.of(
            "/p",
            form("/orders", "<input type=hidden name=customerId value=3><input name=a>"),
            SEND),
        Arguments.of("/orders/3", form("/orders/3/notes", "<textarea name=a></textarea>"), SEND),
        Arguments.of("/orders/3", form("/orders/3/reviews", "<input name=a>"), SEND),
        Arguments.of("/me", components(""), "CLICK x-button"),
        Arguments.of("/orders/3", form("/find", "<input type=search name=q value=fern>"), SEND),
        Arguments.of(
            "/p",
            form("/set", "<input type=checkbox name=mail checked><input type=checkbox name=sms>"),
            SEND),
        Arguments.of(
            "/p",
            form("/vote", "<input type=radio name=a value=x><input type=radio name=a value=y>"),
            SEND),
        Arguments.of(
            "/p",
            rows("") + form("/page", "<input type=hidden name=view value=next>"),
            "CLICK #go"),
        Arguments.of(
            "/p",
            rows("<button>More</button>") + form("/new", "<input name=a>"),
            "CLICK button, " + SEND),
        Arguments.of(
            "/orders/3", "<nav><a href=# onclick=\"post('/orders/3')\">Home</a></nav>", "CLICK a"),
        Arguments.of(
            "/p",
            "<ul><li><a href=# onclick=\"post('/p')\">Fern</a> green<li><a href=#>Moss</a>"
                + " soft</ul>",
            "CLICK a"),
        Arguments.of(
            "/p",
            "<button onclick=box.showModal()>Tour</button>" + CONFIRM.formatted("Show the tour?"),
            "CLICK button, CLICK #yes"),
        Arguments.of("/p", rows("<a href='/item.php?id=$'>Details</a>"), "CLICK a"),
        Arguments.of("/p", rows("<a href='?id=$'>More</a>"), "CLICK a"),
        Arguments.of(
            "/p", rows("<a href='/items/$/edit'><svg width=9 height=9></svg></a>"), "CLICK a"),
        Arguments.of(
            "/p", rows("<button onclick=\"fetch('/api/items/$')\">+</button>"), "CLICK button"),
        Arguments.of(
            "/p",
            form("/in", "<input name=user value=ada><input type=password name=secret>"),
            "TYPE [name=user] nobody, " + SEND));
  }

  @ParameterizedTest
  @MethodSource("sent")
  void whatCreatesSearchesOrMovesOnIsSent(String path, String html, String steps) {
    assertThat(after(path, html, steps, SiteData.NONE)).hasSize(1);
  }

  @Test
  void aFormThatTakesAPasswordIsSentOnlyByAVisitor() {
    String html =
        form(
            "/account",
            "<input name=user><input type=password name=a><input type=password name=b>");
    SiteData signedIn = SiteData.NONE.withCookie(app.url("/").origin(), "s", new Secret("1"));

    assertThat(after("/p", html, SEND, signedIn)).isEmpty();
    assertThat(after("/p", html, SEND, SiteData.NONE)).containsExactly("POST /account");
  }

  @Test
  void aFormThatEchoesTheLastSearchEditsNothing() {
    String search = form("/look", "<input name=word value='%s'>");

    assertThat(after("/p", search.formatted("fern"), SEND, SiteData.NONE)).isEmpty();
    after("/p", search.formatted(""), "TYPE input fern, CLICK #go", SiteData.NONE);
    assertThat(after("/p", search.formatted("fern"), SEND, SiteData.NONE))
        .containsExactly("POST /look");
  }

  @Test
  void anEmptyFormThatAddsToTheTextOfAnEditorIsNotSent() {
    String html =
        form("/store", "<input type=hidden name=topic value=Main><textarea name=%s>%s</textarea>");
    after("/write?topic=Main", html.formatted("text", "Welcome"), SEND, SiteData.NONE);

    assertThat(after("/append?topic=Main", html.formatted("text", ""), SEND, SiteData.NONE))
        .isEmpty();
    assertThat(after("/remark?topic=Main", html.formatted("remark", ""), SEND, SiteData.NONE))
        .hasSize(1);
    assertThat(after("/write?topic=Main", html.formatted("text", ""), SEND, SiteData.NONE))
        .hasSize(1);
  }

  @Test
  void onlyTheRowThatAVisitHasAddedMayBeDeleted() {
    String html =
        """
        <input name=title><button id=go onclick="post('/items'); add(document.querySelector('input').value, 9)">Go</button>
        <h2>Items</h2><ul></ul>
        <script>
        const add = (name, id) => document.querySelector('ul').insertAdjacentHTML('beforeend',
          `<li><b>${name}</b> <i></i> <button id=b${id} onclick="post('/items/${id}', {}, 'DELETE')">Delete</button>`);
        add('Fern', 3);
        go.addEventListener('click', () => document.querySelector('i').append(document.querySelector('input').value));
        </script>
        """;

    assertThat(after("/p", html, SEND + ", CLICK #b3, CLICK #b9", SiteData.NONE))
        .containsExactly("POST /items", "DELETE /items/9");
  }

  @Test
  void aWriteThatIsNotSentCanStillBeHeldAndFailed() {
    after(
        "/p",
        rows(
            "<button onclick=\"fetch('/act', {method: 'POST'}).then(r => document.title ="
                + " r.status)\">Futa</button>"),
        "HOVER b",
        SiteData.NONE);
    int before = app.requests().size();
    tab.network().follow(request -> Treatment.HOLD_RESPONSE);

    tab.click(BROWSER.key("button"));
    tab.click(BROWSER.key("button"));
    List<Exchange> held = tab.network().exchanges();
    assertThat(held).hasSize(2).allMatch(Exchange::isHeld).allMatch(Exchange::isWithheld);
    tab.network().answer(held.get(0), new Reply(503, "text/plain", ""));
    tab.network().release(held.get(1));
    tab.settle();
    tab.network().reset();

    assertThat(tab.evaluate("document.title", String.class)).isEqualTo("503");
    assertThat(app.requests()).hasSize(before);
  }
}
