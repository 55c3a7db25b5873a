package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.rule.Revealed;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.List;

/** What a click on a toggle has led to. */
record Opening(Toggle toggle, Layout layout, Revealed revealed) {
  static Opening after(Toggle toggle, Layout before, ResizedPage page) {
    page.run("unscrollAround", toggle.key());
    Layout after = page.remeasure();
    return new Opening(toggle, after, Revealed.between(before, after, toggle.key()));
  }

  boolean reveals() {
    return !revealed.keys().isEmpty();
  }

  /**
   * Tries what a user would to close it: the toggle, a close button, Escape, a click beside it.
   * Gives whether it closed.
   */
  boolean close(ResizedPage page) {
    if (closesBy(toggle.key(), page)) {
      return true;
    }
    if (!revealed.layer() && toggle.certainty() > 0 && !toggle.menuLike()) {
      return false;
    }
    for (int closer : page.call("findClosers", int[].class)) {
      if (closesBy(closer, page)) {
        return true;
      }
    }
    for (Step step : List.of(Step.of(Verb.PRESS, Key.ESCAPE.label()), Step.of(Verb.CLICK_BESIDE))) {
      page.session().perform(step);
      if (!revealed.isOpenIn(page.remeasure())) {
        return true;
      }
    }
    return false;
  }

  private boolean closesBy(int control, ResizedPage page) {
    StepResult click = page.click(control);
    return click == StepResult.LEFT_THE_PAGE
        || (click == StepResult.DONE && !revealed.isOpenIn(page.remeasure()));
  }
}
