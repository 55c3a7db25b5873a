package io.uiqa.audit.responsive.layout;

import org.jspecify.annotations.Nullable;

/**
 * What the boxes around something let be seen of it.
 *
 * @param lasting what stays visible however the user scrolls the scroll containers
 * @param present what is visible as they are scrolled now
 * @param scroller the nearest scroll container
 * @param fixed the box that pins it to the viewport
 */
public record Clip(Rect lasting, Rect present, @Nullable Box scroller, @Nullable Box fixed) {
  static final Clip NONE = new Clip(Rect.EVERYWHERE, Rect.EVERYWHERE, null, null);

  /** The clip of what lies inside {@code box}, when this is the box's own. */
  Clip inside(Box box) {
    boolean across = box.is(Trait.CLIPS_X) || box.is(Trait.SCROLLS_X);
    boolean down = box.is(Trait.CLIPS_Y) || box.is(Trait.SCROLLS_Y);
    if (!across && !down) {
      return this;
    }
    Rect window =
        (across ? box.rect().columns() : Rect.EVERYWHERE)
            .intersect(down ? box.rect().rows() : Rect.EVERYWHERE);
    Rect kept = lasting.intersect(window);
    if (kept.measures(2) && (box.scrollsX() || box.scrollsY())) {
      Rect open =
          (box.scrollsX() ? scrollable(box) : kept)
              .columns()
              .intersect((box.scrollsY() ? scrollable(box) : kept).rows());
      return new Clip(open, present.intersect(window), box, fixed);
    }
    return new Clip(kept, present.intersect(window), scroller, fixed);
  }

  /**
   * No scrolling reaches what lies before a scroll container's start, where centring puts half of
   * what is too large.
   */
  private static Rect scrollable(Box box) {
    return box.is(Trait.REVERSED) || box.is(Trait.FRAME)
        ? Rect.EVERYWHERE
        : new Rect(
            box.rect().left() - box.detail().scrolledX(),
            box.rect().top() - box.detail().scrolledY(),
            Rect.FAR,
            Rect.FAR);
  }
}
