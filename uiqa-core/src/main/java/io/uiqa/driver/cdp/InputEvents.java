package io.uiqa.driver.cdp;

import io.uiqa.driver.Mouse;
import io.uiqa.model.page.Key;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Trusted mouse and key events. */
final class InputEvents {
  private static final int SHIFT = 8;

  private InputEvents() {}

  static void use(TabSession session, Mouse mouse, double x, double y, boolean touch) {
    if (mouse == Mouse.HOVER) {
      moveAndWait(session, x, y);
      return;
    }
    move(session, x, y);
    click(session, x, y, 1, mouse == Mouse.RIGHT_CLICK ? "right" : "left");
    if (mouse == Mouse.DOUBLE_CLICK) {
      click(session, x, y, 2);
    }
    // A mouse left on the control would keep its tooltip up. After a tap, hover does stick.
    if (!touch) {
      moveAndWait(session, -1, -1);
    }
  }

  /**
   * @param count which click of a quick row it is
   */
  static void click(TabSession session, double x, double y, int count) {
    click(session, x, y, count, "left");
  }

  private static void click(TabSession session, double x, double y, int count, String button) {
    for (String type : List.of("mousePressed", "mouseReleased")) {
      session.send(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", button, "clickCount", count));
    }
  }

  static void move(TabSession session, double x, double y) {
    session.post("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", x, "y", y));
  }

  static void moveAndWait(TabSession session, double x, double y) {
    session.send("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", x, "y", y));
  }

  /** Replaces what is selected in the focused field, as pasting does. */
  static void insertText(TabSession session, String text) {
    session.send("Input.insertText", Map.of("text", text));
  }

  static void press(TabSession session, Key key) {
    session.send("Input.dispatchKeyEvent", eventOf(key, true));
    session.send("Input.dispatchKeyEvent", eventOf(key, false));
  }

  private static Map<String, ?> eventOf(Key key, boolean down) {
    Map<String, Object> event = new HashMap<>();
    event.put("type", down ? "rawKeyDown" : "keyUp");
    event.put("key", key == Key.SPACE ? " " : key.code());
    event.put("code", key.code());
    event.put("windowsVirtualKeyCode", key.keyCode());
    event.put("modifiers", key == Key.SHIFT_TAB ? SHIFT : 0);
    // Only a key that brings text sets off keypress, which is what submits a form.
    if (down && key.activates()) {
      event.put("type", "keyDown");
      event.put("text", key == Key.ENTER ? "\r" : " ");
    }
    return event;
  }
}
