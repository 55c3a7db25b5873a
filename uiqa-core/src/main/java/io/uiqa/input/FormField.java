package io.uiqa.input;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A field of a form as it stands now, with what its markup demands. */
public final class FormField {
  private final Field field;

  public FormField(Field field) {
    this.field = field;
  }

  public int key() {
    return field.key();
  }

  /** That of an input, or {@code textarea} or {@code select}. */
  public String type() {
    return field.type();
  }

  public String name() {
    return field.clues().name();
  }

  /** Whether its words say that it repeats another field. */
  public boolean speaksOfRepeating() {
    return new Meanings().hints(field, "confirmation");
  }

  public String label() {
    return field.clues().label();
  }

  /** The same field, for where its name is only a number that a script has given it. */
  public FormField namedByLabel() {
    Field.Clues clues = field.clues();
    return label().isEmpty()
        ? this
        : new FormField(
            field.withClues(
                new Field.Clues(
                    clues.autocomplete(),
                    label(),
                    label(),
                    clues.placeholder(),
                    clues.inputMode())));
  }

  /** {@code true} or {@code false} for a checkbox. */
  public String value() {
    return field.value();
  }

  public boolean isRequired() {
    return field.constraints().required();
  }

  public boolean isCheckbox() {
    return field.isCheckbox();
  }

  public boolean isFreeText() {
    return !field.isChoice()
        && !field.isCheckbox()
        && Scale.of(type()).isEmpty()
        && !type().equals("color");
  }

  /** The values of a select or of radio buttons. */
  public List<String> options() {
    return field.options().stream().map(Field.Option::value).toList();
  }

  /** Its attributes as a JSON Schema, but for its options. */
  public ObjectNode schema() {
    ObjectNode schema = JsonNodeFactory.instance.objectNode().put("type", "string");
    Constraints rules = field.constraints();
    Optional<Scale> scale = Scale.of(type());
    if (scale.equals(Optional.of(Scale.NUMBER))) {
      return numbers(schema);
    }
    if (scale.isPresent()) {
      schema.put("format", type().equals("date") ? "date" : "html-" + type());
      // Times from 22:00 to 06:00 run over midnight.
      if (scale.get() != Scale.TIME
          || rules.max().isEmpty()
          || rules.min().compareTo(rules.max()) <= 0) {
        schema.put("formatMinimum", rules.min()).put("formatMaximum", rules.max());
      }
      return schema;
    }
    if (type().equals("email") || type().equals("url") || type().equals("password")) {
      schema.put("format", type());
    }
    if (rules.minLength() > 0) {
      schema.put("minLength", rules.minLength());
    }
    if (rules.maxLength() >= 0) {
      schema.put("maxLength", rules.maxLength());
    }
    if (!rules.pattern().isEmpty()) {
      schema.withArrayProperty("allOf").addObject().put("pattern", "^(?:" + rules.pattern() + ")$");
    }
    if (rules.required()) {
      schema.withArrayProperty("allOf").addObject().put("pattern", "[^]");
    }
    return schema.put("x-utf16", true);
  }

  private ObjectNode numbers(ObjectNode schema) {
    Constraints rules = field.constraints();
    Steps steps = Steps.of(Scale.NUMBER, field);
    boolean slider = type().equals("range");
    if (slider || Scale.NUMBER.read(rules.min()).isPresent()) {
      schema.put("minimum", steps.least());
    }
    if (slider || Scale.NUMBER.read(rules.max()).isPresent()) {
      schema.put("maximum", steps.most());
    }
    // HTML counts its steps from the minimum, and JSON Schema from 0.
    boolean stepped =
        !rules.step().equalsIgnoreCase("any") && steps.base().remainder(steps.step()).signum() == 0;
    boolean whole =
        !rules.step().equalsIgnoreCase("any") && isWhole(steps.step()) && isWhole(steps.base());
    schema.put("type", whole ? "integer" : "number");
    return stepped && steps.step().compareTo(BigDecimal.ONE) != 0
        ? schema.put("multipleOf", steps.step())
        : schema;
  }

  private static boolean isWhole(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0;
  }

  /** Leaves out the value, which may be a secret. */
  @Override
  public String toString() {
    return field.toString();
  }
}
