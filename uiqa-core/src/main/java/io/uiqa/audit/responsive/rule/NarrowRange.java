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
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** For a few pixels of width the page is arranged unlike on either side. */
public final class NarrowRange implements ResponsiveRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/narrow-range",
          Severity.MAJOR,
          "For 5 px of width or fewer the layout is unlike both neighbours, as when media queries"
              + " overlap or leave a gap.",
          "Make the media queries meet exactly: pair min-width: 768px with max-width: 767.98px, or"
              + " use range syntax.");

  private static final double STAGGER = 48;

  /** The two ends of the few widths between close breakpoints, and the layouts on either side. */
  public record Neighbours(Layout narrower, Layout first, Layout last, Layout wider)
      implements LayoutEvidence {}

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public Stream<LayoutFault> judge(LayoutEvidence evidence) {
    return evidence instanceof Neighbours range
            && oddityOf(range.narrower, range.last, range.wider).isPresent()
        ? oddityOf(range.narrower, range.first, range.wider).stream()
        : Stream.empty();
  }

  /**
   * The outermost box that arranges its children in a way of its own between the two neighbouring
   * layouts.
   */
  private static Optional<LayoutFault> oddityOf(Layout narrower, Layout between, Layout wider) {
    for (Box box : between.boxes()) {
      if (showsSomething(box)
          && Stream.of(narrower, wider)
              .allMatch(
                  other ->
                      other
                          .box(box.key())
                          .filter(
                              twin ->
                                  showsSomething(twin)
                                      && !arrangementOf(twin).equals(arrangementOf(box)))
                          .isPresent())) {
        return Optional.of(
            LayoutFault.of(
                RULE,
                box,
                "{subject} is arranged unlike at any narrower or wider size next to it"));
      }
      if (box.isShown() && !box.is(Trait.INLINE) && leaps(box, narrower, wider)) {
        return Optional.of(
            LayoutFault.of(
                RULE,
                box,
                "{subject} has a place or size unlike at any narrower or wider size next to it"));
      }
    }
    return Optional.empty();
  }

  /**
   * The visible children, and how each stands to the one before. Words that wrap are no
   * arrangement.
   */
  private static List<Integer> arrangementOf(Box box) {
    List<Integer> arrangement = new ArrayList<>();
    Box previous = null;
    for (Box child : box.children()) {
      if (showsSomething(child)) {
        if (previous != null && box.textLength() <= 3 && !child.isOutOfFlow()) {
          arrangement.add(relationOf(previous.rect(), child.rect()));
        }
        arrangement.add(child.key());
        previous = child.isOutOfFlow() ? previous : child;
      }
    }
    return arrangement;
  }

  /** A box of floats has no height, and still shows them. */
  private static boolean showsSomething(Box box) {
    return box.isShown()
        || (box.isPainted() && box.children().stream().anyMatch(NarrowRange::showsSomething));
  }

  /** Below, level or staggered, as numbers that no key has. */
  private static int relationOf(Rect previous, Rect next) {
    if (!next.sharesRowWith(previous)) {
      return -1;
    }
    return Math.abs(next.top() - previous.top()) > STAGGER
            && Math.abs(next.centreY() - previous.centreY()) > STAGGER / 2
        ? -2
        : -3;
  }

  /** Whether an edge lies far outside of what it does on the two sides. */
  private static boolean leaps(Box box, Layout narrower, Layout wider) {
    Optional<Rect> one = narrower.box(box.key()).filter(Box::isShown).map(Box::rect);
    Optional<Rect> other = wider.box(box.key()).filter(Box::isShown).map(Box::rect);
    if (one.isEmpty() || other.isEmpty()) {
      return false;
    }
    double far = 0.12 * wider.viewport().width();
    return Stream.<ToDoubleFunction<Rect>>of(Rect::left, Rect::width)
        .anyMatch(
            measure -> {
              double own = measure.applyAsDouble(box.rect());
              double before = measure.applyAsDouble(one.get());
              double after = measure.applyAsDouble(other.get());
              return own > Math.max(before, after) + far || own < Math.min(before, after) - far;
            });
  }
}
