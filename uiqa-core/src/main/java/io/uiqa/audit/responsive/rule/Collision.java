package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Ink;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.PaintOrder;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.RowIndex;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.layout.Viewport;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The content of two elements overlaps, or an opaque box lies on content. */
public final class Collision implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/collision",
          Severity.MAJOR,
          "The visible content of two elements overlaps: text on text, a panel over a button, a"
              + " header that grew a row and hides what follows.",
          "Give both elements room at these widths: keep them in the flow, let them wrap or stack,"
              + " and avoid fixed sizes and offsets.");

  private static final double LEAST_OVERLAP = 3;

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    List<Ink> inks =
        layout.inks().stream()
            .filter(
                ink ->
                    ink.isShown()
                        && !ink.box().isIn(Trait.ROTATED)
                        && !ink.box().isIn(Trait.FAINT)
                        && !ink.box().isIn(Trait.ANIMATED))
            .toList();
    RowIndex<Ink> index = new RowIndex<>(inks, Ink::visible);
    Covers covers = new Covers(layout);
    List<LayoutFault> faults = new ArrayList<>();
    for (Ink ink : inks) {
      covers.over(ink).stream()
          .flatMap(cover -> covering(cover, ink, layout.viewport()).stream())
          .min(Comparator.comparing(LayoutFault::slight))
          .ifPresent(faults::add);
      for (Ink other : index.within(ink.visible())) {
        if (ink.box().index() < other.box().index()) {
          overlapping(ink, other, covers, layout.viewport()).ifPresent(faults::add);
        }
      }
    }
    return faults;
  }

  private static Optional<LayoutFault> covering(Box cover, Ink ink, Viewport viewport) {
    Rect spot = Covers.shared(ink.rect(), ink.clip(), cover.rect(), cover.clip());
    List<Box> above = cover.pathApartFrom(ink.box());
    List<Box> below = ink.pathTo(cover);
    boolean pinned =
        !Objects.equals(cover.clip().fixed(), ink.clip().fixed()) || scrollsClear(ink, cover);
    if (pinned
        || ink.kind() == Ink.Kind.IMAGE
        || !grazes(spot, ink)
        || !cover.rect().measures(8)
        || isOnPurpose(above, below, viewport)) {
      return Optional.empty();
    }
    Rect branch = below.get(below.size() - 1).visible();
    boolean stacked =
        branch.isInside(cover.rect(), 2)
            && (branch.area() >= 0.6 * cover.rect().area()
                || (cover.rect().isInside(Objects.requireNonNull(cover.parent()).rect(), 1)
                    && Objects.requireNonNull(cover.parent()).rect().isInside(cover.rect(), 2)));
    if (stacked || (ink.kind() != Ink.Kind.TEXT && isAdornment(cover.rect(), ink, cover))) {
      return Optional.empty();
    }
    Box intruder = intruder(above, spot);
    Box fugitive = intruder(below, spot);
    LayoutFault fault =
        strays(below, spot) && !strays(above, spot)
            ? LayoutFault.of(
                    RULE, fugitive, "{subject} runs under {other}, which hides %s", ink.noun())
                .against(cover)
            : LayoutFault.of(RULE, intruder, "{subject} lies over {other} and hides %s", ink.noun())
                .against(ink.box());
    // A round box is empty in its corners.
    return Optional.of(
        fault
            .harming(ink.box(), spot)
            .sized(weight(spot, ink))
            .slightIf(!harms(spot, ink))
            .needing(
                cover.is(Trait.ROUND) && !spot.measures(10)
                    ? LayoutFault.Proof.PIXELS
                    : LayoutFault.Proof.NONE));
  }

  private static Optional<LayoutFault> overlapping(
      Ink first, Ink second, Covers covers, Viewport viewport) {
    Rect spot = Covers.shared(first.rect(), first.clip(), second.rect(), second.clip());
    if (first.box().encloses(second.box())
        ? first.kind() != Ink.Kind.TEXT
        : !meetOnScreen(first, second, spot, viewport)) {
      return Optional.empty();
    }
    boolean firstOnTop = PaintOrder.of(first).isAbove(PaintOrder.of(second));
    Ink top = firstOnTop ? first : second;
    Ink bottom = firstOnTop ? second : first;
    List<Box> above = pathOf(top, bottom);
    List<Box> below = pathOf(bottom, top);
    if (!(grazes(spot, top) || grazes(spot, bottom))
        || isLayered(top, bottom, spot, above, below)
        || isOnPurpose(above, below, viewport)
        || scrollsClear(bottom, top.box())
        || covers.hide(bottom, spot)) {
      return Optional.empty();
    }
    boolean blameBottom = strays(below, spot) && !strays(above, spot);
    Ink hit = blameBottom ? top : bottom;
    LayoutFault fault =
        LayoutFault.of(
                RULE,
                intruder(blameBottom ? below : above, spot),
                "{subject} overlaps {other}: %s lies on %s",
                top.noun(),
                bottom.noun())
            .against(hit.box());
    boolean solid =
        Stream.of(top, bottom)
            .allMatch(ink -> ink.kind() == Ink.Kind.TEXT || ink.kind() == Ink.Kind.CONTROL);
    return Optional.of(
        fault
            .harming((blameBottom ? bottom : top).box(), spot)
            .sized(weight(spot, bottom))
            .slightIf(!harms(spot, top) && !harms(spot, bottom))
            .needing(solid ? LayoutFault.Proof.NONE : LayoutFault.Proof.PIXELS));
  }

  /**
   * Whether scrolling takes content out from under a sticky bar or column, or from under something
   * laid on its scroll container.
   */
  private static boolean scrollsClear(Ink ink, Box cover) {
    Box scroller = ink.clip().scroller();
    boolean laidOn =
        scroller != null
            && scroller.scrollsY()
            && !scroller.equals(cover.clip().scroller())
            && cover.rect().height() < scroller.rect().height() / 2;
    return laidOn
        || cover.pathApartFrom(ink.box()).stream()
            .anyMatch(
                box ->
                    box.is(Trait.STICKY) && (scroller != null || ink.box().index() < box.index()));
  }

  /** Never empty, even for the own text of an ancestor. */
  private static List<Box> pathOf(Ink ink, Ink other) {
    List<Box> path = ink.pathTo(other.box());
    return path.isEmpty() ? List.of(ink.box()) : path;
  }

  /**
   * What is fixed passes over everything as the page scrolls. Only at the top does a visitor always
   * see the two meet.
   */
  private static boolean meetOnScreen(Ink one, Ink other, Rect spot, Viewport viewport) {
    return Objects.equals(one.clip().fixed(), other.clip().fixed())
        || spot.bottom() < Math.min(200, viewport.height() / 3.0);
  }

  /** Whether the spot would do harm if it were only wider. */
  private static boolean grazes(Rect spot, Ink ink) {
    return spot.width() > LayoutFault.LEAST
        && harms(new Rect(ink.rect().left(), spot.top(), ink.rect().right(), spot.bottom()), ink)
        && (harms(spot, ink) || spot.height() >= 0.5 * ink.rect().height());
  }

  private static boolean harms(Rect spot, Ink ink) {
    Rect rect = ink.rect();
    return spot.measures(LEAST_OVERLAP)
        && switch (ink.kind()) {
          case TEXT ->
              spot.height() >= 0.3 * rect.height()
                  && spot.width()
                      >= Math.min(0.5 * rect.width(), 0.3 * ink.box().look().fontSize());
          case ICON -> spot.area() >= 0.3 * rect.area();
          case CONTROL -> spot.measures(6) && spot.area() >= Math.min(400, 0.1 * rect.area());
          case IMAGE -> false;
        };
  }

  /** Lost words weigh more than a lost piece of a button's face. */
  private static double weight(Rect spot, Ink ink) {
    return ink.kind() == Ink.Kind.TEXT ? 10 * spot.area() : spot.area();
  }

  /**
   * Text on a picture, a label or an icon in a field, stacked icons, and a text that repeats
   * another as its shadow.
   */
  private static boolean isLayered(
      Ink top, Ink bottom, Rect spot, List<Box> above, List<Box> below) {
    boolean placed =
        Stream.concat(above.stream(), below.stream())
            .anyMatch(
                box -> box.isOutOfFlow() || box.is(Trait.NUDGED) || box.is(Trait.TRANSFORMED));
    if (bottom.kind() == Ink.Kind.IMAGE) {
      return placed
          || above.get(above.size() - 1).rect().intersect(bottom.rect()).area()
              > 0.5 * above.get(above.size() - 1).rect().area();
    }
    if (top.kind() == Ink.Kind.ICON && bottom.kind() == Ink.Kind.ICON) {
      return true;
    }
    boolean twins =
        top.kind() == bottom.kind()
            && top.box().textLength() == bottom.box().textLength()
            && top.rect().isInside(bottom.rect(), 3)
            && bottom.rect().isInside(top.rect(), 3);
    return twins
        || (placed
            && (makeOneControl(top, bottom)
                || isAdornment(top.rect(), bottom, top.box())
                || isAdornment(bottom.rect(), top, bottom.box())
                || (top.kind() == Ink.Kind.ICON && spot.area() > 0.8 * bottom.rect().area())));
  }

  /** The parts of a control may be layered, but no picture belongs on its text. */
  private static boolean makeOneControl(Ink top, Ink bottom) {
    return top.kind() != bottom.kind()
        && (bottom.kind() != Ink.Kind.TEXT || top.kind() == Ink.Kind.CONTROL)
        && top.box()
            .closest(box -> box.is(Trait.CONTROL))
            .filter(control -> control.encloses(bottom.box()))
            .isPresent();
  }

  /**
   * Whether something sits in a field, or on its border, as a floating label or a clear button
   * does.
   */
  private static boolean isAdornment(Rect adornment, Ink field, Box owner) {
    boolean near = field.pathTo(owner).size() <= 3 && owner.pathApartFrom(field.box()).size() <= 4;
    boolean within =
        adornment.beyondX(field.rect()) <= 2
            && (adornment.beyondY(field.rect()) <= 2 || owner.isIn(Trait.LABEL));
    return field.kind() == Ink.Kind.CONTROL && near && within;
  }

  private static boolean isOnPurpose(List<Box> above, List<Box> below, Viewport viewport) {
    Box branch = above.get(above.size() - 1);
    return above.stream().anyMatch(box -> Designs.isOverlay(box, viewport))
        || (branch.isIn(Trait.CAROUSEL) && branch.isOutOfFlow())
        || Designs.isSkipLink(above.get(0))
        || Designs.isBadge(above.get(0))
        || Designs.isBadge(below.get(0))
        || below.stream().anyMatch(box -> box.is(Trait.UNSPOKEN) && box.isOutOfFlow());
  }

  /** Whether content has left the place that the flow gave its branch. */
  private static boolean strays(List<Box> path, Rect spot) {
    return path.stream()
        .anyMatch(
            box -> box.isOutOfFlow() || (!box.is(Trait.INLINE) && !spot.isInside(box.rect(), 1)));
  }

  /**
   * The outermost box of a branch that is in the spot, or the one that is too low for what is
   * there.
   */
  private static Box intruder(List<Box> path, Rect spot) {
    Box found = path.get(0);
    for (Box box : path) {
      if (box.rect().intersect(spot).area() < 0.5 * spot.area() && !box.is(Trait.INLINE)) {
        // Content that runs out of the bottom of a box has outgrown that box's height.
        return box.rect().height() > 0
                && spot.bottom() > box.rect().bottom() + 1
                && spot.beyondX(box.rect()) <= 0
            ? box
            : found;
      }
      found = box;
      if (box.isOutOfFlow()) {
        break;
      }
    }
    return found;
  }
}
