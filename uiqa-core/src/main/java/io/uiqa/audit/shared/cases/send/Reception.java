package io.uiqa.audit.shared.cases.send;

import java.util.Locale;

/** What the app made of a request. */
public enum Reception {
  ACCEPTED,
  REFUSED,
  /** A 5xx, a dropped connection or a time-out. */
  BROKE,
  /** It was not sent, it was throttled, or the answer does not tell. */
  UNCLEAR;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
