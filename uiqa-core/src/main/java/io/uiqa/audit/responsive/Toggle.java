package io.uiqa.audit.responsive;

import io.uiqa.model.step.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A control that may open a menu, an accordion, a tab or a dialog.
 *
 * @param certainty 2 when it says so, 1 when something hidden stands by it, else 0
 * @param menuLike whether it is named or drawn like a menu button
 * @param top its distance from the top of the page
 */
record Toggle(int key, int certainty, String label, boolean menuLike, double top) {
  static List<Toggle> on(ResizedPage page) {
    return List.of(page.call("findToggles", Toggle[].class));
  }

  /** The elements of those of the steps that can be seen. */
  static Map<Step, Toggle> of(List<Step> steps, ResizedPage page) {
    Toggle[][] found =
        page.call(
            "togglesNamed",
            Toggle[][].class,
            steps.stream().map(step -> List.of(step.selector(), step.label())).toList());
    Map<Step, Toggle> toggles = new LinkedHashMap<>();
    for (int at = 0; at < found.length; at++) {
      for (Toggle toggle : found[at]) {
        toggles.put(steps.get(at), toggle);
      }
    }
    return toggles;
  }
}
