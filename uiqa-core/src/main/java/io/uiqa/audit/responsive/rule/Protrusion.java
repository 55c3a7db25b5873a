package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Ink;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.layout.Viewport;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Text or a control leaves the box that frames it. */
public final class Protrusion implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/protrusion",
          Severity.MAJOR,
          "Text or a control visibly leaves the box that frames it with a border, a background or a"
              + " shadow.",
          "Let the frame grow with its content (min-height, no fixed width, contain floats), or let"
              + " the content wrap.");

  private static final double TEXT_TOLERANCE = 2.5;
  private static final double CONTROL_TOLERANCE = 5;

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    List<LayoutFault> faults = new ArrayList<>();
    for (Ink ink : layout.inks()) {
      boolean text = ink.kind() == Ink.Kind.TEXT;
      if ((text || ink.kind() == Ink.Kind.CONTROL)
          && ink.isShown()
          && !ink.box().isIn(Trait.ROTATED)
          && !ink.box().isIn(Trait.FAINT)) {
        Optional<Box> clearly = leftFrame(ink, text ? TEXT_TOLERANCE : CONTROL_TOLERANCE);
        clearly
            .or(
                () ->
                    leftFrame(ink, LayoutFault.LEAST)
                        .filter(frame -> ink.visible().beyondX(frame.rect()) > LayoutFault.LEAST))
            .flatMap(frame -> fault(ink, frame, layout.viewport()))
            .ifPresent(fault -> faults.add(fault.slightIf(clearly.isEmpty())));
      }
    }
    return faults;
  }

  /** The innermost frame that the visible part of the content is not inside. */
  private static Optional<Box> leftFrame(Ink ink, double tolerance) {
    Rect seen = ink.visible();
    for (Box box = ink.kind() == Ink.Kind.TEXT ? ink.box() : ink.box().container();
        box != null && !box.is(Trait.ROOT) && !box.equals(ink.clip().scroller());
        box = box.container()) {
      if (!seen.isInside(box.rect(), tolerance) && isFrame(box)) {
        return Optional.of(box);
      }
    }
    return Optional.empty();
  }

  private static boolean isFrame(Box box) {
    if (box.is(Trait.INLINE)
        || !box.isPainted()
        || !box.rect().measures(10)
        || !box.isDecorated()) {
      return false;
    }
    boolean outlined =
        box.is(Trait.SHADOW)
            || box.look().borders().stream().filter(width -> width > 0).count() >= 3;
    Box parent = box.parent();
    String behind =
        parent == null
            ? ""
            : parent
                .closest(above -> !above.look().fill().isEmpty() || above.is(Trait.PICTURED))
                .map(above -> above.look().fill())
                .orElse("rgb(255, 255, 255)");
    return outlined
        || (box.is(Trait.PICTURED) && box.is(Trait.OPAQUE))
        || Colours.differ(box.look().fill(), behind);
  }

  private static Optional<LayoutFault> fault(Ink ink, Box frame, Viewport viewport) {
    List<Box> path = ink.pathTo(frame);
    Rect seen = ink.visible();
    boolean lifted = path.stream().anyMatch(box -> box.isOutOfFlow() || box.is(Trait.TRANSFORMED));
    boolean placed =
        lifted
            || (seen.beyondY(frame.rect()) > 0
                && path.stream().anyMatch(box -> box.is(Trait.NUDGED)));
    boolean apart = !seen.intersect(frame.rect()).measures(1);
    boolean overTheTop = seen.top() < frame.rect().top() - 1;
    if ((lifted && apart) || hangsOutOnPurpose(ink, path, overTheTop, viewport)) {
      return Optional.empty();
    }
    boolean across =
        seen.beyondX(frame.rect()) > Math.max(LayoutFault.LEAST, seen.beyondY(frame.rect()));
    double by = across ? seen.beyondX(frame.rect()) : seen.beyondY(frame.rect());
    Box cause = across ? new Escape(ink, frame, frame.rect(), true).cause() : frame;
    LayoutFault fault =
        cause.equals(frame)
            ? LayoutFault.of(
                    RULE,
                    frame,
                    "{subject} is too %s for its content, and %s sticks out of it by %.0f px",
                    across ? "narrow" : "low",
                    ink.noun(),
                    by)
                .against(ink.box())
            : LayoutFault.of(
                    RULE,
                    cause,
                    "{subject} does not fit into {other}, and %s sticks out by %.0f px",
                    ink.noun(),
                    by)
                .against(frame);
    return Optional.of(
        fault
            .harming(ink.box(), seen)
            .sized(apart ? Math.min(by, 12) : by)
            .needing(
                placed || overTheTop
                    ? LayoutFault.Proof.SOUND_WHEN_WIDER
                    : LayoutFault.Proof.NONE));
  }

  /** Popups, badges, and a card or a button that straddles the top of its frame. */
  private static boolean hangsOutOnPurpose(
      Ink ink, List<Box> path, boolean overTheTop, Viewport viewport) {
    return Designs.isBadge(ink.box())
        || path.stream()
            .anyMatch(
                box ->
                    Designs.isOverlay(box, viewport)
                        || (box.isOutOfFlow() && box.isDecorated() && !box.is(Trait.CONTROL)))
        || (overTheTop
            && (ink.kind() == Ink.Kind.CONTROL || path.stream().anyMatch(Box::isDecorated)));
  }
}
