package io.uiqa.action;

import io.uiqa.browser.Element;
import io.uiqa.browser.Screen;
import io.uiqa.discovery.Page;
import io.uiqa.finding.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A page load, or what a user does after one.
 *
 * @param gestures none for the load itself. The last is the trigger, and those before it open the
 *     way
 */
public record Action(Page page, Screen screen, List<Gesture> gestures) {
  public Optional<Gesture> trigger() {
    return gestures.isEmpty() ? Optional.empty() : Optional.of(gestures.get(gestures.size() - 1));
  }

  public boolean isLoad() {
    return gestures.isEmpty();
  }

  /** Whether the whole view is new, so that what was there before tells nothing. */
  public boolean opensView() {
    return isLoad() || purpose() == Gesture.Purpose.LINK;
  }

  /** How reports name the form that it sends. */
  public String formName() {
    return "The form of \"%s\" on %s"
        .formatted(trigger().orElseThrow().element().text(), page.path());
  }

  public boolean is(Gesture.Kind kind) {
    return trigger().filter(gesture -> gesture.kind() == kind).isPresent();
  }

  public Gesture.Purpose purpose() {
    return trigger().map(Gesture::purpose).orElse(Gesture.Purpose.OTHER);
  }

  public Action then(Gesture gesture) {
    return new Action(page, screen, Stream.concat(gestures.stream(), Stream.of(gesture)).toList());
  }

  public Action on(Screen other) {
    return new Action(page, other, gestures);
  }

  public List<Step> steps() {
    return gestures.stream().map(Gesture::step).toList();
  }

  /** With those of the journey that reaches the page. */
  public List<Step> stepsFromThePage() {
    return Stream.concat(page.steps().stream(), steps().stream()).toList();
  }

  /** To follow "after" in a sentence. */
  public String describe() {
    return trigger()
        .map(
            gesture -> {
              Element element = gesture.element();
              String name = element.text().isEmpty() ? element.name() : '"' + element.text() + '"';
              return switch (gesture.kind()) {
                case CLICK -> "a click on " + name;
                case ENTER -> "input into " + name;
                case SCROLL -> "scrolling to the end";
              };
            })
        .orElse("opening the page");
  }
}
