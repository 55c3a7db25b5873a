package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Ink;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Content is clipped, and no scrolling brings it into view. */
public final class ContentCutOff implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/content-cut-off",
          Severity.MAJOR,
          "Text, a control or a meaningful image is clipped with no way to reach it: past an edge"
              + " of the viewport, under overflow: hidden, or in a box of fixed height.",
          "Let the content wrap or shrink, let its box grow (min-height instead of height), or let"
              + " the box scroll (overflow: auto).");

  /** Content this far off screen was put there for screen readers. */
  private static final double FAR_AWAY = 900;

  private static final double STRIP = 8;

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    List<LayoutFault> faults = new ArrayList<>();
    boolean pausedScrolling = layout.viewport().lockedY() && Designs.hasOpenOverlay(layout);
    for (Ink ink : layout.inks()) {
      Rect room = ink.clip().lasting();
      boolean down = ink.rect().beyondY(room) > toleranceY(ink);
      boolean slight = !down && ink.rect().beyondX(room) <= toleranceX(ink);
      boolean across = ink.rect().beyondX(room) > (down ? toleranceX(ink) : LayoutFault.LEAST);
      if ((across || down) && matters(ink) && room.measures(8)) {
        Box clipper = clipperOf(ink, across);
        boolean scrollsAgainLater =
            pausedScrolling
                && !across
                && ink.clip().fixed() == null
                && (clipper == null || clipper.is(Trait.ROOT));
        if (!scrollsAgainLater) {
          (clipper == null ? offScreen(layout, ink, across) : clipped(layout, ink, clipper, across))
              .ifPresent(fault -> faults.add(fault.slightIf(slight)));
        }
      }
    }
    return faults;
  }

  private static boolean matters(Ink ink) {
    Box box = ink.box();
    // The rectangle around something turned says little, unless all of it is gone.
    if ((box.isIn(Trait.ROTATED) && ink.isShown())
        || box.isIn(Trait.FAINT)
        || (box.isIn(Trait.UNSPOKEN) && ink.kind() != Ink.Kind.ICON)
        || Designs.isBadge(box)
        || Designs.isSkipLink(box)) {
      return false;
    }
    return ink.kind() != Ink.Kind.ICON || box.isIn(Trait.CONTROL);
  }

  /** About half a letter, or a part of a face or picture that shows at a summary. */
  private static double toleranceX(Ink ink) {
    return switch (ink.kind()) {
      case TEXT -> Math.max(3, 0.3 * ink.box().look().fontSize());
      case CONTROL -> Math.min(16, Math.max(6, 0.2 * ink.rect().width()));
      case ICON -> 0.4 * ink.rect().width();
      case IMAGE -> Math.max(8, 0.1 * ink.rect().width());
    };
  }

  private static double toleranceY(Ink ink) {
    return Math.max(3, 0.3 * ink.rect().height());
  }

  /** The innermost box that cuts the content, or null when the viewport does. */
  private static @Nullable Box clipperOf(Ink ink, boolean across) {
    for (Box box = ink.kind() == Ink.Kind.TEXT ? ink.box() : ink.box().container();
        box != null;
        box = box.container()) {
      boolean clips =
          across
              ? box.is(Trait.CLIPS_X) || box.is(Trait.SCROLLS_X)
              : box.is(Trait.CLIPS_Y) || box.is(Trait.SCROLLS_Y);
      if (clips
          && (across ? ink.rect().beyondX(box.rect()) : ink.rect().beyondY(box.rect()))
              > LayoutFault.LEAST) {
        return box;
      }
    }
    return null;
  }

  private static Optional<LayoutFault> clipped(
      Layout layout, Ink ink, Box clipper, boolean across) {
    List<Box> path = ink.pathTo(clipper);
    if (clipper.is(Trait.ELLIPSIS)
        || isCroppedPicture(ink, clipper, path)
        || Designs.slides(layout, clipper, path)
        || (clipper.is(Trait.OFFERS_MORE) && !across)) {
      return Optional.empty();
    }
    Escape escape = new Escape(ink, clipper, clipper.rect(), across);
    if (!ink.isShown() && isPutAway(layout, escape)) {
      return Optional.empty();
    }
    Box cause = across ? escape.cause() : clipper;
    LayoutFault fault =
        cause.equals(clipper)
            ? LayoutFault.of(
                    RULE,
                    clipper,
                    "{subject} is too %s for its content and cuts off %s",
                    across ? "narrow" : "low",
                    ink.noun())
                .against(ink.box())
            : LayoutFault.of(
                    RULE,
                    cause,
                    "{subject} does not fit into {other}, which cuts off %s by %.0f px",
                    ink.noun(),
                    escape.distance())
                .against(clipper);
    if (!across && isLostButtonOfDialog(layout, ink, clipper, path)) {
      // Nothing else that the dialog cuts off costs a person as much.
      return Optional.of(fault.harming(ink.box(), ink.rect()).sized(clipper.rect().area()));
    }
    // Lines that follow visible ones in one paragraph are lost at any width. Other hidden things
    // may be meant to be.
    return Optional.of(
        located(
            fault,
            ink,
            ink.isShown() || (escape.box().isShown() && (across || ink.box().isShown()))));
  }

  /** A pinned dialog or form that is as high as the screen allows has not chosen what to hide. */
  private static boolean isLostButtonOfDialog(Layout layout, Ink ink, Box clipper, List<Box> path) {
    return ink.kind() == Ink.Kind.CONTROL
        && !ink.box().is(Trait.FIELD)
        && clipper.isIn(Trait.FIXED)
        && clipper.rect().height() >= layout.viewport().height() * 0.7
        && path.stream().noneMatch(box -> box.isOutOfFlow() || box.is(Trait.TRANSFORMED))
        && (clipper.isIn(Trait.POPUP)
            || layout.subtree(clipper).stream().filter(box -> box.is(Trait.FIELD)).count() > 1);
  }

  /** A frame that shows the middle of a picture, or a picture that is a backdrop. */
  private static boolean isCroppedPicture(Ink ink, Box clipper, List<Box> path) {
    boolean fillsFrame = clipper.rect().intersect(ink.rect()).area() >= 0.6 * clipper.rect().area();
    return ink.kind() == Ink.Kind.IMAGE
        && (fillsFrame || ink.box().is(Trait.CROPS) || path.stream().anyMatch(Box::isOutOfFlow));
  }

  private static Optional<LayoutFault> offScreen(Layout layout, Ink ink, boolean across) {
    Escape escape = new Escape(ink, null, ink.clip().lasting(), across);
    Box escaping = escape.box();
    boolean decoration =
        ink.kind() == Ink.Kind.IMAGE
            && !ink.box().isIn(Trait.CONTROL)
            && (ink.box().is(Trait.CROPS) || escaping.isOutOfFlow());
    List<Box> unmoved =
        ink.pathTo(null).stream().filter(box -> !box.is(Trait.TRANSFORMED)).toList();
    boolean moving =
        ink.box().isIn(Trait.ANIMATED)
            || (across && Designs.slides(layout, layout.boxes().get(0), unmoved));
    if (decoration
        || moving
        || (!ink.isShown() && isPutAway(layout, escape))
        || (across && isPeekingDrawer(escaping, layout))) {
      return Optional.empty();
    }
    LayoutFault fault =
        LayoutFault.of(
            RULE,
            across ? escape.cause() : escaping,
            "{subject} puts %s %.0f px past the %s edge of the screen, where no scrolling reaches"
                + " it,",
            ink.noun(),
            escape.distance(),
            escape.edge());
    return Optional.of(located(fault, ink, ink.isShown() || escaping.isShown()));
  }

  /** A tall panel that has slid out of view but for its handle. */
  private static boolean isPeekingDrawer(Box escaping, Layout layout) {
    return escaping.isOutOfFlow()
        && escaping.rect().height() >= layout.viewport().height() * 0.5
        && escaping.visible().width() < escaping.rect().width() * 0.3;
  }

  /** Closed drawers, skip links, slide-in captions and texts for screen readers. */
  private static boolean isPutAway(Layout layout, Escape escape) {
    Ink ink = escape.ink();
    Box escaping = escape.box();
    Rect room = escape.room();
    if (Math.max(room.left() - ink.rect().right(), room.top() - ink.rect().bottom()) > FAR_AWAY
        || (ink.kind() == Ink.Kind.TEXT && Designs.standsWithoutText(layout, ink.box(), room))) {
      return true;
    }
    if (escaping.isShown() && !escaping.is(Trait.INLINE)) {
      return !ink.rect().isInside(escaping.rect(), 1)
          && ink.pathTo(escaping).stream()
              .anyMatch(box -> (box.isOutOfFlow() || box.is(Trait.TRANSFORMED)) && !box.isShown());
    }
    boolean displaced =
        escaping.isOutOfFlow() || escaping.is(Trait.TRANSFORMED) || escaping.is(Trait.NUDGED);
    long controls =
        layout.subtree(escaping).stream().filter(box -> box.is(Trait.CONTROL)).limit(2).count();
    return displaced
        && (controls > 1
            || (escaping.is(Trait.FIXED)
                && (escape.across() || controls > 0 || escaping.is(Trait.TRANSFORMED)))
            || escaping.isIn(Trait.POPUP)
            || escaping.rect().height() >= layout.viewport().height() * 0.4);
  }

  /** What is cut through shows the fault better than what is gone, so it is the larger fault. */
  private static LayoutFault located(LayoutFault fault, Ink ink, boolean sure) {
    double lost = ink.rect().area() - ink.visible().area();
    if (ink.kind() == Ink.Kind.IMAGE && ink.isShown()) {
      // A drawing may be empty where it is cut, so the pixels along the cut decide.
      return fault
          .harming(ink.box(), alongTheCut(ink.rect(), ink.visible()))
          .sized(lost)
          .needing(LayoutFault.Proof.PIXELS);
    }
    return fault
        .harming(ink.box(), ink.rect())
        .sized(ink.isShown() ? lost : Math.min(1, lost))
        .needing(sure ? LayoutFault.Proof.NONE : LayoutFault.Proof.SOUND_WHEN_WIDER);
  }

  private static Rect alongTheCut(Rect whole, Rect seen) {
    if (whole.right() > seen.right()) {
      return new Rect(seen.right() - STRIP, seen.top(), seen.right(), seen.bottom());
    }
    if (whole.left() < seen.left()) {
      return new Rect(seen.left(), seen.top(), seen.left() + STRIP, seen.bottom());
    }
    double top = whole.top() < seen.top() ? seen.top() : seen.bottom() - STRIP;
    return new Rect(seen.left(), top, seen.right(), top + STRIP);
  }
}
