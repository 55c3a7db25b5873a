package io.uiqa.action;

import io.uiqa.browser.PageScript;
import io.uiqa.browser.Tab;
import io.uiqa.discovery.Site;
import io.uiqa.input.FormFilling;
import io.uiqa.settings.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntSupplier;

/** Does actions in one tab. */
public final class Performer {
  static final PageScript SCRIPT = PageScript.of(Performer.class, "controls.js");

  private final Tab tab;
  private final Site site;
  private final FormFilling filling;
  private final IntSupplier attempts;

  /**
   * @param attempts gives the number that makes each filling's values unique
   */
  public Performer(Tab tab, Site site, Settings settings, IntSupplier attempts) {
    this.tab = tab;
    this.site = site;
    this.filling = new FormFilling(settings);
    this.attempts = attempts;
  }

  /** Loads the action's page. Throws {@code PageTrouble} when another shows. */
  public void open(Action action) {
    site.require(tab, action.page(), action.screen());
  }

  /** Loads the page, and does all but the trigger. Gives whether that could be done. */
  public boolean prepare(Action action) {
    return approach(action) && ready(action.trigger().orElseThrow());
  }

  /** As {@link #prepare}, but leaves the trigger's form as it is. */
  public boolean approach(Action action) {
    open(action);
    List<Gesture> gestures = action.gestures();
    return gestures.subList(0, gestures.size() - 1).stream()
        .allMatch(gesture -> ready(gesture) && perform(gesture));
  }

  /** Fills the control's form and brings it on screen. Gives whether the control is there. */
  public boolean ready(Gesture gesture) {
    int key = keyOf(gesture);
    if (key != 0 && gesture.purpose().sendsForm() && gesture.kind() == Gesture.Kind.CLICK) {
      filling.fillFor(tab, key, attempts.getAsInt());
    }
    if (key != 0
        && gesture.kind() != Gesture.Kind.SCROLL
        && tab.call(SCRIPT, "bringOnScreen", Boolean.class, key)) {
      tab.settle();
    }
    return key != 0;
  }

  /** Gives whether it could be done. A field keeps the focus until {@link #finish}. */
  public boolean perform(Gesture gesture) {
    int key = keyOf(gesture);
    if (key == 0) {
      return false;
    }
    return switch (gesture.kind()) {
      case CLICK -> EnumSet.of(Tab.Click.DONE, Tab.Click.LEFT_THE_PAGE).contains(tab.click(key));
      case ENTER -> filling.enter(tab, key, attempts.getAsInt()).isPresent();
      case SCROLL -> {
        for (boolean toEnd : List.of(false, true)) {
          tab.call(SCRIPT, "scrollList", Boolean.class, key, toEnd);
          tab.settle();
        }
        yield true;
      }
    };
  }

  /** Leaves a field, and sends its form if that has no button. */
  public void finish(Gesture gesture) {
    if (gesture.kind() == Gesture.Kind.ENTER) {
      tab.call(SCRIPT, "submitWithoutButton", Boolean.class, keyOf(gesture));
      filling.leave(tab);
    }
  }

  /** Whether the gesture would send a form whose own checks object. */
  boolean isRefused(Gesture gesture) {
    return gesture.purpose().sendsForm()
        && tab.call(SCRIPT, "refusesValues", Boolean.class, keyOf(gesture));
  }

  /** The controls that can be seen now. */
  public List<Control> controls() {
    return List.of(tab.call(SCRIPT, "findControls", Control[].class));
  }

  /** The key of the gesture's control, or 0 when it cannot be seen. */
  public int keyOf(Gesture gesture) {
    return tab.call(SCRIPT, "keyAt", Integer.class, gesture.element().selector());
  }
}
