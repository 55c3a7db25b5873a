package io.uiqa.audit.errors.grade;

import java.util.Locale;

/** What a message is scored in, from 0 to {@link #FULL}. */
public enum Dimension {
  CLARITY,
  ACTIONABILITY,
  TONE,
  SECURITY,
  ACCESSIBILITY,
  LOCALIZATION;

  public static final int FULL = 10;

  /** Whether it takes a word list to score. */
  public boolean isWording() {
    return this == CLARITY || this == ACTIONABILITY || this == TONE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
