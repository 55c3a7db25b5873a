package io.uiqa.experiment;

import io.uiqa.config.Settings;
import io.uiqa.driver.Tab;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.State;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.function.IntSupplier;

/**
 * Does the map's actions again in one tab, in stages between which an audit can look and interfere.
 */
public final class OldPerformer {
  private final Tab tab;
  private final PageOpener opener;
  private final StepExecutor executor;

  /**
   * @param attempts gives the number that makes each filling's values unique
   */
  public OldPerformer(Tab tab, PageOpener opener, Settings settings, IntSupplier attempts) {
    this.tab = tab;
    this.opener = opener;
    this.executor = new StepExecutor(tab, settings, attempts);
  }

  /** Loads the action's page. Throws {@code PageTrouble} when another shows. */
  public void open(Action action) {
    opener.require(tab, action.page(), action.screen());
  }

  /** Loads the page, and does all but the trigger. Gives whether that could be done. */
  public boolean prepare(Action action) {
    return approach(action) && ready(action.trigger().orElseThrow());
  }

  /** As {@link #prepare}, but leaves the trigger's form as it is. */
  public boolean approach(Action action) {
    return enter(action.state());
  }

  /** Gives whether the tab now shows the state. */
  public boolean enter(State state) {
    opener.require(tab, state.page(), state.screen());
    return executor.follow(state.steps()).isEmpty();
  }

  /** Fills the control's form and brings it on screen. Gives whether the control is there. */
  public boolean ready(Control control) {
    int key = keyOf(control);
    if (key != 0 && control.purpose().sendsForm()) {
      executor.perform(Step.of(Verb.FILL_FORM), key);
    }
    if (key != 0 && control.verb() != Verb.SCROLL) {
      executor.bringOnScreen(key);
    }
    return key != 0;
  }

  /** Gives whether it could be done. A field keeps the focus until {@link #finish}. */
  public boolean perform(Control control) {
    return executor.perform(control.step()).isDone();
  }

  /** Leaves a field, and sends it if it has no button. */
  public void finish(Control control) {
    if (control.verb() == Verb.FILL) {
      executor.leaveField(keyOf(control));
    }
  }

  /** The key of the control's element, or 0 when it cannot be seen. */
  public int keyOf(Control control) {
    return tab.locate(control.step());
  }
}
