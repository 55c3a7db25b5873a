package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Ink;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.PaintOrder;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.layout.Viewport;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Something pinned to the viewport hides content for good, or leaves too little room for it. */
public final class FixedCoversContent implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/fixed-covers-content",
          Severity.MAJOR,
          "A fixed or sticky element hides content at every scroll position, or fills over half of"
              + " a phone in landscape.",
          "Pad the page by the element's size, make it sticky instead of fixed, or unpin it on"
              + " small screens.");

  /** The highest landscape phone. */
  private static final int PHONE_HEIGHT = 450;

  private static final int LEAST_GROWTH = 8;

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    Viewport viewport = layout.viewport();
    List<Box> pinned =
        layout.boxes().stream()
            .filter(
                box ->
                    (box.equals(box.clip().fixed()) || box.is(Trait.STICKY))
                        && !Designs.isOverlay(box, viewport))
            .toList();
    if (pinned.isEmpty() || layout.boxes().stream().anyMatch(box -> isOpenDialog(box, layout))) {
      return List.of();
    }
    List<LayoutFault> faults = new ArrayList<>();
    Map<Box, Box> faces = new LinkedHashMap<>();
    pinned.forEach(box -> faceOf(layout, box).ifPresent(face -> faces.put(box, face)));
    faces.forEach(
        (box, face) -> {
          if (box.is(Trait.FIXED)) {
            PaintOrder order = PaintOrder.ofBackground(face);
            layout.inks().stream()
                .filter(
                    ink ->
                        isHiddenForGood(ink, face.visible(), viewport)
                            && !box.encloses(ink.box())
                            && order.isAbove(PaintOrder.of(ink)))
                .forEach(
                    ink ->
                        faults.add(
                            LayoutFault.of(
                                    RULE,
                                    box,
                                    "{subject} is fixed and hides %s of {other} at every scroll"
                                        + " position",
                                    ink.noun())
                                .against(ink.box())
                                .harming(ink.box(), ink.visible())
                                .sized(ink.kind() == Ink.Kind.TEXT ? ink.rect().area() : 1)));
          }
        });
    if (layout.isTouch()
        && viewport.height() <= PHONE_HEIGHT
        && viewport.width() > viewport.height()
        && viewport.spareY() > 0) {
      crowding(faces, viewport, layout.limits().maxPinnedShare()).ifPresent(faults::add);
    }
    return faults;
  }

  /** An overlay with the page behind it, unlike a fixed backdrop or an app's fixed shell. */
  private static boolean isOpenDialog(Box box, Layout layout) {
    return box.is(Trait.FIXED)
        && box.isShown()
        && !box.is(Trait.DISMISSIBLE)
        && Designs.isOverlay(box, layout.viewport())
        && layout.inks().stream()
            .filter(ink -> ink.isShown() && !box.encloses(ink.box()))
            .limit(20)
            .anyMatch(ink -> PaintOrder.ofBackground(box).isAbove(PaintOrder.of(ink)));
  }

  /** The largest opaque box of a pinned element. */
  private static Optional<Box> faceOf(Layout layout, Box pinned) {
    return layout.subtree(pinned).stream()
        .filter(
            box ->
                box.is(Trait.OPAQUE)
                    && box.isShown()
                    && !box.isIn(Trait.SEE_THROUGH)
                    && box.pathApartFrom(pinned).stream().noneMatch(Box::isOutOfFlow)
                    && !Designs.isOverlay(box, layout.viewport()))
        .max(Comparator.comparingDouble(box -> box.visible().area()));
  }

  private static boolean isHiddenForGood(Ink ink, Rect cover, Viewport viewport) {
    Rect rect = ink.visible();
    if (ink.kind() == Ink.Kind.IMAGE
        || !ink.isShown()
        || rect.intersect(cover.columns()).width() < Math.min(12, rect.width() * 0.5)
        || ink.box().isIn(Trait.UNSPOKEN)
        || ink.box().isIn(Trait.FAINT)) {
      return false;
    }
    Box scroller = ink.clip().scroller();
    double up = ink.clip().fixed() != null || viewport.lockedY() ? 0 : viewport.spareY();
    double down = 0;
    if (scroller != null) {
      up += scroller.detail().spareY() - scroller.detail().scrolledY();
      down = scroller.detail().scrolledY();
    }
    // A third of a line may stay under the edge before a reader loses anything.
    double slack = rect.height() * (ink.kind() == Ink.Kind.TEXT ? 0.3 : 0.5);
    boolean fitsAbove =
        rect.bottom() - slack - up <= cover.top()
            && cover.top() >= Math.min(rect.height() - slack, 20);
    boolean fitsBelow =
        rect.top() + slack + down >= cover.bottom()
            && viewport.fixedHeight() - cover.bottom() >= Math.min(rect.height() - slack, 20);
    return !fitsAbove && !fitsBelow && (scroller == null || !scroller.scrollsX());
  }

  private static Optional<LayoutFault> crowding(
      Map<Box, Box> faces, Viewport viewport, double mostShare) {
    List<Box> bars =
        faces.keySet().stream()
            .filter(
                box ->
                    box.rect().width() >= 0.7 * viewport.width()
                        && box.look().z() >= 0
                        && box.rect().height() < viewport.height()
                        && staysInView(box, viewport))
            .filter(
                box ->
                    faces.keySet().stream()
                        .noneMatch(outer -> !outer.equals(box) && outer.encloses(box)))
            .toList();
    // Sticky elements all stick to the same edge, so they take turns.
    double height =
        bars.stream()
                .filter(box -> box.is(Trait.FIXED))
                .mapToDouble(box -> box.visible().height())
                .sum()
            + bars.stream()
                .filter(box -> box.is(Trait.STICKY))
                .mapToDouble(box -> box.rect().height())
                .max()
                .orElse(0);
    double share = height / viewport.height();
    return bars.stream()
        .filter(box -> share > mostShare)
        .max(Comparator.comparingDouble(box -> box.rect().height()))
        .map(
            box ->
                LayoutFault.of(
                        RULE,
                        box,
                        "{subject} stays on screen, and pinned elements fill %.0f%% of its height",
                        Math.min(100, 100 * share))
                    .sized(share));
  }

  private static boolean staysInView(Box box, Viewport viewport) {
    Box parent = box.parent();
    return box.is(Trait.FIXED)
        || (parent != null
            && box.clip().scroller() == null
            && parent.rect().bottom() - box.rect().bottom() > viewport.height());
  }

  /**
   * A fixed header that hides content only where it has grown is a collision: the page does leave
   * room for its usual height.
   *
   * @param usual its place at the nearest width without the fault
   */
  public static Optional<LayoutFault> asGrownHeader(LayoutFault fault, Rect header, Rect usual) {
    double growth = header.height() - usual.height();
    return fault.rule().equals(RULE)
            && fault.other() != 0
            && header.top() < LEAST_GROWTH
            && growth >= LEAST_GROWTH
        ? Optional.of(
            fault.as(
                Collision.RULE,
                String.format(Locale.ROOT, "{subject} grows by %.0f px and hides {other}", growth)))
        : Optional.empty();
  }
}
