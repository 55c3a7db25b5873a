package io.uiqa.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** The values that a field should not take. */
public final class WrongValues {
  private static final int LONGEST = 100_000;

  /** Each is wrong by any reading of its format. */
  private static final Map<String, List<String>> MALFORMED =
      Map.ofEntries(
          Map.entry("email", List.of("uiqa.example.com", "uiqa@", "@example.com")),
          Map.entry("uri", List.of("not a url", "://uiqa")),
          Map.entry("uuid", List.of("not-a-uuid", "123e4567-e89b-42d3-a456-42661417400g")),
          Map.entry("date", List.of("not-a-date", "2031-13-01", "2031-02-30")),
          Map.entry(
              "date-time", List.of("not-a-time", "2031-13-01T10:00:00Z", "2031-01-15T25:61:00Z")),
          Map.entry("time", List.of("not-a-time", "25:61:00Z")),
          Map.entry("ipv4", List.of("not-an-address", "192.0.2.256")),
          Map.entry("ipv6", List.of("not-an-address", "2001:db8::g")),
          Map.entry("hostname", List.of("not a host")),
          Map.entry("duration", List.of("not-a-duration")),
          Map.entry("html-datetime-local", List.of("not-a-time", "2031-13-01T10:00")),
          Map.entry("html-time", List.of("not-a-time", "25:61")),
          Map.entry("html-month", List.of("2031-13")),
          Map.entry("html-week", List.of("2031-W60")),
          Map.entry("byte", List.of("not base64!")));

  private final Slot slot;
  private final Shape shape;
  private final JsonNode sample;
  private final List<Variant> variants = new ArrayList<>();

  private WrongValues(Slot slot, long turn) {
    this.slot = slot;
    this.shape = slot.shape();
    this.sample = Fresh.draw(slot.sample(), turn);
  }

  /**
   * Those of one field.
   *
   * @param turn sets the texts apart from those of other requests
   */
  public static List<Variant> of(Slot slot, long turn) {
    WrongValues wrongs = new WrongValues(slot, turn);
    wrongs.missing();
    if (slot.textual()) {
      wrongs.unreadable();
    } else {
      wrongs.types();
    }
    if (slot.shape().has("enum")) {
      wrongs.options();
    } else {
      switch (slot.shape().type()) {
        case "string" -> wrongs.texts();
        case "integer", "number" -> wrongs.numbers();
        case "array" -> wrongs.lists(turn);
        case "object" -> wrongs.extra();
        default -> {}
      }
    }
    return wrongs.variants;
  }

  /** Letters that mean nothing to the app, and are no longer than the field's valid value. */
  public static Variant unknownWord(Slot slot, long turn) {
    int length = Math.max(1, Fresh.draw(slot.sample(), turn).asText().length());
    String word =
        slot.isFresh()
            ? StringUtils.right(Fresh.tag(turn), length)
            : StringUtils.left("uiqaunknown", length);
    return new Variant(Kind.UNKNOWN_WORD, Json.text(word), Validity.OPEN, "an unknown word");
  }

  private void add(Kind kind, JsonNode value, boolean invalid, String description) {
    variants.add(new Variant(kind, value, invalid ? Validity.INVALID : Validity.OPEN, description));
  }

  private void add(Kind kind, String text, boolean invalid, String what) {
    add(kind, Json.text(text), invalid, what + " (\"" + StringUtils.abbreviate(text, 40) + "\")");
  }

  private void missing() {
    if (!slot.isItem() && (slot.required() || slot.filled())) {
      // A server fills in a default, whatever else the schema says.
      add(Kind.ABSENT, Json.ABSENT, slot.required() && !shape.has("default"), "no value");
    }
    if (!slot.textual()) {
      add(Kind.NULL, Json.NODES.nullNode(), !shape.admits("null"), "null");
    }
    if (shape.is("string")) {
      blanks();
    } else if (shape.is("array") && !slot.textual()) {
      add(Kind.EMPTY, Json.array(List.of()), shape.size("minItems").orElse(0) > 0, "an empty list");
    } else if (shape.isNumeric() && slot.textual()) {
      add(Kind.EMPTY, Json.text(""), slot.required(), "an empty text");
    }
  }

  private void blanks() {
    boolean formatted = MALFORMED.containsKey(shape.format()) && !shape.format().equals("byte");
    for (String text : List.of("", "   ")) {
      boolean invalid =
          shape.has("enum")
              ? !shape.options().contains(Json.text(text))
              : formatted || !shape.allows(text);
      add(
          text.isEmpty() ? Kind.EMPTY : Kind.BLANK,
          Json.text(text),
          invalid && (slot.required() || !slot.textual()),
          text.isEmpty() ? "an empty text" : "only spaces");
    }
  }

  /** Where everything is text, only a text that cannot be read as the type is of the wrong one. */
  private void unreadable() {
    if (shape.isNumeric() || shape.is("boolean")) {
      add(Kind.WRONG_TYPE, "abc", !shape.admits("string"), "text");
    }
    if (shape.isNumeric()) {
      for (String token : List.of("NaN", "Infinity", "-Infinity")) {
        add(Kind.NON_FINITE, Json.text(token), !shape.admits("string"), token);
      }
    }
  }

