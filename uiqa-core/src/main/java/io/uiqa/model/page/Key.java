package io.uiqa.model.page;

import java.util.Arrays;
import java.util.Optional;

/** A key that types no letter, with the modifier that goes with it. */
public enum Key {
  TAB("Tab", 9),
  SHIFT_TAB("Tab", 9),
  ENTER("Enter", 13),
  SPACE("Space", 32),
  ESCAPE("Escape", 27),
  BACKSPACE("Backspace", 8),
  DELETE("Delete", 46),
  ARROW_LEFT("ArrowLeft", 37),
  ARROW_UP("ArrowUp", 38),
  ARROW_RIGHT("ArrowRight", 39),
  ARROW_DOWN("ArrowDown", 40),
  HOME("Home", 36),
  END("End", 35),
  PAGE_UP("PageUp", 33),
  PAGE_DOWN("PageDown", 34);

  private final String code;
  private final int keyCode;

  Key(String code, int keyCode) {
    this.code = code;
    this.keyCode = keyCode;
  }

  public static Optional<Key> labelled(String label) {
    return Arrays.stream(values()).filter(key -> key.label().equals(label)).findFirst();
  }

  /** As a keyboard shows it, such as {@code Shift+Tab}. */
  public String label() {
    return this == SHIFT_TAB ? "Shift+Tab" : code;
  }

  /** Whether it uses the control that has the focus, as a click would. */
  public boolean activates() {
    return this == ENTER || this == SPACE;
  }

  /** Whether it only leaves the control that has the focus. */
  public boolean leaves() {
    return this == TAB || this == SHIFT_TAB || this == ESCAPE;
  }

  /** As {@code KeyboardEvent.code} has it. */
  public String code() {
    return code;
  }

  /** As {@code KeyboardEvent.keyCode} has it. */
  public int keyCode() {
    return keyCode;
  }
}
