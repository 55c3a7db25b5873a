package io.uiqa.explore;

import static io.uiqa.testing.Members.html;
import static io.uiqa.testing.Members.redirect;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Gap;
import io.uiqa.model.map.Use;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Which forms the explorer sends, and with what. */
class SentFormsTest {
  @AutoClose private static final Explored EXPLORED = new Explored();

  private final TestApp app = EXPLORED.app();

  private static String bodyOf(HttpExchange exchange) throws IOException {
    return new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  void aRecordThatTheExplorerCreatesIsOnTheMapAndEarlierOnesStayUntouched() {
    app.page(
            "/c/",
            """
            <form method=post action=notes><input name=title aria-label=Title><button>Add</button></form>
            <form method=post action=rename><input name=title aria-label=Name value="Old name"><button>Save</button></form>
            <form method=post action=move><input type=hidden name=id value=4><input name=to aria-label=Folder><button>Move</button></form>
            <form method=post action=tags><input type=search aria-label=Tag><input aria-label=A value=a><input aria-label=B value=b><button>Apply</button></form>
            <table><tr><td><form method=post action=done><button>Done</button></form></table>
            <form method=post action=star><button>Star</button></form>
            <form method=post action=notes/3/due><input type=date name=due aria-label=Due><button>Set</button></form>
            <form method=post action=notes/3/replies><textarea name=text aria-label=Reply></textarea><button name=state value=closed>Settle</button><button>Reply</button></form>
            """)
        .on("/c/notes", redirect("notes/7"))
        .on("/c/notes/3/replies", redirect("../../"))
        .page("/c/notes/7", "<article>A note</article>");

    AppMap map = EXPLORED.map("/c/", Explored.WRITING);

    assertThat(EXPLORED.writesTo("/c/"))
        .containsExactly("POST /c/notes", "POST /c/notes/3/replies");
    assertThat(Explored.paths(map)).containsExactly("/", "/notes/7");
    assertThat(map.created()).extracting(AppMap.Creation::address).containsExactly("/notes/7", "");
    assertThat(map.notChecked(Gap.Kind.BEYOND_FORM)).hasSize(7);
  }

  @Test
  void anEmptyListIsLookedAtAgainOnceItHasARecord() {
    app.on(
            "/l/",
            exchange ->
                html("<a href=form>Add</a>"
                        + (EXPLORED.writesTo("/l/").isEmpty() ? "" : "<a href=first>First</a>"))
                    .handle(exchange))
        .page(
            "/l/form",
            "<form method=post action=saved><input aria-label=Title><button>Save</button></form>")
        .page("/l/saved", "<h1>Thank you</h1>")
        .page("/l/first", "<dl class=record><dt>First</dl>");

    assertThat(Explored.paths(EXPLORED.map("/l/", Explored.WRITING))).contains("/first");
  }

  @Test
  void sectionsThatAskDifferentThingsAreNoRowsOfAList() {
    String section =
        "<section><form method=post action=%s>%s<button>Submit</button></form></section>";
    String boxes = "<input type=checkbox aria-label=Ham><input type=checkbox aria-label=Egg>";
    app.page(
        "/s/",
        section.formatted("town", "<input aria-label=Town>")
            + section.formatted("toppings", boxes)
            + section.formatted(
                "ticked", "<table><tr><td>" + boxes.replace("=H", "=J") + "</table>")
            + section.formatted("first", "<input aria-label=Amount>")
            + section.formatted("second", "<input aria-label=Amount>"));

    EXPLORED.map("/s/", Explored.WRITING);

    assertThat(EXPLORED.writesTo("/s/")).containsExactly("POST /s/town", "POST /s/toppings");
  }

  @Test
  void aCommentDoesNotMakeItsRecordTheExplorersOwn() {
    String record =
        """
        <form method=post action=remarks><textarea aria-label=Remark></textarea><button>Send</button></form>
        <form method=post action=pin><button>Pin</button></form>
        """;
    app.page("/n/", record)
        .page(
            "/n/remarks",
            record
                + "<table><tr><td>Said</table><form method=post"
                + " action=lock><button>Lock</button></form>");

    EXPLORED.map("/n/", Explored.WRITING);

    assertThat(EXPLORED.writesTo("/n/")).containsOnly("POST /n/remarks");
  }

  @Test
  void aDialogThatCreatesIsSentByTheButtonBelowItsFormAndOneThatRenamesIsNot() {
    String dialog =
        """
        <button onclick="%2$s.showModal()">%1$s</button>
        <dialog id=%2$s><form method=post action=%2$s><input name=%2$s aria-label=%2$s required></form>
        <footer><button onclick="%2$s.firstChild.requestSubmit()">OK</button></footer></dialog>
        """;
    app.page("/o/", dialog.formatted("New shelf", "one") + dialog.formatted("Rename shelf", "two"))
        .on("/o/one", redirect("./"));

    EXPLORED.map("/o/", Explored.WRITING);

    assertThat(EXPLORED.writesTo("/o/")).containsExactly("POST /o/one");
  }

  @Test
  void aSearchIsAlsoSentEmptyByGetAndByPost() {
    app.page(
            "/d/",
            """
            <form action=owners><input name=last aria-label=Surname><button>Find</button></form>
            <form method=post action=pets><input type=search name=q aria-label=Pet><button>Look up</button></form>
            """)
        .on(
            "/d/owners",
            exchange ->
                html(exchange.getRequestURI().getQuery().equals("last=")
                        ? "<a href=owner/1>Ada</a>"
                        : "Nobody")
                    .handle(exchange))
        .on(
            "/d/pets",
            exchange ->
                html(bodyOf(exchange).equals("q=") ? "<a href=pet/1>Rex</a>" : "No pet")
                    .handle(exchange))
        .page("/d/owner/1", "<dl class=owner><dt>Ada</dl>")
        .page("/d/pet/1", "<dl class=pet><dt>Rex</dl>");

    assertThat(Explored.paths(EXPLORED.map("/d/", Explored.WRITING)))
        .contains("/owner/1", "/pet/1");
  }

  @Test
  void eachButtonOfAFormAroundThePageSendsItsOwnFields() {
    String part =
        "<section><h2>%1$s</h2><div><input name=%1$s aria-label=%1$s></div><button name=send"
            + " value=%1$s>Submit</button></section>";
    app.page(
        "/g/",
        "<form method=post>"
            + part.formatted("Size")
            + part.formatted("Colour")
            + "<section><input aria-label=Width><input"
            + " aria-label=Height><button>Submit</button><button>Preview</button></section></form>");

    assertThat(EXPLORED.map("/g/", Explored.READING, "pages=/").uses())
        .filteredOn(Use::isForm)
        .extracting(Use::fields)
        .containsExactly(
            List.of("Size"),
            List.of("Colour"),
            List.of("Width", "Height"),
            List.of("Width", "Height"));
  }

  @Test
  void aFieldWhoseLimitsOnlyAScriptKnowsGetsAValueThatItTakesAndAFileIsAttached() {
    app.page(
            "/m/",
            """
            <form method=post action=sent enctype=multipart/form-data onsubmit="return !this.querySelector('[aria-invalid=true]')">
            <input name=stock aria-label=Stock oninput="this.ariaInvalid = !/^[1-3]$/.test(this.value)">
            <input type=file name=cover aria-label=Cover accept=image/* required><button>Add</button></form>
            """)
        .page("/m/sent", "<table><tr><td>Added</table>");

    assertThat(Explored.paths(EXPLORED.map("/m/", Explored.WRITING)))
        .containsExactly("/", "/#after=add");
  }

  @Test
  void aFormThatTakesNoValueIsListedWithTheFieldAndItsMessage() {
    app.page(
        "/n/",
        """
        <form method=post onsubmit="return false"><input name=voucher aria-label=Voucher oninput="this.ariaInvalid = true">
        <small>No such voucher</small><button>Redeem</button></form>
        """);

    assertThat(EXPLORED.map("/n/", Explored.WRITING).notChecked(Gap.Kind.FORM))
        .anyMatch(one -> one.reason().contains("(voucher: \"No such voucher\")"));
  }
}
