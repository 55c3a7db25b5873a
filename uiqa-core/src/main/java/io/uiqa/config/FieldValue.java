package io.uiqa.config;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a user wants entered in a form field.
 *
 * @param field its name, id or label, or a CSS selector
 * @param text empty for a field that is to stay empty
 */
public record FieldValue(String field, String text) {
  private static final Pattern SECRET =
      Pattern.compile("(?i)pass(w|ph|code|\\b)|pwd|secret|token|api.?key|credential");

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

  /** Its text, where the field's name speaks of a password, a token or the like. */
  Optional<Secret> secret() {
    return SECRET.matcher(field).find() && !text.isEmpty()
        ? Optional.of(new Secret(text))
        : Optional.empty();
  }
}
