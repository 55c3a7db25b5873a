package io.uiqa.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.uiqa.config.Log;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The values at and around a field's limits, and those at which types give out. */
public final class LimitValues {
  /** Just past the usual sizes of columns. The last is too long for an address. */
  private static final List<Integer> COLUMN_SIZES = List.of(256, 1025, 4001, 65_536);

  private static final int MOST_ITEMS = 10_000;
  private static final List<Map.Entry<String, String>> WIDE =
      List.of(
          Map.entry("\u6f22", "CJK characters"),
          Map.entry("\ud83d\ude00", "emoji"),
          Map.entry("e\u0301", "letters and combining marks"));
  private static final List<Map.Entry<String, String>> WHOLE_LIMITS =
      List.of(
          Map.entry("0", "zero"),
          Map.entry("-1", "below zero"),
          Map.entry("2147483647", "the largest of 32 bits"),
          Map.entry("2147483648", "too large for 32 bits"),
          Map.entry("-2147483649", "too small for 32 bits"),
          Map.entry("9007199254740993", "too large for a double to hold exactly"),
          Map.entry("9223372036854775807", "the largest of 64 bits"),
          Map.entry("9223372036854775808", "too large for 64 bits"));
  private static final List<Map.Entry<String, String>> DECIMAL_LIMITS =
      List.of(
          Map.entry("0.30000000000000004", "which is 0.1 + 0.2 in doubles"),
          Map.entry("1.7976931348623157E308", "the largest double"));

  private final Slot slot;
  private final Shape shape;
  private final JsonNode sample;
  private final long turn;
  private final List<Variant> variants = new ArrayList<>();

  private LimitValues(Slot slot, long turn) {
    this.slot = slot;
    this.shape = slot.shape();
    this.sample = Fresh.draw(slot.sample(), turn);
    this.turn = turn;
  }

  /**
   * Those of one field.
   *
   * @param turn sets the texts apart from those of other requests
   */
  public static List<Variant> of(Slot slot, long turn) {
    LimitValues limits = new LimitValues(slot, turn);
    Shape shape = slot.shape();
    if (shape.has("enum")) {
      return List.of();
    }
    switch (shape.type()) {
      case "integer", "number" -> limits.numbers();
      case "array" -> limits.items();
      case "file" -> limits.variants.addAll(FileLimits.of(limits.sample, shape));
      case "string" -> limits.texts();
      default -> {}
    }
    return limits.variants;
  }

  private void numbers() {
    Range range = new Range(shape);
    for (boolean lower : List.of(true, false)) {
      Optional<BigDecimal> limit = lower ? range.first() : range.last();
      for (int beyond = 2; limit.isPresent() && beyond >= -1; beyond--) {
        BigDecimal value =
            limit.get().add(range.step().multiply(BigDecimal.valueOf(lower ? -beyond : beyond)));
        variants.add(
            Variant.near(
                Kind.NUMBER,
                Json.number(value),
                range.isExact(value) ? Validity.of(range.allows(value)) : Validity.OPEN,
                Json.number(value).asText(),
                (lower ? "minimum of " : "maximum of ") + Json.number(limit.get()).asText(),
                lower,
                beyond));
      }
    }
    range.middle().ifPresent(value -> number(Kind.NUMBER, range, value, "between the limits"));
    if (shape.has("multipleOf")) {
      BigDecimal usual = range.near(BigDecimal.ONE);
      BigDecimal slip = shape.is("integer") ? BigDecimal.ONE : range.step().movePointLeft(1);
      BigDecimal off =
          range.last().equals(Optional.of(usual)) ? usual.subtract(slip) : usual.add(slip);
      number(Kind.NUMBER, range, off, "off the step of " + range.step().toPlainString());
    }
    typeLimits(range, WHOLE_LIMITS);
    if (shape.is("number")) {
      typeLimits(range, DECIMAL_LIMITS);
    }
    variants.add(new Variant(Kind.TYPE_LIMIT, Json.literal("-0"), Validity.OPEN, "-0"));
  }

  private void typeLimits(Range range, List<Map.Entry<String, String>> limits) {
    for (Map.Entry<String, String> limit : limits) {
      number(Kind.TYPE_LIMIT, range, new BigDecimal(limit.getKey()), limit.getValue());
    }
  }

  private void number(Kind kind, Range range, BigDecimal value, String why) {
    JsonNode node = Json.number(value);
    if (variants.stream().noneMatch(known -> known.value().equals(node))) {
      boolean open =
          kind == Kind.TYPE_LIMIT
              && (range.allows(value) || (shape.is("number") && !range.isExact(value)));
      variants.add(
          new Variant(
              kind,
              node,
              open ? Validity.OPEN : Validity.of(range.allows(value)),
              node.asText() + ", " + why));
    }
  }

