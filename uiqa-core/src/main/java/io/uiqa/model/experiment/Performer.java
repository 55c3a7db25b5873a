package io.uiqa.model.experiment;

import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.State;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;

/** Does the map's actions again, in stages between which an audit can look and interfere. */
public record Performer(Session session) {
  /** Loads the action's page. Throws {@code PageTrouble} when another shows. */
  public void open(Action action) {
    session.require(State.of(action.page(), action.screen()));
  }

  /** Loads the page, and does all but the trigger. Gives whether that could be done. */
  public boolean prepare(Action action) {
    return approach(action) && ready(action.trigger().orElseThrow());
  }

  /** As {@link #prepare}, but leaves the trigger's form as it is. */
  public boolean approach(Action action) {
    open(action);
    return session.follow(action.state().steps()).isEmpty();
  }

  /** Fills the control's form and brings it on screen. Gives whether the control is there. */
  public boolean ready(Control control) {
    int key = keyOf(control);
    if (key != 0 && control.purpose().sendsForm()) {
      session.perform(control.step().as(Verb.FILL_FORM), key);
    }
    if (key != 0 && control.verb() != Verb.SCROLL) {
      session.perform(control.step().as(Verb.SCROLL_INTO_VIEW), key);
    }
    return key != 0;
  }

  /** Gives whether it could be done. A field keeps the focus until {@link #finish}. */
  public boolean perform(Control control) {
    return session.perform(control.step()).isDone();
  }

  /** Leaves a field, and sends it if it has no button. */
  public void finish(Control control) {
    if (control.verb() == Verb.FILL) {
      session.perform(Step.of(Verb.LEAVE), keyOf(control));
    }
  }

  /** The key of the control's element, or 0 when it cannot be seen. */
  public int keyOf(Control control) {
    return session.locate(control.step());
  }
}
