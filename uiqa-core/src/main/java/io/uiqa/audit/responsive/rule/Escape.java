package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Ink;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Trait;
import org.jspecify.annotations.Nullable;

/**
 * Content that leaves the room that it has.
 *
 * @param outer the box that gives the room, or null for the viewport
 * @param across whether it leaves sideways
 */
record Escape(Ink ink, @Nullable Box outer, Rect room, boolean across) {
  /** Whatever does not fit into a box this narrow, the box is to blame. */
  private static final double SMALL_BOX = 120;

  /** The outermost box around the content that does not fit either, or else the content's own. */
  Box box() {
    return ink.pathTo(outer).stream()
        .filter(box -> !box.is(Trait.ROOT) && beyond(box.rect()) > 0.5)
        .reduce((inner, outermost) -> outermost)
        .orElse(ink.box());
  }

  /** The element to change so that it fits sideways. */
  Box cause() {
    if (outer != null && outer.rect().width() < SMALL_BOX) {
      return outer;
    }
    Box box = box();
    return beyond(box.rect()) > 0 ? Blame.causeOf(box) : box;
  }

  double distance() {
    return beyond(ink.rect());
  }

  String edge() {
    if (across) {
      return ink.rect().left() < room.left() ? "left" : "right";
    }
    return ink.rect().top() < room.top() ? "top" : "bottom";
  }

  private double beyond(Rect rect) {
    return across ? rect.beyondX(room) : rect.beyondY(room);
  }
}
