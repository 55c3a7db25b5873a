package io.uiqa.browser;

import java.util.List;
import java.util.Map;

/** Trusted mouse and key events. */
final class Input {
  private Input() {}

  static void click(TabSession session, double x, double y, boolean touch) {
    session.post("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", x, "y", y));
    for (String type : List.of("mousePressed", "mouseReleased")) {
      session.send(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
    }
    // A mouse left on the control would keep its tooltip up. After a tap, hover does stick.
    if (!touch) {
      session.send("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", -1, "y", -1));
    }
  }

  /** Replaces what is selected in the focused field, as pasting does. */
  static void insertText(TabSession session, String text) {
    session.send("Input.insertText", Map.of("text", text));
  }

  static void press(TabSession session, Key key) {
    session.send("Input.dispatchKeyEvent", key.event(true));
    session.send("Input.dispatchKeyEvent", key.event(false));
  }
}