  private void types() {
    if (!shape.admits("string")) {
      add(Kind.WRONG_TYPE, "abc", true, "text");
      if (shape.isNumeric() || shape.is("boolean")) {
        add(Kind.COERCIBLE, sample.asText(), true, "the value as text");
      }
    }
    boolean scalar = shape.is("string") || shape.is("boolean");
    if (!shape.admits("integer")) {
      add(
          scalar ? Kind.COERCIBLE : Kind.WRONG_TYPE,
          Json.NODES.numberNode(shape.is("boolean") ? 1 : 12_345),
          true,
          "a number");
    }
    if (!shape.admits("boolean")) {
      add(
          shape.is("string") ? Kind.COERCIBLE : Kind.WRONG_TYPE,
          Json.NODES.booleanNode(true),
          true,
          "a boolean");
    }
    if (!shape.admits("array")) {
      add(Kind.WRONG_TYPE, Json.array(List.of(Json.text("a"), Json.text("b"))), true, "a list");
    }
    if (!shape.admits("object")) {
      add(Kind.WRONG_TYPE, Json.object().put("uiqa", 1), true, "an object");
    }
    if (shape.isNumeric()) {
      for (String token : List.of("NaN", "Infinity", "-Infinity")) {
        add(Kind.NON_FINITE, Json.literal(token), true, token);
      }
    }
  }

  private void options() {
    if (sample.isNumber()) {
      BigDecimal largest =
          shape.options().stream()
              .map(JsonNode::decimalValue)
              .max(BigDecimal::compareTo)
              .orElse(BigDecimal.ZERO);
      JsonNode unknown = Json.number(largest.add(BigDecimal.valueOf(1000)));
      add(Kind.UNKNOWN_OPTION, unknown, true, "an unknown option (" + unknown + ")");
    } else if (sample.isTextual()) {
      add(Kind.UNKNOWN_OPTION, "uiqa-unknown", true, "an unknown option");
      String swapped = StringUtils.swapCase(sample.asText());
      if (!shape.options().contains(Json.text(swapped))) {
        add(Kind.WRONG_CASE, swapped, true, "an option in the wrong case");
      }
    }
  }

  private void texts() {
    String format = shape.format();
    for (String text : MALFORMED.getOrDefault(format, List.of())) {
      add(Kind.FORMAT, text, true, "a malformed " + format.replace("html-", ""));
    }
    if (format.isEmpty() && sample.asText().contains("@")) {
      add(Kind.FORMAT, "uiqa.example.com", false, "a malformed email");
    }
    if (format.equals("uri") || sample.asText().matches("https?://.*")) {
      for (String url : List.of("javascript:void(0)", "data:text/plain,uiqa")) {
        add(Kind.UNSAFE_URL, url, !shape.allows(url), "a URL that is no web address");
      }
    }
    String text = sample.asText();
    int kept = Math.max(0, text.length() - 1);
    List.of(text.substring(0, kept) + "~", "~".repeat(Math.max(1, text.length())), "a", "0")
        .stream()
        .filter(other -> !shape.matches(other))
        .findFirst()
        .ifPresent(other -> add(Kind.PATTERN, other, true, "a text against the pattern"));
    if (Lengths.vary(shape)) {
      lengths(new Lengths(shape, text));
    }
  }

  private void lengths(Lengths lengths) {
    shape
        .size("maxLength")
        .ifPresent(
            most -> {
              int room = slot.pointer().toString().startsWith("/body") ? LONGEST : 2000;
              int length = Math.max(most + 1, Math.min(most * 10, room));
              String words = "%d characters, where the maximum is %d".formatted(length, most);
              add(Kind.OVERLONG, Json.text(lengths.any(length)), true, words);
            });
    int least = shape.size("minLength").orElse(0);
    if (least > 1) {
      String words = "1 character, where the minimum is " + least;
      add(Kind.OUT_OF_RANGE, Json.text(lengths.any(1)), true, words);
    }
  }

  private void numbers() {
    Range range = new Range(shape);
    if (shape.is("integer")) {
      BigDecimal half = new BigDecimal("0.5");
      BigDecimal whole = sample.decimalValue();
      JsonNode fraction =
          Json.number(
              range.allows(whole.add(BigDecimal.ONE)) ? whole.add(half) : whole.subtract(half));
      add(Kind.FRACTION, fraction, !shape.admits("number"), "a fraction (" + fraction + ")");
    }
    BigDecimal far = range.step().multiply(BigDecimal.valueOf(1000));
    outside(range.first().map(least -> least.subtract(least.abs().max(far))), "below the minimum");
    outside(range.last().map(most -> most.add(most.abs().max(far))), "above the maximum");
    if (range.first().isEmpty() && range.allows(BigDecimal.ONE.negate())) {
      add(Kind.OUT_OF_RANGE, Json.NODES.numberNode(-1), false, "-1");
    }
  }

  private void outside(Optional<BigDecimal> value, String where) {
    value
        .map(Json::number)
        .ifPresent(number -> add(Kind.OUT_OF_RANGE, number, true, number + ", far " + where));
  }

  private void lists(long turn) {
    if (sample.isEmpty()) {
      return;
    }
    if (shape.flag("uniqueItems")) {
      JsonNode repeated =
          LimitValues.list(slot, Math.max(1, sample.size() - 1), turn).add(sample.get(0));
      add(Kind.REPEATED_ITEM, repeated, true, "the same item twice");
    }
    int most = shape.size("maxItems").orElse(0);
    if (most > 0 && most <= 100) {
      String words = "%d items, where the maximum is %d".formatted(most * 10, most);
      add(Kind.OVERLONG, LimitValues.list(slot, most * 10, turn), true, words);
    }
  }

  private void extra() {
    JsonNode others = shape.get("additionalProperties");
    if (others.isBoolean()
        && !others.asBoolean()
        && sample instanceof ObjectNode object
        && !slot.textual()) {
      add(
          Kind.EXTRA_PROPERTY,
          object.deepCopy().put("uiqaUnknown", 1),
          true,
          "an unknown property");
    }
  }
}
