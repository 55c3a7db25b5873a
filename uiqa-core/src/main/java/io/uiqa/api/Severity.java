package io.uiqa.api;

import java.util.Locale;

/** How much a finding hurts, worst first. Only what a user would call broken is major or above. */
public enum Severity {
  CRITICAL,
  MAJOR,
  MINOR,
  INFO;

  /** Whether this is as bad as {@code other}, or worse. */
  public boolean isAtLeast(Severity other) {
    return compareTo(other) <= 0;
  }

  /** The name as poms and result files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
