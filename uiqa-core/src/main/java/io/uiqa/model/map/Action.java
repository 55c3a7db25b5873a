package io.uiqa.model.map;

import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Loading a page, or using a control in a state.
 *
 * @param trigger empty for the load
 */
public record Action(State state, Optional<Control> trigger) {
  public static Action loading(Page page, Screen screen) {
    return new Action(State.of(page, screen), Optional.empty());
  }

  public Action(State state, Control trigger) {
    this(state, Optional.of(trigger));
  }

  public Page page() {
    return state.page();
  }

  public Screen screen() {
    return state.screen();
  }

  public boolean isLoad() {
    return trigger.isEmpty();
  }

  /** Whether the whole view is new, so that what was there before tells nothing. */
  public boolean opensView() {
    return isLoad() || purpose() == Purpose.LINK;
  }

  /** How reports name the form that it sends. */
  public String formName() {
    return formName(trigger.orElseThrow().element().text(), page());
  }

  public static String formName(String button, Page page) {
    return "The form of \"%s\" on %s".formatted(button, page.path());
  }

  public boolean is(Verb verb) {
    return trigger.filter(control -> control.verb() == verb).isPresent();
  }

  public Purpose purpose() {
    return trigger.map(Control::purpose).orElse(Purpose.OTHER);
  }

  public Action on(Screen other) {
    return new Action(new State(page(), other, state.steps()), trigger);
  }

  /** Those on its page. */
  public List<Step> steps() {
    return Stream.concat(state.steps().stream(), trigger.map(Control::step).stream()).toList();
  }

  /** With those that reach the page. */
  public List<Step> stepsFromThePage() {
    return Stream.concat(page().steps().stream(), steps().stream()).toList();
  }

  /** To follow "after" in a sentence. */
  public String describe() {
    return trigger.map(Control::describe).orElse("opening the page");
  }
}
