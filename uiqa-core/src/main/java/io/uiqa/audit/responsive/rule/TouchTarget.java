package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Ink;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.RowIndex;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Ability;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A control is too small for a finger. */
public final class TouchTarget implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/touch-target",
          Severity.MINOR,
          "A control is under 44x44 px on a touch device. Major when it also fails WCAG 2.2"
              + " criterion 2.5.8: under 24 px, with no spacing to make up for it, and neither in a"
              + " sentence, nor drawn by the browser, nor doubled by a larger link.",
          "Enlarge the control with padding or min-width and min-height, or move its neighbours"
              + " away.");

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public Set<Ability> needs() {
    return Set.of(Ability.TOUCH);
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    if (!layout.isTouch()) {
      return List.of();
    }
    int comfortable = layout.limits().touchTargetSize();
    int least = layout.limits().minTouchTargetSize();
    List<Box> targets = targetsIn(layout);
    Map<String, Double> largest = new HashMap<>();
    targets.forEach(
        box ->
            largest.merge(
                Objects.toString(box.detail().destination(), ""), sizeOf(box), Math::max));
    RowIndex<Box> index = new RowIndex<>(targets, Box::rect);
    List<LayoutFault> faults = new ArrayList<>();
    for (Box target : targets) {
      String destination = Objects.toString(target.detail().destination(), "");
      double size =
          destination.startsWith("http") ? largest.getOrDefault(destination, 0.0) : sizeOf(target);
      if (sizeOf(target) < comfortable
          && !target.is(Trait.IN_SENTENCE)
          && !isWithLargeLabel(target, comfortable)
          && (size < comfortable)) {
        Optional<Box> crowder =
            size < least && !target.is(Trait.NATIVE)
                ? crowder(target, index, least)
                : Optional.empty();
        String measured =
            String.format(
                Locale.ROOT,
                "{subject} is %.0fx%.0f px",
                target.detail().width(),
                target.detail().height());
        faults.add(
            crowder
                .map(
                    near ->
                        LayoutFault.of(
                                RULE,
                                target,
                                "%s, under %d px, and too close to {other} to be tapped safely",
                                measured,
                                least)
                            .against(near)
                            .rated(Severity.MAJOR))
                .orElseGet(
                    () ->
                        LayoutFault.of(
                            RULE,
                            target,
                            "%s, where a finger needs %dx%d px,",
                            measured,
                            comfortable,
                            comfortable))
                .sized(comfortable - sizeOf(target)));
      }
    }
    return faults;
  }

  private static List<Box> targetsIn(Layout layout) {
    Covers covers = new Covers(layout);
    return layout.boxes().stream()
        .filter(
            box ->
                box.is(Trait.CONTROL)
                    && box.isShown()
                    && box.rect().measures(Layout.LEAST_SIZE)
                    && !box.is(Trait.DISABLED)
                    && !box.isIn(Trait.UNSPOKEN))
        .filter(
            box ->
                !covers.hide(new Ink(Ink.Kind.CONTROL, box, box.rect(), box.clip()), box.visible()))
        .toList();
  }

  /** Rounded, because fractions of a pixel come from the font. */
  private static double sizeOf(Box target) {
    return Math.round(Math.min(target.detail().width(), target.detail().height()));
  }

  private static boolean isWithLargeLabel(Box target, int comfortable) {
    return target.rect().width() < comfortable
        && target.children().stream().allMatch(part -> part.rect().width() < comfortable)
        && target.detail().width() >= comfortable
        && target.detail().width() > target.rect().width() + 1;
  }

  /**
   * The target that a circle of the least size around this one touches, or whose own circle it
   * does.
   */
  private static Optional<Box> crowder(Box target, RowIndex<Box> index, int least) {
    double x = target.rect().centreX();
    double y = target.rect().centreY();
    return index.within(new Rect(x - least, y - least, x + least, y + least)).stream()
        .filter(
            near ->
                !near.encloses(target)
                    && !target.encloses(near)
                    && Objects.equals(near.clip().fixed(), target.clip().fixed())
                    && Objects.equals(near.clip().scroller(), target.clip().scroller()))
        .filter(
            near ->
                !near.is(Trait.IN_SENTENCE)
                    && !leadToOnePlace(near, target)
                    && !target.rect().isInside(near.rect(), 1))
        .filter(
            near ->
                near.visible().distanceTo(x, y) < least / 2.0 - 0.5
                    || (sizeOf(near) < least
                        && Math.hypot(near.rect().centreX() - x, near.rect().centreY() - y)
                            < least - 0.5))
        .findFirst();
  }

  private static boolean leadToOnePlace(Box one, Box other) {
    String destination = Objects.toString(one.detail().destination(), "");
    return destination.startsWith("http") && destination.equals(other.detail().destination());
  }
}
