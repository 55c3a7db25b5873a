package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.layout.Viewport;
import java.util.List;
import java.util.Objects;

/** Recognises what hides or overlaps content on purpose. */
final class Designs {
  private static final double BADGE_HEIGHT = 32;
  private static final double BADGE_WIDTH = 90;

  private Designs() {}

  /** A small label that is pinned onto something else. */
  static boolean isBadge(Box box) {
    return box.closest(
            part -> part.isOutOfFlow() || part.is(Trait.NUDGED) || part.is(Trait.TRANSFORMED))
        .filter(
            part ->
                part.rect().height() <= BADGE_HEIGHT
                    && part.rect().width() <= BADGE_WIDTH
                    && !part.is(Trait.CONTROL))
        .filter(part -> box.pathApartFrom(part.parent()).stream().anyMatch(Box::isDecorated))
        .isPresent();
  }

  /** A dialog, a menu or a tooltip, or anything on a backdrop that spans the viewport. */
  static boolean isOverlay(Box box, Viewport viewport) {
    return (box.is(Trait.POPUP) && box.isOutOfFlow())
        || box.is(Trait.TOP_LAYER)
        || box.is(Trait.DISMISSIBLE)
        || (box.is(Trait.FIXED)
            && box.isDecorated()
            && box.rect().area() >= 0.9 * viewport.width() * viewport.height());
  }

  /**
   * Whether the boxes between a clipping box and its content move that content on purpose, as
   * carousels, tickers and maps do.
   */
  static boolean slides(Layout layout, Box clipper, List<Box> path) {
    if (clipper.is(Trait.CAROUSEL)
        || path.stream()
            .anyMatch(
                box ->
                    box.is(Trait.CAROUSEL)
                        || (box.is(Trait.TRANSFORMED)
                            && !box.is(Trait.POPUP)
                            && !box.is(Trait.ROTATED))
                        || box.is(Trait.ANIMATED))) {
      return true;
    }
    for (Box box : path) {
      Box track = box.parent();
      if (track != null && isOneOfSlides(box, track)) {
        double share = box.rect().width() / clipper.rect().width();
        return (share > 0.9 && share < 1.02)
            || clipper.isIn(Trait.CAROUSEL)
            || hasPager(layout, clipper, track);
      }
    }
    return false;
  }

  private static boolean isOneOfSlides(Box box, Box track) {
    return !box.is(Trait.CELL)
        && box.rect().measures(40)
        && track.children().stream()
            .limit(12)
            .anyMatch(
                twin ->
                    twin.key() != box.key()
                        && twin.rect().sharesRowWith(box.rect())
                        && Math.abs(twin.rect().width() - box.rect().width()) < 1);
  }

  private static boolean hasPager(Layout layout, Box clipper, Box track) {
    Box around = Objects.requireNonNullElse(clipper.parent(), clipper);
    return !around.is(Trait.ROOT)
        && layout.subtree(around).stream()
                .filter(
                    box ->
                        box.is(Trait.CONTROL)
                            && !track.encloses(box)
                            && box.isShown()
                            && box.rect().width() < 120)
                .limit(2)
                .count()
            == 2;
  }

  /** Whether an open dialog or drawer has locked the page's scrolling for the while. */
  static boolean hasOpenOverlay(Layout layout) {
    return layout.boxes().stream()
        .anyMatch(box -> box.isShown() && isOverlay(box, layout.viewport()));
  }

  /** A link into the page that waits just off screen, perhaps with a sliver showing. */
  static boolean isSkipLink(Box box) {
    return box.closest(link -> link.is(Trait.CONTROL))
        .filter(
            link ->
                link.isOutOfFlow()
                    && Objects.toString(link.detail().destination(), "").contains("#")
                    && link.visible().area() < link.rect().area() / 2)
        .isPresent();
  }

  /**
   * A control that has shrunk to its icon, as in a collapsed sidebar, or whose text an image
   * replaces.
   */
  static boolean standsWithoutText(Layout layout, Box text, Rect room) {
    return text.closest(box -> box.is(Trait.CONTROL))
        .filter(
            control ->
                (control.equals(text) && control.rect().isInside(room, 1))
                    || layout.subtree(control).stream()
                        .anyMatch(
                            icon ->
                                (icon.is(Trait.ICON) || icon.is(Trait.GRAPHIC)) && icon.isShown()))
        .isPresent();
  }
}
