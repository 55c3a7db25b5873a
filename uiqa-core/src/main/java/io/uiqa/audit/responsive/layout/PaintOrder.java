package io.uiqa.audit.responsive.layout;

import java.util.Arrays;

/** Which of two things is painted on top, by the stacking rules of CSS 2.1, appendix E. */
public final class PaintOrder implements Comparable<PaintOrder> {
  private static final long BLOCK = 0;
  private static final long FLOAT = 1;
  private static final long LINE = 2;
  private static final long POSITIONED = 3;

  /** From the root inwards, the level within each group and then the place in the document. */
  private final long[] steps;

  private PaintOrder(long[] steps) {
    this.steps = steps;
  }

  public static PaintOrder of(Ink ink) {
    return ink.kind() == Ink.Kind.TEXT
        ? groupOf(ink.box()).then(LINE, ink.box())
        : ofBackground(ink.box());
  }

  public static PaintOrder ofBackground(Box box) {
    Box parent = box.parent();
    if (parent == null) {
      return new PaintOrder(new long[0]);
    }
    if (box.is(Trait.TOP_LAYER)) {
      return new PaintOrder(new long[0]).then(Integer.MAX_VALUE + 2 * POSITIONED, box);
    }
    if (box.is(Trait.STACKING) || box.isPositioned()) {
      Box context =
          parent
              .closest(above -> above.is(Trait.STACKING) || above.parent() == null)
              .orElse(parent);
      int z = box.look().z();
      return ofBackground(context).then(z < 0 ? z : POSITIONED + z, box);
    }
    if (box.is(Trait.FLOAT)) {
      return groupOf(parent).then(FLOAT, box);
    }
    return groupOf(parent)
        .then(box.is(Trait.IN_LINE) || box.is(Trait.GRAPHIC) || isItem(box) ? LINE : BLOCK, box);
  }

  private static boolean isItem(Box box) {
    Box parent = box.parent();
    return parent != null && (parent.is(Trait.FLEX) || parent.is(Trait.GRID));
  }

  /** The nearest box that is painted in one piece with its content. */
  private static PaintOrder groupOf(Box box) {
    return ofBackground(
        box.closest(
                above ->
                    above.parent() == null
                        || above.is(Trait.STACKING)
                        || above.isPositioned()
                        || above.is(Trait.FLOAT)
                        || (above.is(Trait.IN_LINE) && !above.is(Trait.INLINE))
                        || isItem(above))
            .orElse(box));
  }

  private PaintOrder then(long level, Box box) {
    long[] longer = Arrays.copyOf(steps, steps.length + 2);
    longer[steps.length] = level;
    longer[steps.length + 1] = box.index();
    return new PaintOrder(longer);
  }

  public boolean isAbove(PaintOrder other) {
    return compareTo(other) > 0;
  }

  @Override
  public int compareTo(PaintOrder other) {
    return Arrays.compare(steps, other.steps);
  }
}
