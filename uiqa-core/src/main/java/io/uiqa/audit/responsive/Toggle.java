package io.uiqa.audit.responsive;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A control that may open a menu, an accordion, a tab or a dialog.
 *
 * @param certainty 2 when it says so, 1 when something hidden stands by it, else 0
 * @param kind equal for the controls of one component
 * @param identity equal for the same control with the same content on another page
 * @param menuLike whether it is named or drawn like a menu button
 * @param top its distance from the top of the page
 */
record Toggle(
    int key,
    int certainty,
    String label,
    String kind,
    String identity,
    boolean menuLike,
    boolean button,
    double top) {
  private static final int MOST_PLAIN_BUTTONS = 10;

  static List<Toggle> on(Stage stage) {
    return List.of(stage.call("findToggles", Toggle[].class));
  }

  /**
   * Those worth opening, each once and the surest first. Plain buttons seldom open anything, so
   * only a few with different labels are tried.
   */
  static List<Toggle> worthOpening(List<Toggle> toggles) {
    Set<String> seen = new HashSet<>();
    Stream<Toggle> likely =
        toggles.stream()
            .filter(toggle -> toggle.certainty > 0 && seen.add(toggle.identity))
            .sorted(Comparator.comparing(toggle -> -toggle.certainty));
    Stream<Toggle> plain =
        toggles.stream()
            .filter(
                toggle ->
                    toggle.certainty == 0
                        && toggle.button
                        && seen.add(toggle.kind + toggle.label.replaceAll("\\d+", "")))
            .limit(MOST_PLAIN_BUTTONS);
    return Stream.concat(likely, plain).toList();
  }
}
