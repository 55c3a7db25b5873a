package io.uiqa;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.api.InputCase;
import io.uiqa.input.schema.Dialect;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.LimitValues;
import io.uiqa.input.schema.Moments;
import io.uiqa.input.schema.Recipe;
import io.uiqa.input.schema.Samples;
import io.uiqa.input.schema.Schema;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Slots;
import io.uiqa.input.schema.Validator;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import io.uiqa.input.schema.WrongValues;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The values that the {@code boundary} and {@code negative} goals send, for tests of your own. The
 * same arguments give the same cases. A later release may add some.
 *
 * <pre>{@code
 * static List<InputCase<Long>> ages() {
 *   return Cases.integer("age", 13, 120);
 * }
 *
 * @ParameterizedTest
 * @MethodSource("ages")
 * void age(InputCase<Long> age) {
 *   assertEquals(age.valid(), signUp.accepts(age.value()));
 * }
 * }</pre>
 *
 * <p>All limits are inclusive. Each method throws {@link IllegalArgumentException} for limits that
 * allow no value.
 */
public final class Cases {
  /** Valid dates are made up near this one, so that the cases do not change from day to day. */
  private static final LocalDate TODAY = LocalDate.of(2030, 1, 1);

  private static final JsonPointer VALUE = JsonPointer.compile("/body");
  private static final int LONGEST_TEXT = 1_000_000;

  private Cases() {}

  /**
   * Whole numbers at and around both limits, one between them, and the limits of 32 and 64 bits.
   */
  public static List<InputCase<Long>> integer(String name, long min, long max) {
    require(min <= max, name, min, max);
    ObjectNode schema =
        Json.object().put("type", "integer").put("minimum", min).put("maximum", max);
    return limits(name, schema)
        .filter(variant -> variant.value().canConvertToLong())
        .map(variant -> exact(name, variant, schema, JsonNode::longValue))
        .toList();
  }

  /**
   * Decimals at and around both limits, in exact arithmetic, and one with a digit too many.
   *
   * @param step what all valid values are multiples of, such as 0.01
   */
  public static List<InputCase<BigDecimal>> decimal(
      String name, BigDecimal min, BigDecimal max, BigDecimal step) {
    if (step.signum() <= 0) {
      throw new IllegalArgumentException(
          "The step of %s is %s. It must be above 0".formatted(name, step));
    }
    require(min.compareTo(max) <= 0, name, min, max);
    ObjectNode schema = Json.object().put("type", "number").put("multipleOf", step);
    schema.put("minimum", min).put("maximum", max);
    List<InputCase<BigDecimal>> cases =
        limits(name, schema)
            .filter(variant -> variant.value().isNumber())
            .map(variant -> exact(name, variant, schema, JsonNode::decimalValue))
            .toList();
    require(cases.stream().anyMatch(InputCase::valid), name, min, max + " in steps of " + step);
    return cases;
  }

