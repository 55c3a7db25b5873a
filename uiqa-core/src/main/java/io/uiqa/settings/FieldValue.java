package io.uiqa.settings;

import java.util.List;

/**
 * What a user wants entered in a form field.
 *
 * @param field its name, id or label, or a CSS selector
 * @param text empty for a field that is to stay empty
 */
public record FieldValue(String field, String text) {
  static List<FieldValue> listOf(Written written) {
    return written.entries("value", List.of("field", "text")).stream().map(FieldValue::of).toList();
  }

  private static FieldValue of(Written entry) {
    String field =
        entry
            .field("field")
            .orElseThrow(
                () ->
                    new InvalidValue(
                        "each <value> needs a <field>: a name, id, label or CSS selector"));
    return new FieldValue(Values.resolved(field), entry.field("text").orElse(""));
  }

  /** Leaves out the text, which may be a secret. */
  @Override
  public String toString() {
    return field;
  }
}
