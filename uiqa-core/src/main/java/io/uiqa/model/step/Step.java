package io.uiqa.model.step;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.uiqa.config.Journey;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * One thing that a user or the network does. It names its element by selector and label, so that it
 * can be taken again on a fresh page.
 *
 * @param action the name of its verb. It is text, so that a later release's steps can be read
 * @param selector empty for a step that needs no element
 * @param value as the verb explains it, or empty
 * @param fields the entries of a step that fills in a whole form, or the steps that create a record
 */
public record Step(
    String action,
    String selector,
    String label,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY) String value,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<Step> fields) {

  public Step(String action, String selector, String label) {
    this(action, selector, label, "", List.of());
  }

  public Step(Verb verb, String selector, String label, String value) {
    this(verb.toString(), selector, label, value, List.of());
  }

  public static Step of(Verb verb) {
    return of(verb, "");
  }

  public static Step of(Verb verb, Object value) {
    return new Step(verb, "", "", value.toString());
  }

  /** Going to a path under the base URL, as the first step. */
  public static Step opening(String path) {
    return new Step(Verb.OPEN, "", path, "");
  }

  /** A step of a journey, without its value. */
  public static Step asWritten(Journey.Instruction written) {
    Verb verb = written.element().equals("waitFor") ? Verb.WAIT : Verb.named(written.element());
    return written.opens() ? opening(written.target()) : new Step(verb, written.target(), "", "");
  }

  /** Those that a user takes on an element, which tell one state of a page from another. */
  public static List<Step> onElements(List<Step> steps) {
    return steps.stream().filter(step -> !step.selector.isEmpty()).toList();
  }

  /** The same step on another element. */
  public Step on(Element element) {
    return new Step(action, element.selector(), element.text(), value, fields);
  }

  public Verb verb() {
    return Verb.named(action);
  }

  /** Another step on the same element. */
  public Step as(Verb other) {
    return as(other, "");
  }

  public Step as(Verb other, Object with) {
    return new Step(other, selector, label, with.toString());
  }

  /** The same step, with what it entered into a form. */
  public Step entering(List<Step> entries) {
    return new Step(action, selector, label, value, entries);
  }

  /** Its value as a number within bounds, since a saved step may have been edited. */
  public int number(int least, int most) {
    return Math.max(least, Math.min(most, NumberUtils.toInt(value)));
  }

  /** Whether both use one control, of which a change to the app may have left only the label. */
  public boolean isLike(Step other) {
    return selector.equals(other.selector) || (!label.isEmpty() && label.equals(other.label));
  }

  /** What a person would call its element. */
  public String target() {
    return switch (verb()) {
      case HOLD, RELEASE, RELEASE_REVERSED ->
          label.isEmpty() ? "the responses" : "the response to " + label;
      case HOLD_UNSENT, HOLD_PAGE, ANSWER, ANSWER_EMPTIED, REFUSE ->
          label.isEmpty() ? "each request" : label;
      default -> label.isEmpty() ? selector : "'" + label + "'";
    };
  }

  /** Such as "pasting 10,000 emoji into 'Name'". */
  @Override
  public String toString() {
    String told =
        switch (verb()) {
          case PASTE -> Paste.named(value).map(Paste::wording).orElse(value);
          case PRESS -> value.isEmpty() ? label : value;
          case ANSWER -> value.lines().findFirst().orElse("");
          case UNKNOWN -> action;
          default -> value;
        };
    return verb().wording().formatted(target(), told).strip();
  }
}