  private void texts() {
    Moments.of(shape)
        .ifPresent(
            moments -> {
              variants.addAll(moments.limits());
              variants.addAll(moments.landmarks());
            });
    if (!Lengths.vary(shape)) {
      return;
    }
    int least = shape.size("minLength").orElse(0);
    OptionalInt most = shape.size("maxLength");
    for (int beyond = 2; beyond >= -1; beyond--) {
      // Generators write a minimum of 0 beside a rule that forbids empty texts.
      if (least > 0) {
        length(least - beyond, "minimum length of " + least, true, beyond);
      }
      if (most.isPresent()) {
        length(most.getAsInt() + beyond, "maximum length of " + most.getAsInt(), false, beyond);
      }
    }
    if (most.isPresent()) {
      loose((least + most.getAsInt() + 1) / 2, Validity.VALID, "between the limits");
      wide(least, most.getAsInt());
    } else {
      COLUMN_SIZES.stream()
          .filter(
              size ->
                  size > least && (slot.pointer().toString().startsWith("/body") || size < 2000))
          .forEach(size -> loose(size, Validity.OPEN, "where no maximum is declared"));
      wide(least, Math.max(least, 8));
    }
  }

  /** Each text has a tag of its own, or a unique field would refuse it for the one before. */
  private Lengths lengths() {
    return new Lengths(shape, Fresh.draw(slot.sample(), turn + variants.size()).asText());
  }

  private void length(int length, String limit, boolean lower, int beyond) {
    boolean valid =
        length >= shape.size("minLength").orElse(0)
            && length <= shape.size("maxLength").orElse(Integer.MAX_VALUE);
    // In a form or a query, and to many servers in JSON too, an empty text is no value at all.
    if (length < 0 || (length == 0 && (valid || !slot.required()))) {
      return;
    }
    Optional<String> text = valid ? lengths().sound(length) : Optional.of(lengths().any(length));
    String words = characters(length);
    text.map(Json::text)
        .map(
            value ->
                Variant.near(Kind.LENGTH, value, Validity.of(valid), words, limit, lower, beyond))
        .ifPresent(variants::add);
  }

  private void loose(int length, Validity expectation, String why) {
    (expectation == Validity.VALID ? lengths().sound(length) : lengths().alike(length))
        .filter(text -> !text.isEmpty() && shape.allows(text))
        .map(Json::text)
        .map(text -> new Variant(Kind.LENGTH, text, expectation, characters(length) + ", " + why))
        .ifPresent(variants::add);
  }

  /** The short one tells a limit in bytes from a rule against these characters. */
  private void wide(int least, int most) {
    for (Map.Entry<String, String> script : WIDE) {
      int shortest = Math.max(least, script.getKey().length());
      boolean both = shape.has("maxLength") && shortest < most;
      for (int length : both ? List.of(shortest, most) : List.of(most)) {
        String name = script.getValue();
        String words = "a length of " + length + " in " + name;
        int beyond = length == most ? 0 : -1;
        lengths()
            .wide(script.getKey(), length)
            .filter(shape::allows)
            .map(Json::text)
            .map(text -> new Variant(Kind.WIDE_LENGTH, text, Validity.VALID, words, name, beyond))
            .ifPresent(variants::add);
      }
    }
  }

  public static String characters(int count) {
    return Log.count(count, "character");
  }

  private void items() {
    int least = shape.size("minItems").orElse(0);
    OptionalInt most = shape.size("maxItems");
    for (int beyond = 2; beyond >= -1; beyond--) {
      if (least > 0) {
        count(least - beyond, "minimum of " + least + " items", true, beyond);
      }
      if (most.isPresent()) {
        count(most.getAsInt() + beyond, "maximum of " + most.getAsInt() + " items", false, beyond);
      }
    }
    if (least == 0 && !slot.textual()) {
      variants.add(new Variant(Kind.ITEMS, Json.array(List.of()), Validity.OPEN, "an empty list"));
    }
  }

  private void count(int count, String limit, boolean lower, int beyond) {
    if (count < 0 || count > MOST_ITEMS || (count == 0 && slot.textual())) {
      return;
    }
    ArrayNode items = list(slot, count, turn + variants.size());
    Set<JsonNode> distinct = new HashSet<>(items.valueStream().toList());
    boolean valid =
        count >= shape.size("minItems").orElse(0)
            && count <= shape.size("maxItems").orElse(Integer.MAX_VALUE);
    // A server may well drop repeated items before it counts.
    boolean telling = items.size() == count && distinct.size() == count;
    variants.add(
        Variant.near(
            Kind.ITEMS,
            items,
            telling ? Validity.of(valid) : Validity.OPEN,
            Log.count(count, "item"),
            limit,
            lower,
            beyond));
  }

  /** A list of items that differ, as far as their shape lets them. */
  public static ArrayNode list(Slot slot, int count, long turn) {
    ArrayNode items = Json.NODES.arrayNode();
    JsonNode first = slot.sample().path(0);
    Shape item = slot.shape().item(0).shape();
    for (int index = 0; index < count && !first.isMissingNode(); index++) {
      items.add(Fresh.draw(index == 0 ? first : Samples.another(item, first, index), turn));
    }
    return items;
  }
}
