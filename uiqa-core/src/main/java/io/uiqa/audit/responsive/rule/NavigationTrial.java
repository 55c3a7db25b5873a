package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.model.step.StepResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A try to reach the links of the desktop's navigation in a layout that lacks them.
 *
 * @param widths those that lack the same links and have the same menu buttons
 * @param cutOff the keys of the elements that are reported as cutting off content there
 * @param familiar the keys of the controls that the desktop has too, or that are toggles worth
 *     trying
 */
public record NavigationTrial(
    List<Integer> widths,
    List<Menu> menus,
    Layout closed,
    List<Integer> cutOff,
    List<Integer> familiar,
    List<Click> clicks)
    implements LayoutEvidence {
  /**
   * A click on a toggle.
   *
   * @param meant whether that is a menu button which only the narrow layout has
   * @param effect empty unless the click was done, and the page stayed
   */
  public record Click(String label, boolean meant, StepResult result, Optional<Effect> effect) {}

  /**
   * What a click has led to.
   *
   * @param stuck whether it has revealed something that nothing closes again
   * @param submenus whether what it has revealed holds further toggles
   * @param waiting where the links within that lead, shown or not
   */
  public record Effect(
      Layout layout, boolean reveals, boolean stuck, boolean submenus, List<String> waiting) {}

  public NavigationTrial after(Click click) {
    return new NavigationTrial(
        widths,
        menus,
        closed,
        cutOff,
        familiar,
        Stream.concat(clicks.stream(), Stream.of(click)).toList());
  }
}
