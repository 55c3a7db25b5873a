package io.uiqa.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;

/**
 * One thing that a user does on the way to a finding, such as a click on a menu's button.
 *
 * @param value what the action needs beside its element, such as a key or a size, or empty
 * @param fields the entries of a step that fills in a whole form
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

  /** Whether both use one control, of which a change to the app may have left only the label. */
  boolean isLike(Step other) {
    return selector.equals(other.selector) || (!label.isEmpty() && label.equals(other.label));
  }
}
