package io.uiqa.input.schema;

import java.util.Locale;

/** The groups of cases that users can switch off. */
public enum Family {
  TYPES,
  MISSING,
  FORMATS,
  ENUMS,
  LIMITS,
  INJECTION,
  BODIES,
  OVERSIZED,
  IDS,
  CONFLICTS,
  AUTH,
  CONCURRENCY,
  NUMBERS,
  LENGTHS,
  DATES,
  COLLECTIONS,
  FILES,
  PAIRS,
  PAGINATION,
  RATES,
  FORMS,
  /** The valid requests that the others are compared with. */
  CONTROLS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
