package io.uiqa.input.schema;

/** What a case tries. */
public enum Kind {
  ORDINARY(Family.CONTROLS),
  WRONG_TYPE(Family.TYPES),
  /** Another type that holds the same information, such as "1" for 1. */
  COERCIBLE(Family.TYPES),
  FRACTION(Family.TYPES),
  NON_FINITE(Family.TYPES),
  EXTRA_PROPERTY(Family.TYPES),
  ABSENT(Family.MISSING),
  NULL(Family.MISSING),
  EMPTY(Family.MISSING),
  BLANK(Family.MISSING),
  FORMAT(Family.FORMATS),
  PATTERN(Family.FORMATS),
  UNSAFE_URL(Family.FORMATS),
  /** A confirmation that differs from what it confirms. */
  MISMATCH(Family.FORMATS),
  UNKNOWN_OPTION(Family.ENUMS),
  WRONG_CASE(Family.ENUMS),
  /** Plain letters, in a field that may know only some words without saying so. */
  UNKNOWN_WORD(Family.ENUMS),
  OVERLONG(Family.LIMITS),
  OUT_OF_RANGE(Family.LIMITS),
  REPEATED_ITEM(Family.LIMITS),
  SQL(Family.INJECTION),
  MARKUP(Family.INJECTION),
  HEADER(Family.INJECTION),
  EXPRESSION(Family.INJECTION),
  MARKER(Family.INJECTION),
  SYNTAX(Family.BODIES),
  CONTENT_TYPE(Family.BODIES),
  OVERSIZED(Family.OVERSIZED),
  NESTED(Family.OVERSIZED),
  UNKNOWN_ID(Family.IDS),
  /** A value that an accepted request has just used. */
  TAKEN(Family.CONFLICTS),
  /** The deletion of a record that another refers to. */
  IN_USE(Family.CONFLICTS),
  CREDENTIALS(Family.AUTH),
  OTHER_USER(Family.AUTH),
  NUMBER(Family.NUMBERS),
  /** A limit of a number type, not of the field. */
  TYPE_LIMIT(Family.NUMBERS),
  LENGTH(Family.LENGTHS),
  /** A length in characters that take several bytes or units. */
  WIDE_LENGTH(Family.LENGTHS),
  DATE(Family.DATES),
  ITEMS(Family.COLLECTIONS),
  FILE(Family.FILES),
  PAIR(Family.PAIRS);

  private final Family family;

  Kind(Family family) {
    this.family = family;
  }

  public Family family() {
    return family;
  }
}
