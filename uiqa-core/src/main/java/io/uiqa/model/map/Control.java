package io.uiqa.model.map;

import io.uiqa.model.page.Key;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;

/**
 * An element of the app, and how a user uses it.
 *
 * @param element as it was named when it was found
 */
public record Control(Verb verb, Element element, Purpose purpose) {
  public Step step() {
    return new Step(
        verb,
        element.selector(),
        verb == Verb.SCROLL ? "" : element.text(),
        verb == Verb.PRESS ? Key.ENTER.label() : "");
  }

  /** Its step, after the one that fills in its form. */
  public List<Step> steps() {
    return purpose.sendsForm() ? List.of(step().as(Verb.FILL_FORM), step()) : List.of(step());
  }

  /** To follow "after" in a sentence. */
  public String describe() {
    String name = element.text().isEmpty() ? element.name() : '"' + element.text() + '"';
    return switch (verb) {
      case CLICK -> "a click on " + name;
      case FILL -> "input into " + name;
      case SCROLL -> "scrolling to the end";
      default -> step().toString();
    };
  }
}
