package io.uiqa.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.driver.Tab;
import io.uiqa.model.step.Step;
import io.uiqa.testing.OneTab;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormFillingTest {
  private static final Settings SETTINGS =
      settings(
          Map.of("field", "Voucher code", "text", "SPRING"),
          Map.of("field", "plan", "text", "Gold"),
          Map.of("field", ".tax input", "text", "DE123"));
  private static OneTab browser;

  private final FormFilling filling = new FormFilling(SETTINGS);
  private final Tab tab = browser.tab();

  private static Settings settings(Map<?, ?>... values) {
    return new Settings(
        Written.of(Map.of("avoid", ".keep-off,Referrer", "values", List.of(values))),
        Parameters.ALL);
  }

  @BeforeAll
  static void start() {
    browser = new OneTab(SETTINGS);
  }

  @AfterEach
  void startTheClock() {
    tab.clock().start();
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  private void fill(String html) {
    browser.show(html);
    filling.fillFor(tab, browser.key("#go"), 0);
  }

  private static String value(String id) {
    return browser.property("#" + id, "value");
  }

  private static List<String> values(String... ids) {
    return Stream.of(ids).map(FormFillingTest::value).toList();
  }

  private static String logged() {
    return browser.property("output", "textContent");
  }

  @Test
  void aFieldThatTakesNoCommonValueGetsWhatItsMessageAsksFor() {
    fill(
        """
        <form><input id=a oninput="this.ariaInvalid = this.value.length < 40">
        <small>Write at least 40 characters.</small><button id=go>Send</button></form>\
        """);

    assertThat(value("a")).hasSize(40);
  }

  @Test
  void aMarkThatIsLeftFromTheServerCostsAFieldNothing() {
    fill("<form><input id=a name=city aria-invalid=true><button id=go>Send</button></form>");
    String marked = value("a");
    fill("<form><input id=a name=city><button id=go>Send</button></form>");

    assertThat(marked).isEqualTo(value("a"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBrowserFindsAFilledFormValid(boolean stopped) {
    if (stopped) {
      tab.clock().stop();
    }
    fill(
        """
        <form><input required minlength=30><input type=email required><input type=url required>
        <input type=tel required pattern="\\d{3}-\\d{3}-\\d{4}"><input required pattern="[A-Z]{2}\\d{4}">
        <input type=number required min=0.25 max=9 step=0.5><input type=month required max=2001-02>
        <input type=week required min=2090-W53><input type=time required min=22:10 max=06:00 step=900>
        <input type=datetime-local required><input type=date required id=a><input type=date required id=b>
        <input type=password required id=p><input type=password required id=q><input type=checkbox required>
        <label><input type=radio name=r required hidden>One</label><input type=radio name=r>
        <select required><option value="">Choose<option disabled>a<option>b</select>
        <textarea required maxlength=9></textarea><div contenteditable id=rich></div><button id=go>Send</button></form>
        <input required form=none><button type=button onclick="o.value = document.forms[0].checkValidity()" id=ask>Ask</button>
        <output id=o></output>\
        """);
    tab.click(browser.key("#ask"));

    assertThat(logged()).isEqualTo("true");
    assertThat(value("p")).isEqualTo(value("q"));
    assertThat(value("a")).isLessThan(value("b"));
    assertThat(browser.property("#rich", "innerText")).isNotBlank();
  }

  @Test
  void aValueTrackerLikeReactsSeesEveryChange() {
    fill(
        """
        <form><input id=a><input id=b type=date><input id=c type=checkbox required><button id=go>Send</button></form>
        <output id=o></output><script>
        for (const field of document.querySelectorAll("input")) {
          const name = field.type === "checkbox" ? "checked" : "value";
          const native = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, name);
          let tracked = field[name];
          Object.defineProperty(field, name, {
            get: () => native.get.call(field),
            set: (value) => native.set.call(field, (tracked = value)),
          });
          field.addEventListener(name === "checked" ? "click" : "input", (event) => {
            if (field[name] !== tracked) o.value += field.id + (event.isTrusted ? "!" : "");
            tracked = field[name];
          });
        }</script>\
        """);

    assertThat(logged()).startsWith("a!bc");
  }

  @Test
  void validPrefilledValuesStayAndMadeUpOnesChangeWithTheAttempt() {
    fill(
        "<form><input id=a value=Kim><input id=b type=email value=nonsense><button"
            + " id=go>Send</button></form>");
    String first = value("b");
    filling.fillFor(tab, browser.key("#go"), 1);

    assertThat(value("a")).isEqualTo("Kim");
    assertThat(values("b"))
        .doesNotContain(first)
        .allMatch(email -> email.matches("\\w+@example.com"));
  }

  @Test
  void whatIsAvoidedHiddenDisabledOrDestructiveIsLeftAlone() {
    fill(
        """
        <form><p class=keep-off><input id=a></p><label>Referrer <input id=b></label><input id=c disabled>
        <input id=d readonly><input id=e style="position:absolute;left:-999px"><input id=f hidden>
        <label><input type=checkbox required id=g>Delete my data</label>
        <select id=h><option value="">-<option>Delete selected<option>Export</select>
        <button id=go>Send</button></form><form><input id=i></form>\
        """);

    assertThat(values("a", "b", "c", "d", "e", "f", "i")).containsOnly("");
    assertThat(browser.property("#g", "checked")).isEqualTo("false");
    assertThat(value("h")).isEqualTo("Export");
    assertThat(filling.enter(tab, browser.key("#a"), 0)).isEmpty();
    assertThat(filling.enter(tab, browser.key("#b"), 0)).isEmpty();
  }

  @Test
  void withNoFormOnlyTheFieldsAroundTheButtonAreFilled() {
    fill(
        """
        <header><input id=a></header><main><div><div><input id=b></div><div><input id=c></div>
        <div><input type=checkbox><button id=go>Save</button></div></div>
        <section><input id=d><button>Subscribe</button></section></main>\
        """);

    assertThat(values("b", "c")).doesNotContain("");
    assertThat(values("a", "d")).containsOnly("");
  }

  @Test
  void aLastRowWithAFieldAndTheButtonIsPartOfTheRowsAboveIt() {
    fill(
        "<main><div><p><input id=a></p><p><input id=b><button"
            + " id=go>Save</button></p></div></main>");

    assertThat(values("a", "b")).doesNotContain("");
  }

  @Test
  void shadowRootsAndFramesAreFilled() {
    fill(
        """
        <form><x-field label=Email><template shadowrootmode=open><input id=a></template></x-field>
        <iframe srcdoc="<input id=b name=city>"></iframe><button id=go>Send</button></form>\
        """);

    assertThat(value("a")).endsWith("@example.com");
    assertThat(value("b")).isEqualTo("Springfield");
  }

  @Test
  void fieldsThatAppearAreFilledButNotForEverAndNothingIsSubmitted() {
    fill(
        """
        <form onsubmit="o.value = 'sent'; return false"
          onchange="this.requestSubmit(); setTimeout(() => this.append(document.createElement('input')), 200)">
        <input><button id=go>Send</button></form><output id=o></output>\
        """);

    assertThat(browser.property("input:nth-of-type(3)", "value")).isNotEmpty();
    assertThat(browser.property("form", "length")).isEqualTo("7");
    assertThat(logged()).isEmpty();
    tab.click(browser.key("#go"));
    assertThat(logged()).isEqualTo("sent");
  }

  @Test
  void givenValuesGoByLabelNameAndSelector() {
    fill(
        """
        <form><label>Voucher code * <input id=a value=old></label><p class=tax><input id=c></p>
        <select id=b name=plan><option value=1>Free<option value=2>Gold</select><button id=go>Send</button></form>\
        """);

    assertThat(values("a", "b", "c")).containsExactly("SPRING", "2", "DE123");
    assertThatThrownBy(() -> settings(Map.of("text", "secret")))
        .hasMessageContaining("needs a <field>")
        .hasMessageNotContaining("secret");
  }

  @Test
  void anEnteredFieldKeepsTheFocusUntilItIsLeft() {
    tab.clock().stop();
    browser.show(
        """
        <input id=a value=old oninput="o.value += 'input '" onchange="o.value += 'change '" onblur="o.value += 'blur'">
        <select id=b><option>x<option>y</select><output id=o></output>\
        """);

    assertThat(filling.enter(tab, browser.key("#a"), 0).map(Step::value)).contains(value("a"));
    assertThat(logged()).isEqualTo("input ");
    filling.leave(tab);
    assertThat(logged()).isEqualTo("input change blur");
    assertThat(filling.enter(tab, browser.key("#b"), 0).map(Step::value)).contains("y");
  }

  @Test
  void typingPutsInExactlyWhatIsGiven() {
    browser.show(
        """
        <form onsubmit="o.value = 'sent'; return false"><input id=a type=password value=old><input id=b value=old>
        <select id=c><option>x<option value=2>Two</select><input id=d type=checkbox checked><input id=e>
        <input id=f onfocus="e.focus()"><button>Send</button></form><output id=o></output>\
        """);

    assertThat(filling.type(tab, browser.key("#a"), "p\"ä${ss} 🔑")).isTrue();
    assertThat(filling.type(tab, browser.key("#b"), "")).isTrue();
    assertThat(filling.type(tab, browser.key("#c"), "two")).isTrue();
    assertThat(filling.type(tab, browser.key("#c"), "three")).isFalse();
    assertThat(filling.type(tab, browser.key("#d"), "false")).isTrue();
    assertThat(filling.type(tab, browser.key("#e"), "line\n")).isTrue();
    assertThat(filling.type(tab, browser.key("#f"), "secret")).isFalse();
    assertThat(filling.type(tab, browser.key("button"), "x")).isFalse();

    assertThat(values("a", "b", "c", "e")).containsExactly("p\"ä${ss} 🔑", "", "2", "line");
    assertThat(browser.property("#d", "checked")).isEqualTo("false");
    assertThat(logged()).isEmpty();
  }
}
