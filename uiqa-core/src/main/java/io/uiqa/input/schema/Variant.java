package io.uiqa.input.schema;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A value to try in one field.
 *
 * @param value {@link Json#ABSENT} to leave the field out
 * @param description a noun phrase, such as "121, one above the maximum of 120"
 * @param limit the limit that it lies near, such as "maximum of 120", or empty
 * @param beyond how many steps it lies outside that limit: 0 at it, and -1 one step inside
 */
public record Variant(
    Kind kind, JsonNode value, Validity expectation, String description, String limit, int beyond) {

  public Variant(Kind kind, JsonNode value, Validity expectation, String description) {
    this(kind, value, expectation, description, "", 0);
  }

  /**
   * @param shown the value in words
   * @param lower whether the limit is a lower one
   */
  static Variant near(
      Kind kind,
      JsonNode value,
      Validity expectation,
      String shown,
      String limit,
      boolean lower,
      int beyond) {
    String side = (beyond > 0) == lower ? "below" : "above";
    String place = beyond == 0 ? "at" : (Math.abs(beyond) == 1 ? "one " : "two ") + side;
    return new Variant(
        kind, value, expectation, "%s, %s the %s".formatted(shown, place, limit), limit, beyond);
  }

  public Variant expecting(Validity other) {
    return new Variant(kind, value, other, description, limit, beyond);
  }

  /** Whether JSON Schema has no words for what makes it valid or not, as for a file's size. */
  public boolean isBeyondSchemas() {
    return value.isPojo()
        || kind == Kind.UNKNOWN_ID
        || kind == Kind.MISMATCH
        || (kind == Kind.DATE && expectation == Validity.INVALID);
  }
}
