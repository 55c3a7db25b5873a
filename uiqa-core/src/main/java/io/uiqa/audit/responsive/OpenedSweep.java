package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.PaintOrder;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.rule.Collision;
import io.uiqa.audit.responsive.rule.FixedCoversContent;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.audit.responsive.rule.Protrusion;
import io.uiqa.audit.responsive.rule.TouchTarget;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Judges what a toggle has opened, where it was opened and then at other widths. */
final class OpenedSweep {
  private static final Set<RuleDescription> BETWEEN_TWO =
      Set.of(Collision.RULE, FixedCoversContent.RULE, Protrusion.RULE);
  private static final int REFINEMENTS = 40;

  private final Stage stage;
  private final Judge judge;
  private final Sweep sweep;
  private final Opening opening;
  private final Screen screen;
  private final Scene scene;

  OpenedSweep(
      Stage stage, Judge judge, Sweep sweep, Opening opening, Display display, List<Step> steps) {
    this.stage = stage;
    this.judge = judge;
    this.sweep = sweep;
    this.opening = opening;
    this.screen = display.screen();
    this.scene = new Scene(steps, true);
    look(screen.width());
    look(display);
  }

  /**
   * A script may have placed a layer for the width at which it was opened. Other widths then only
   * bound what was seen there.
   */
  boolean holdsAtEveryWidth() {
    return !opening.isLayer() && stage.isResizable();
  }

  List<Trace> traces() {
    return scene.traces().stream()
        .filter(
            trace ->
                holdsAtEveryWidth() || scene.displays().values().stream().anyMatch(trace::isIn))
        .toList();
  }

  void widen(Collection<Integer> mainWidths) {
    if (screen.touch() && opening.isPinned()) {
      look(Display.ofDevice(screen.turned()));
    }
    if (holdsAtEveryWidth() || hasRanges()) {
      stopDrawingIfItStaysOpen();
      mainWidths.stream().filter(width -> width != screen.width()).forEach(this::look);
    }
    if (hasRanges()) {
      look(sweep.scene().widths().lastKey());
      Bisection.refine(
          scene.widths(),
          () -> Trace.differences(traces()),
          sweep.flips(),
          this::look,
          REFINEMENTS);
    }
  }

  /** An undrawn page has no focus, and a style such as {@code :focus-within} may depend on that. */
  private void stopDrawingIfItStaysOpen() {
    stage.tab().stopDrawing();
    if (!opening.isOpenIn(stage.remeasure())) {
      stage.tab().settle();
      stage.remeasure();
    }
  }

  private boolean hasRanges() {
    return traces().stream().anyMatch(trace -> !trace.ranges().isEmpty());
  }

  private void look(int width) {
    Layout layout =
        stage.resize(new Screen(width, screen.height(), screen.pixelRatio(), screen.touch()));
    scene
        .widths()
        .put(
            width,
            judge.glance(
                layout,
                flawsOf(layout).filter(flaw -> !flaw.rule().equals(TouchTarget.RULE)).toList()));
  }

  private void look(Display display) {
    Layout layout = stage.resize(display.screen());
    scene.displays().put(display, judge.glance(layout, flawsOf(layout).toList()));
  }

  /** The flaws of what was opened. What it covers, pushes aside or hangs out of is none. */
  private Stream<Flaw> flawsOf(Layout layout) {
    IntPredicate opened =
        key ->
            layout
                .box(key)
                .flatMap(box -> box.closest(part -> opening.revealed().contains(part.key())))
                .isPresent();
    Collection<Glance> closed =
        Stream.concat(
                sweep.scene().widths().values().stream(),
                sweep.scene().displays().values().stream())
            .toList();
    return judge.flawsOf(layout).stream()
        .filter(flaw -> opened.test(flaw.victim()))
        .filter(
            flaw ->
                !opening.isLayer()
                    || !BETWEEN_TWO.contains(flaw.rule())
                    || liesUnderThePage(flaw, layout, opened)
                    || (opened.test(flaw.subject())
                        && opened.test(flaw.other() == 0 ? flaw.subject() : flaw.other())))
        .filter(flaw -> closed.stream().noneMatch(glance -> glance.has(Glance.Topic.of(flaw))));
  }

  private static boolean liesUnderThePage(Flaw flaw, Layout layout, IntPredicate opened) {
    return flaw.rule().equals(Collision.RULE)
        && layout
            .box(opened.test(flaw.subject()) ? flaw.other() : flaw.subject())
            .filter(
                cover ->
                    cover.is(Trait.OPAQUE)
                        && layout
                            .box(flaw.victim())
                            .filter(
                                victim ->
                                    PaintOrder.ofBackground(cover)
                                        .isAbove(PaintOrder.ofBackground(victim)))
                            .isPresent())
            .isPresent();
  }
}
