package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.driver.Tab;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.map.Offer;
import io.uiqa.model.page.Element;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.step.Step;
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
    return tab.locate(move);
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
