package io.uiqa.model.page;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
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

  private static final int SHIFT = 8;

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

  /** As the protocol's {@code Input.dispatchKeyEvent} takes it. */
  public Map<String, ?> event(boolean down) {
    Map<String, Object> event = new HashMap<>();
    event.put("type", down ? "rawKeyDown" : "keyUp");
    event.put("key", this == SPACE ? " " : code);
    event.put("code", code);
    event.put("windowsVirtualKeyCode", keyCode);
    event.put("modifiers", this == SHIFT_TAB ? SHIFT : 0);
    // Only a key that brings text sets off keypress, which is what submits a form.
    if (down && activates()) {
      event.put("type", "keyDown");
      event.put("text", this == ENTER ? "\r" : " ");
    }
    return event;
  }
}
