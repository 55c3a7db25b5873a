package io.uiqa.model.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.testing.Given;
import io.uiqa.testing.OneTab;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SeeingTest {
  private static final PageScript PROBE =
      new PageScript(
          """
          const isCovered = (element, box = boxOf(element)) =>
            canBeSeen(element) && coversAt(element, box.x + box.width / 2, box.y + box.height / 2).length > 0;
          const answers = () => allElements("[data-is]").map((element) => [
            element.id, element.dataset.is,
            [canBeSeen(element) && "seen", isCovered(element) && "covered", canBePressed(element) && "pressed"]
              .filter(Boolean).join(" ")]);
          const texts = () => textsIn(document.body).map(({ text }) => text);
          const named = (selector) => allElements(selector).filter((one) => isMatch(one, selector)).map(labelOf);
          """);

  @AutoClose private static final OneTab BROWSER = new OneTab(Given.settings());

  @Test
  void hardCasesAreSeenAndPressedAsByAPerson() {
    BROWSER.show(
        """
        <style>
          div { position: relative; width: 120px; height: 24px } u { position: absolute; inset: 0 }
          main { display: flex; flex-wrap: wrap; gap: 40px }
        </style><main>
        <div><button id=plain data-is="seen pressed">A</button></div>
        <div><button id=covered data-is="seen covered">A</button><u style="background: #fff"></u></div>
        <div><button id=dimmed data-is="seen">A</button><u style="background: #0008"></u></div>
        <div><button id=under-glass data-is="seen covered">A</button><u style="background: #fff"></u><u></u></div>
        <div><button id=under-a-ghost data-is="seen pressed">A</button><u style="pointer-events: none"></u></div>
        <div><button id=ghost data-is="seen" style="pointer-events: none">A</button></div>
        <div inert><button id=inert data-is="seen">A</button></div>
        <div style="opacity: 0"><button id=transparent data-is="pressed">A</button></div>
        <div style="visibility: hidden"><button id=invisible data-is="">A</button></div>
        <div hidden><button id=hidden data-is="">A</button></div>
        <details><button id=folded data-is="">A</button></details>
        <div style="overflow: hidden; height: 0"><button id=collapsed data-is="">A</button></div>
        <div style="overflow: hidden"><button id=clipped data-is="" style="margin-top: 30px">A</button></div>
        <div style="overflow: auto"><button id=scrolled data-is="seen" style="margin-top: 30px">A</button></div>
        <div><p style="overflow: hidden; height: 0">
          <button id=escaped data-is="seen pressed" style="position: absolute; top: 0">A</button></div>
        <div><button id=spoken data-is="" style="position: absolute; clip: rect(0 0 0 0)">A</button></div>
        <div><button id=parked data-is="" style="position: absolute; left: -9999px">A</button></div>
        <button id=drawer data-is="" style="position: fixed; left: 100%">A</button>
        <div style="width: 400px; font: 10px/40px monospace; text-indent: 370px">
          <a id=wrapped data-is="seen pressed" href=#>abc def</a></div>
        <div><template shadowrootmode=open><button id=shadowed data-is="seen pressed">A</button></template></div>
        <div><template shadowrootmode=open><p style="overflow: hidden; height: 0"><slot></slot></template>
          <button id=slotted data-is="">A</button></div>
        <iframe srcdoc="<button id=framed data-is='seen pressed'>A</button>
          <p style='margin-top: 900px'><button id=low-in-a-frame data-is=seen>A</button>"></iframe>
        <iframe style="visibility: hidden" srcdoc="<button id=in-a-hidden-frame data-is=''>A</button>"></iframe>
        <div style="width: 310px; height: 160px"><u style="background: #fff"></u>
          <iframe srcdoc="<button id=in-a-covered-frame data-is='seen covered'>A</button>"></iframe></div>
        </main><p style="margin-top: 2000px"><button id=below-the-fold data-is=seen>A</button>
        """);

    assertThat(List.of(BROWSER.tab().call(PROBE, "answers", String[][].class)))
        .hasSize(26)
        .allSatisfy(answer -> assertThat(answer[2]).as(answer[0]).isEqualTo(answer[1]));
  }

  @Test
  void textAndSelectorsReachIntoShadowRootsSlotsAndFrames() {
    BROWSER.show(
        """
        <p>One <b>two</b> three<span hidden>no</span></p><textarea>no</textarea>
        <p style="visibility: hidden">no <i style="visibility: visible">four</i></p>
        <x-card><template shadowrootmode=open><h2>five</h2><p><slot></slot></p></template>six</x-card>
        <iframe srcdoc="<h2>seven</h2>"></iframe>
        """);
    LivePage page = BROWSER.tab();

    assertThat(page.call(PROBE, "texts", String[].class))
        .containsExactly("One three", "two", "four", "five", "six", "seven");
    assertThat(page.call(PROBE, "pageText", String.class))
        .contains("One two three", "four", "five", "six", "seven")
        .doesNotContain("no");
    assertThat(page.call(PROBE, "named", String[].class, "h2")).containsExactly("five", "seven");
    assertThat(page.call(PROBE, "named", String[].class, "iframe >>> h2")).containsExactly("seven");
  }
}
