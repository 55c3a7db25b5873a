package io.uiqa.audit.responsive;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A control that may open a menu, an accordion, a tab or a dialog.
 *
 * @param certainty 2 when it says so, 1 when something hidden stands by it, else 0
 * @param menuLike whether it is named or drawn like a menu button
 * @param top its distance from the top of the page
 */
record Toggle(int key, int certainty, String label, boolean menuLike, double top) {
  static List<Toggle> on(Stage stage) {
    return List.of(stage.call("findToggles", Toggle[].class));
  }

  /** The element with this key, if it can be seen. */
  static Optional<Toggle> at(Stage stage, int key) {
    return Stream.of(stage.call("toggleAt", Toggle[].class, key)).findFirst();
  }
}
