package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.browser.Element;
import io.uiqa.browser.PageScript;
import io.uiqa.browser.PageTrouble;
import io.uiqa.browser.Tab;
import io.uiqa.change.Area;
import io.uiqa.finding.Picture;
import io.uiqa.map.Offer;
import io.uiqa.perform.StepExecutor;
import io.uiqa.step.Step;
import java.util.List;
import java.util.Optional;

/** Looks at the page of one tab. */
record Eyes(Tab tab, Stage stage) {

  private static final PageScript SCRIPT =
      PageScript.of(Eyes.class, "view.js").needing(Offer.SCRIPT);
  private static final int MOST_TRIES = 3;

  /** What a field holds. */
  record Entry(String selector, String label, String value) {}

  /** A page that sends itself on is looked at where it comes to rest. */
  View view() {
    for (int tries = 1; ; tries++) {
      try {
        return tab.call(
            SCRIPT,
            "takeView",
            View.class,
            tab.safety().avoidedSelectors(),
            stage.get(ChaosSettings.SCOPE));
      } catch (PageTrouble trouble) {
        if (trouble.kind() != PageTrouble.Kind.NAVIGATED || tries == MOST_TRIES) {
          throw trouble;
        }
        tab.settle();
      }
    }
  }

  /** The key of the element that a move names, or 0. */
  int locate(Step move) {
    return StepExecutor.locate(tab, move);
  }

  Optional<Element> name(int key) {
    return tab.name(key, stage.context().gate().ignoredSelectors());
  }

  List<Entry> entriesOf(int button) {
    return List.of(tab.call(SCRIPT, "enteredInto", Entry[].class, button));
  }

  Picture picture() {
    return tab.call(SCRIPT, "shownArea", Area.class).pictureIn(tab);
  }
}
