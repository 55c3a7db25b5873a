package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.ShownControl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A control among those that are alike.
 *
 * @param number counted from 1, in the order of the page
 * @param name tells it from its like, also after the page has been drawn anew
 */
record NumberedControl(ShownControl control, int number, String name) {
  static List<NumberedControl> of(List<ShownControl> controls) {
    Map<String, Integer> counts = new HashMap<>();
    List<NumberedControl> numbered = new ArrayList<>();
    for (ShownControl control : controls) {
      String identity = control.identity();
      int number = counts.merge(identity, 1, Integer::sum);
      numbered.add(new NumberedControl(control, number, identity + "#" + number));
    }
    return numbered;
  }
}
