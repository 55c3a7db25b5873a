package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Clip;
import io.uiqa.audit.responsive.layout.Ink;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.PaintOrder;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.RowIndex;
import io.uiqa.audit.responsive.layout.Trait;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The opaque boxes of a layout, and what they hide. */
final class Covers {
  private final RowIndex<Box> covers;

  Covers(Layout layout) {
    covers = new RowIndex<>(layout.boxes().stream().filter(Covers::isCover).toList(), Box::visible);
  }

  private static boolean isCover(Box box) {
    boolean solid = box.is(Trait.OPAQUE) || (box.is(Trait.FRAME) && box.children().isEmpty());
    return solid
        && box.isShown()
        && !box.is(Trait.INLINE)
        && !box.is(Trait.ROOT)
        && !box.isIn(Trait.SEE_THROUGH)
        && !box.isIn(Trait.ROTATED);
  }

  /**
   * The part that two things share on screen. Within one scroll container, that includes what is
   * scrolled out of view.
   */
  static Rect shared(Rect one, Clip oneClip, Rect other, Clip otherClip) {
    boolean together = Objects.equals(oneClip.scroller(), otherClip.scroller());
    return one.intersect(other)
        .intersect(together ? oneClip.lasting() : oneClip.present())
        .intersect(together ? otherClip.lasting() : otherClip.present());
  }

  /** The covers that are painted over a part of some content, outermost first. */
  List<Box> over(Ink ink) {
    List<Box> near = covers.within(ink.visible());
    near.removeIf(
        cover ->
            cover.encloses(ink.box())
                || ink.box().encloses(cover)
                || !shared(ink.rect(), ink.clip(), cover.rect(), cover.clip())
                    .measures(LayoutFault.LEAST));
    if (!near.isEmpty()) {
      PaintOrder order = PaintOrder.of(ink);
      near.removeIf(cover -> !PaintOrder.ofBackground(cover).isAbove(order));
      near.sort(Comparator.comparingInt(Box::index));
    }
    return near;
  }

  /** Whether a cover hides most of a spot of some content. */
  boolean hide(Ink ink, Rect spot) {
    return over(ink).stream()
        .anyMatch(cover -> cover.visible().intersect(spot).area() >= 0.7 * spot.area());
  }
}
