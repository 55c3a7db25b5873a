package io.uiqa.move;

import io.uiqa.finding.Step;
import java.util.List;
import java.util.Optional;

/**
 * One thing that the angry user does. It names its element by selector and label, so that it can be
 * made again on a fresh page.
 *
 * @param selector empty, like the label, for a move that needs no element
 * @param value as the verb explains it, or empty
 */
public record Move(Verb verb, String selector, String label, String value) {
  public static Move of(Verb verb) {
    return of(verb, "");
  }

  public static Move of(Verb verb, Object value) {
    return new Move(verb, "", "", value.toString());
  }

  /** Empty for a step of another kind, such as a journey's. */
  public static Optional<Move> from(Step step) {
    return Verb.named(step.action())
        .map(verb -> new Move(verb, step.selector(), step.label(), step.value()));
  }

  /** Another move on the same element. */
  public Move as(Verb other) {
    return as(other, "");
  }

  public Move as(Verb other, Object with) {
    return new Move(other, selector, label, with.toString());
  }

  /** The move as a step of a finding, with the {@code fields} that it entered into a form. */
  public Step step(List<Step> fields) {
    return new Step(verb.toString(), selector, label, value, fields);
  }

  /** What a person would call its element. */
  public String target() {
    return label.isEmpty() ? selector : "'" + label + "'";
  }

  /** Such as "pasting 10,000 emoji into 'Name'". */
  @Override
  public String toString() {
    String told = verb == Verb.PASTE ? Paste.named(value).map(Paste::wording).orElse(value) : value;
    return verb.wording().formatted(target(), told);
  }
}
