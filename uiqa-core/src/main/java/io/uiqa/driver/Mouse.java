package io.uiqa.driver;

/** What the mouse does on an element. */
public enum Mouse {
  CLICK,
  DOUBLE_CLICK,
  RIGHT_CLICK,
  /** It stays there until it is next used. */
  HOVER
}
