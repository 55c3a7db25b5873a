package io.uiqa.input.schema;

import java.util.Locale;

/** What the constraints say of a value. */
public enum Validity {
  VALID,
  INVALID,
  /** The app may take it or refuse it, but must not break on it. */
  OPEN;

  static Validity of(boolean valid) {
    return valid ? VALID : INVALID;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
