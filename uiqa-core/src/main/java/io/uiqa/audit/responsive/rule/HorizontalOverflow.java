package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Clip;
import io.uiqa.audit.responsive.layout.Ink;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.layout.Viewport;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page, or a frame of it, scrolls sideways. */
public final class HorizontalOverflow implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/horizontal-overflow",
          Severity.MAJOR,
          "The page scrolls sideways. The finding names the element that causes it. It is minor"
              + " when it is only a pixel or two, or only beside a classic scrollbar.",
          "Let the element shrink or wrap (max-width: 100%, flex-wrap, overflow-wrap), or put it in"
              + " a container with overflow-x: auto.");

  /** Nobody notices less. */
  private static final double NOTICEABLE = 2.5;

  /** Inside a culprit, a gutter's negative margin is not a second cause. */
  private static final double GUTTER = 20;

  @Override
  public RuleDescription description() {
    return RULE;
  }

  /**
   * A page that fits beside overlay scrollbars, with a classic one. {@code 100vw} includes that,
   * and the page's width does not.
   */
  public record BesideScrollbar(Layout layout) implements LayoutEvidence {}

  @Override
  public Stream<LayoutFault> judge(LayoutEvidence evidence) {
    if (!(evidence instanceof BesideScrollbar beside)) {
      return LayoutRule.super.judge(evidence);
    }
    return faultsOf(beside.layout).stream()
        .filter(
            fault ->
                beside
                    .layout
                    .box(fault.subject())
                    .filter(box -> box.clip().scroller() == null)
                    .isPresent())
        .map(fault -> fault.rated(Severity.MINOR));
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    List<LayoutFault> faults = new ArrayList<>();
    Viewport viewport = layout.viewport();
    if (viewport.spareX() > 0) {
      Edge edge =
          new Edge(
              viewport.rightToLeft() ? 0 : viewport.width(),
              viewport.rightToLeft(),
              viewport.spareX(),
              null);
      faults.addAll(culprits(layout, edge));
      if (faults.isEmpty()) {
        Box widest = layout.box(viewport.widest()).orElse(layout.boxes().get(0));
        faults.add(fault(widest, widest, widest.rect(), viewport.spareX(), edge));
      }
    }
    for (Box frame : layout.boxes()) {
      if (frame.scrollsX()
          && frame.isShown()
          && (frame.is(Trait.FRAME) || standsForThePage(frame, layout))) {
        faults.addAll(
            culprits(
                layout,
                new Edge(
                    viewport.rightToLeft()
                        ? frame.rect().left()
                        : frame.rect().right() - frame.look().borders().get(1),
                    viewport.rightToLeft(),
                    frame.detail().spareX(),
                    frame)));
      }
    }
    return faults;
  }

  /**
   * In an app shell the document stays put, and the content scrolls, heading and all, in a box that
   * fills the window.
   */
  private static boolean standsForThePage(Box scroller, Layout layout) {
    Viewport viewport = layout.viewport();
    return viewport.spareY() <= 0
        && scroller.clip().scroller() == null
        && scroller.rect().height() >= 0.7 * viewport.height()
        && scroller.rect().width() >= 0.5 * viewport.width()
        && layout.subtree(scroller).stream()
            .anyMatch(
                box ->
                    box.is(Trait.HEADING)
                        && box.isShown()
                        && box.rect().width() > 0.6 * scroller.rect().width()
                        && box.rect().width() <= scroller.rect().width());
  }

  /** The side of the page, or of a frame, towards which it scrolls. */
  private record Edge(double x, boolean left, int spare, @Nullable Box frame) {
    double passedBy(Rect rect) {
      return Math.min(spare + 0.5, left ? x - rect.left() : rect.right() - x);
    }

    /**
     * How far something widens the page. What is clipped, fixed or inside a scroll container does
     * not.
     */
    double widenedBy(Rect rect, Clip clip) {
      Box scroller = clip.scroller();
      boolean ownScroller = frame == null ? scroller == null : frame.equals(scroller);
      return (frame != null || clip.fixed() == null)
              && ownScroller
              && passedBy(rect) > 0
              && rect.width() > 0
          ? passedBy(rect.intersect(clip.lasting().columns()))
          : 0;
    }
  }

  private static List<LayoutFault> culprits(Layout layout, Edge edge) {
    List<LayoutFault> faults = new ArrayList<>();
    // For each box, how far it or an ancestor sticks out already.
    double[] explained = new double[layout.boxes().size()];
    for (Box box : layout.boxes()) {
      Box parent = box.parent();
      double above = parent == null ? 0 : explained[parent.index()];
      double own =
          box.rect().height() > 0 && !isClippedAway(box.clip())
              ? edge.widenedBy(box.rect(), box.clip())
              : 0;
      explained[box.index()] = Math.max(above, own);
      if (isNewCause(own, above)) {
        faults.add(fault(Blame.causeOf(box), box, box.rect(), own, edge));
      }
    }
    for (Ink ink : layout.inks()) {
      double own =
          ink.kind() == Ink.Kind.TEXT && !isClippedAway(ink.clip())
              ? edge.widenedBy(ink.rect(), ink.clip())
              : 0;
      if (isNewCause(own, explained[ink.box().index()])) {
        faults.add(fault(ink.box(), ink.box(), ink.rect(), own, edge));
      }
    }
    return faults;
  }

  private static boolean isClippedAway(Clip clip) {
    return clip.lasting().height() == 0;
  }

  private static boolean isNewCause(double own, double above) {
    return own >= 0.45 && (above < 0.45 || own > above + GUTTER);
  }

  private static LayoutFault fault(Box culprit, Box sticking, Rect where, double by, Edge edge) {
    String scrolls = edge.frame != null && edge.frame.is(Trait.FRAME) ? "its frame" : "the page";
    double room =
        edge.frame == null
            ? culprit.pathApartFrom(null).stream()
                .reduce((inner, root) -> root)
                .orElseThrow()
                .rect()
                .width()
            : edge.frame.rect().width();
    LayoutFault fault =
        culprit.rect().width() > room + 0.5
            ? LayoutFault.of(
                RULE,
                culprit,
                "{subject} is %.0f px wide and makes %s scroll sideways",
                culprit.rect().width(),
                scrolls)
            : LayoutFault.of(
                RULE,
                culprit,
                "{subject} %s %.0f px past the %s edge and makes %s scroll sideways",
                edge.passedBy(culprit.rect()) > 0 ? "reaches" : "has content that reaches",
                Math.max(1, by - 0.5),
                edge.left ? "left" : "right",
                scrolls);
    boolean inside = !culprit.encloses(sticking);
    return fault
        .harming(inside ? culprit : sticking, inside ? culprit.rect() : where)
        .sized(by)
        .rated(by > NOTICEABLE ? Severity.MAJOR : Severity.MINOR);
  }
}
