package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The last item of a row drops to a line of its own. */
public final class Wrapping implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/wrapping",
          Severity.MINOR,
          "One item of a row (links, icons, a field and its button) drops alone to the next line.",
          "Tighten the row, or switch to a stacked layout before it runs out of room.");

  private static final int MOST_ITEMS = 10;
  private static final double TALLEST_ITEM = 72;

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    List<LayoutFault> faults = new ArrayList<>();
    for (Box row : layout.boxes()) {
      // Text of its own makes it a sentence. A separator does not.
      if (row.children().size() < 2
          || row.children().size() > 2 * MOST_ITEMS
          || row.is(Trait.GRID)
          || row.textLength() > 3
          || row.isIn(Trait.TRAIL)) {
        continue;
      }
      List<Box> items =
          row.children().stream().filter(item -> item.isShown() && !item.isOutOfFlow()).toList();
      if (items.size() >= 2
          && items.size() <= MOST_ITEMS
          && dropsItsLast(row, items)
          && isRowOfControls(layout, row, items)) {
        Box last = items.get(items.size() - 1);
        faults.add(
            LayoutFault.of(RULE, row, "{other} drops alone out of its row in {subject}")
                .against(last)
                .harming(last, last.rect())
                .needing(LayoutFault.Proof.SOUND_WHEN_WIDER));
      }
    }
    return faults;
  }

  private static boolean dropsItsLast(Box row, List<Box> items) {
    Box first = items.get(0);
    Box last = items.get(items.size() - 1);
    List<Box> others = items.subList(0, items.size() - 1);
    boolean flows =
        row.is(Trait.WRAPS)
            || items.stream().allMatch(item -> item.is(Trait.IN_LINE) || item.is(Trait.FLOAT));
    double taken = items.stream().mapToDouble(item -> item.rect().width()).sum();
    return flows
        && others.stream()
            .allMatch(
                item ->
                    item.rect().sharesRowWith(first.rect())
                        && item.rect().centreY() < last.rect().top()
                        && item.rect().height() <= TALLEST_ITEM)
        && last.rect().height() <= TALLEST_ITEM
        // Items that fill the row are stacked on purpose, and a row with room to spare was broken
        // on purpose.
        && items.stream().allMatch(item -> item.rect().width() < 0.95 * row.rect().width())
        && taken > 0.5 * row.rect().width();
  }

  private static boolean isRowOfControls(Layout layout, Box row, List<Box> items) {
    List<Optional<Box>> controls =
        items.stream()
            .map(
                item ->
                    layout.subtree(item).stream()
                        .filter(
                            box ->
                                box.is(Trait.CONTROL)
                                    || box.is(Trait.ICON)
                                    || box.is(Trait.GRAPHIC))
                        .findFirst())
            .toList();
    Optional<Box> beforeLast = controls.get(controls.size() - 2);
    Optional<Box> last = controls.get(controls.size() - 1);
    if (beforeLast.filter(box -> box.is(Trait.FIELD)).isPresent()
        && last.filter(box -> box.is(Trait.CONTROL) && !box.is(Trait.FIELD)).isPresent()) {
      return true;
    }
    if (items.size() < 3
        || controls.stream().filter(Optional::isPresent).count() < 3
        || last.isEmpty()) {
      return false;
    }
    boolean landmark = row.isIn(Trait.NAV) || row.isIn(Trait.BANNER) || row.isIn(Trait.FOOTER);
    boolean tags =
        items.stream()
            .allMatch(
                item ->
                    layout.subtree(item).stream()
                        .anyMatch(
                            box ->
                                box.isDecorated()
                                    && box.textLength() > 0
                                    && (box.is(Trait.ROUND)
                                        || box.detail().destination() == null
                                        || !box.detail().destination().isEmpty())));
    boolean grid =
        items.stream()
            .allMatch(
                item ->
                    Math.abs(item.rect().width() - items.get(0).rect().width()) < 1
                        && item.rect().width() > 100);
    return landmark || !(tags || grid);
  }
}