  /**
   * Texts at and around both lengths, also in CJK, emoji and combining marks. Lengths count code
   * points.
   */
  public static List<InputCase<String>> text(String name, int minLength, int maxLength) {
    require(minLength >= 0 && minLength <= maxLength, name, minLength, maxLength);
    if (maxLength > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          "The maximum length of %s is over %d".formatted(name, LONGEST_TEXT));
    }
    ObjectNode schema = Json.object().put("type", "string");
    schema.put("minLength", minLength).put("maxLength", maxLength);
    Stream<Variant> empty =
        minLength == 0
            ? Stream.of(new Variant(Kind.LENGTH, Json.text(""), Validity.VALID, "an empty text"))
            : Stream.of();
    return Stream.concat(empty, limits("", schema))
        .map(variant -> exact(name, variant, schema, JsonNode::asText))
        .toList();
  }

  /** Days at and around both limits, and the leap days, year ends and epochs between them. */
  public static List<InputCase<LocalDate>> date(String name, LocalDate min, LocalDate max) {
    require(!min.isAfter(max) && min.getYear() > 0 && max.getYear() < 10_000, name, min, max);
    ObjectNode schema = Json.object().put("type", "string").put("format", "date");
    schema.put(Moments.EARLIEST, min.toString()).put(Moments.LATEST, max.toString());
    return limits(name, schema)
        .<InputCase<LocalDate>>map(
            variant ->
                new Made<>(
                    LocalDate.parse(variant.value().asText()),
                    variant.expectation() == Validity.VALID,
                    name + ": " + variant.description()))
        .toList();
  }

  /**
   * Whole JSON documents for a JSON Schema: a valid one, and then copies with one thing changed.
   * These include wrong types, missing properties and malformed formats.
   *
   * @param schema as JSON, in any draft or OpenAPI's dialects. A {@code $ref} must stay within it
   */
  public static List<InputCase<String>> json(String schema) {
    JsonNode root = Json.read(schema);
    if (!root.isObject()) {
      throw new IllegalArgumentException("The schema is not a JSON object");
    }
    Schema read =
        new Dialect(reference -> resolve(root, reference.path("$ref").asText())).read(root);
    Samples samples = new Samples(Recipe.FULL, Samples.Hints.NONE, TODAY);
    Validator validator = new Validator(read);
    Samples chosen =
        validator.accepts(Fresh.draw(samples.of(read, "", ""), 0)) ? samples : samples.sparse();
    JsonNode template = chosen.of(read, "", "");
    if (!validator.accepts(Fresh.draw(template, 0))) {
      throw new IllegalArgumentException(
          "No valid value was found for the schema. Add examples to it");
    }
    List<InputCase<String>> cases = new ArrayList<>();
    cases.add(new Made<>(Json.write(Fresh.draw(template, 0)), true, "a valid value"));
    for (Slot slot : Slots.of(VALUE, "", read, template, true, false, chosen)) {
      Stream.concat(LimitValues.of(slot, 0).stream(), WrongValues.of(slot, 0).stream())
          .filter(variant -> !variant.isBeyondSchemas())
          .forEach(variant -> document(template, slot, variant, validator, cases));
    }
    return List.copyOf(cases);
  }

  private static void document(
      JsonNode template,
      Slot slot,
      Variant variant,
      Validator validator,
      List<InputCase<String>> cases) {
    JsonNode holder = Json.object().set("body", Fresh.draw(template, 0));
    slot.grafts().forEach(graft -> Json.put(holder, graft.pointer(), Fresh.draw(graft.value(), 0)));
    Json.put(holder, slot.pointer(), variant.value());
    JsonNode value = holder.at(VALUE);
    Validity expectation =
        value.isMissingNode()
            ? Validity.OPEN
            : validator.confirm(variant.expectation(), value, Set.of());
    if (expectation != Validity.OPEN) {
      String words = slot.name() + ": " + variant.description();
      cases.add(new Made<>(Json.write(value), expectation == Validity.VALID, words));
    }
  }

  private static JsonNode resolve(JsonNode root, String reference) {
    JsonNode target =
        reference.matches("(?s)#(/.*)?") ? root.at(reference.substring(1)) : Json.ABSENT;
    if (target.isMissingNode()) {
      throw new IllegalArgumentException("The $ref '" + reference + "' is not within the schema");
    }
    return target;
  }

  private static Stream<Variant> limits(String name, JsonNode written) {
    Schema schema = new Dialect(reference -> reference).read(written);
    Samples samples = new Samples(Recipe.FULL, Samples.Hints.NONE, TODAY);
    Slot slot = Slots.of(VALUE, name, schema, Json.ABSENT, true, false, samples).get(0);
    Set<JsonNode> seen = new HashSet<>();
    return LimitValues.of(slot, 0).stream().filter(variant -> seen.add(variant.value()));
  }

  /** A server may lose digits, which leaves some cases open for the goals. Java's types do not. */
  private static <T> InputCase<T> exact(
      String name, Variant variant, JsonNode schema, Function<JsonNode, T> value) {
    boolean valid =
        variant.expectation() == Validity.OPEN
            ? new Validator(new Dialect(reference -> reference).read(schema))
                .accepts(variant.value())
            : variant.expectation() == Validity.VALID;
    return new Made<>(value.apply(variant.value()), valid, name + ": " + variant.description());
  }

  private static void require(boolean possible, String name, Object min, Object max) {
    if (!possible) {
      throw new IllegalArgumentException(
          "The limits of %s, %s to %s, allow no value".formatted(name, min, max));
    }
  }

  private record Made<T>(T value, boolean valid, String description) implements InputCase<T> {
    @Override
    public String toString() {
      return description;
    }
  }
}
