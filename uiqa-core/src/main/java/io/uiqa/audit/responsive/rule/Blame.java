package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Trait;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the element that makes something too wide, among those that merely grow with it or are
 * pushed by it.
 */
final class Blame {
  private Blame() {}

  /** The cause of {@code box} sticking out of its parent. */
  static Box causeOf(Box box) {
    Box parent = box.parent();
    if (parent == null || box.isOutOfFlow() || box.is(Trait.TRANSFORMED) || box.is(Trait.NUDGED)) {
      return box;
    }
    List<Box> row =
        parent.children().stream()
            .filter(
                sibling ->
                    !sibling.isOutOfFlow()
                        && sibling.rect().measures(1)
                        && sibling.rect().sharesRowWith(box.rect()))
            .toList();
    if (row.size() > 1 && !parent.is(Trait.ROOT)) {
      // It is the row that does not fit, unless one member takes up most of it.
      double total = row.stream().mapToDouble(member -> member.rect().width()).sum();
      return row.stream()
          .filter(member -> member.rect().width() > 0.6 * total)
          .findFirst()
          .flatMap(Blame::rigidPart)
          .orElse(parent);
    }
    return rigidPart(box).or(() -> stretcher(box, parent)).orElse(box);
  }

  /** One item that is too wide stretches all items of its grid column. */
  private static Optional<Box> stretcher(Box box, Box parent) {
    if (!parent.is(Trait.GRID)) {
      return Optional.empty();
    }
    return parent.children().stream()
        .filter(item -> Math.abs(item.rect().width() - box.rect().width()) < 1)
        .flatMap(item -> rigidPart(item).stream())
        .findFirst()
        .or(() -> Optional.of(parent));
  }

  /**
   * The box itself when it has a width of its own, else the descendant whose width it has grown to.
   */
  private static Optional<Box> rigidPart(Box box) {
    if (box.is(Trait.RIGID) || box.is(Trait.TABLE)) {
      return Optional.of(box);
    }
    Box parent = box.parent();
    boolean growsWithContent =
        box.is(Trait.FLOAT)
            || box.is(Trait.IN_LINE)
            || box.is(Trait.CELL)
            || (parent != null && (parent.is(Trait.FLEX) || parent.is(Trait.GRID)));
    double width = box.rect().width();
    return !growsWithContent
        ? Optional.empty()
        : filling(
                box,
                part ->
                    (part.is(Trait.RIGID) || part.is(Trait.TABLE))
                        && part.rect().width() >= 0.7 * width
                        && part.rect().width() <= width + 1)
            .or(() -> filling(box, part -> part.unbrokenWidth() >= 0.8 * width));
  }

  private static Optional<Box> filling(Box box, Predicate<Box> fills) {
    if (fills.test(box)) {
      return Optional.of(box);
    }
    if (box.scrollsX() || box.is(Trait.CLIPS_X)) {
      return Optional.empty();
    }
    return box.children().stream()
        .filter(child -> !child.isOutOfFlow())
        .map(child -> filling(child, fills))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
