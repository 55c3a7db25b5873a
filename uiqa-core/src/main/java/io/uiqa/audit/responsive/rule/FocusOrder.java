package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** In a narrow layout, the Tab key loses the user. */
public final class FocusOrder implements ResponsiveRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/focus-order",
          Severity.MINOR,
          "In a narrow layout, Tab lands on something that cannot be seen, or jumps against the"
              + " reading order.",
          "Hide closed menus with display: none, visibility: hidden or inert, and keep the source"
              + " order the same as the visual order.");

  /**
   * A place where Tab stops.
   *
   * @param seen whether it can be seen while it has the focus
   * @param resting whether it can be seen without the focus too
   */
  public record Stop(int key, boolean seen, boolean resting) {}

  /** All places where Tab stops in a layout, in their order. */
  public record TabOrder(Layout layout, List<Stop> stops) implements LayoutEvidence {}

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public Stream<LayoutFault> judge(LayoutEvidence evidence) {
    return evidence instanceof TabOrder order
        ? faultsOf(order.layout, order.stops).stream()
        : Stream.empty();
  }

  private static List<LayoutFault> faultsOf(Layout layout, List<Stop> stops) {
    List<LayoutFault> faults = new ArrayList<>();
    Box previous = null;
    for (Stop stop : stops) {
      Box box = layout.box(stop.key).orElse(null);
      if (box != null && !stop.seen) {
        Box hider =
            box.pathApartFrom(null).stream()
                .takeWhile(part -> !part.isShown())
                .reduce((inner, outer) -> outer)
                .orElse(box);
        faults.add(
            LayoutFault.of(
                RULE,
                hider,
                "Tab lands %s {subject}, which cannot be seen,",
                hider.equals(box) ? "on" : "inside"));
      } else if (box != null
          && stop.resting
          && !box.isIn(Trait.FIXED)
          && !box.isIn(Trait.STICKY)
          && !box.isIn(Trait.ABSOLUTE)) {
        if (previous != null && jumpsBack(previous, box)) {
          faults.add(
              LayoutFault.of(RULE, box, "Tab jumps back up from {other} to {subject}")
                  .against(previous));
        }
        previous = box;
      }
    }
    return faults;
  }

  /** Going up to the top of the next column is the reading order. */
  private static boolean jumpsBack(Box from, Box to) {
    List<Box> left = from.pathApartFrom(to);
    List<Box> reached = to.pathApartFrom(from);
    if (left.isEmpty()
        || reached.isEmpty()
        || !Objects.equals(from.clip().scroller(), to.clip().scroller())) {
      return false;
    }
    Rect before = left.get(left.size() - 1).rect();
    Rect after = reached.get(reached.size() - 1).rect();
    return to.rect().bottom() <= from.rect().top() + 1
        && before.intersect(after.columns()).width() > 2
        && after.bottom() <= before.top() + 2;
  }
}
