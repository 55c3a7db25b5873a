package io.uiqa.audit.chaos;

import io.uiqa.action.Performer;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.browser.Element;
import io.uiqa.browser.PageScript;
import io.uiqa.browser.PageTrouble;
import io.uiqa.browser.Tab;
import io.uiqa.change.Area;
import io.uiqa.finding.Picture;
import io.uiqa.move.Move;
import java.util.List;
import java.util.Optional;

/** Looks at the page of one tab. */
record Eyes(Tab tab, Stage stage) {
  private static final PageScript CONTROLS = PageScript.of(Performer.class, "controls.js");
  private static final PageScript SCRIPT = PageScript.of(Eyes.class, "view.js").needing(CONTROLS);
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
  int locate(Move move) {
    return tab.call(SCRIPT, "locateControl", Integer.class, move.selector(), move.label());
  }

  Optional<Element> name(int key) {
    return tab.name(key, stage.context().gate().ignoredSelectors());
  }

  List<Entry> entriesOf(int button) {
    return List.of(tab.call(SCRIPT, "enteredInto", Entry[].class, button));
  }

  void scrollTo(int percent) {
    tab.call(SCRIPT, "scrollEverything", Boolean.class, percent);
  }

  Picture picture() {
    return tab.call(SCRIPT, "shownArea", Area.class).pictureIn(tab);
  }
}
