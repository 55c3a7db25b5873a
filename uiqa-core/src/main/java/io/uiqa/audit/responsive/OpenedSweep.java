package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.rule.Revealed;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;

/** Measures what a toggle has opened, where it was opened and then at other widths. */
final class OpenedSweep {
  private static final int REFINEMENTS = 40;

  private final PageExaminer examiner;
  private final ResizedPage page;
  private final Revealed revealed;
  private final Screen screen;
  private final List<Step> steps;

  /**
   * @param clicks those that have opened it on the display
   */
  OpenedSweep(PageExaminer examiner, Revealed revealed, Display display, List<Step> clicks) {
    this.examiner = examiner;
    this.page = examiner.page();
    this.revealed = revealed;
    this.screen = display.screen();
    this.steps = Stream.concat(Stream.of(Display.stepTo(screen)), clicks.stream()).toList();
    look(screen.width());
    look(display);
  }

  /** A script may have placed a layer for the width at which it was opened. */
  boolean holdsAtEveryWidth() {
    return !revealed.layer() && page.isResizable();
  }

  LayoutSeries series() {
    return examiner.findings().seriesAfter(steps);
  }

  void widen(Collection<Integer> mainWidths, NavigableSet<Integer> flips) {
    if (screen.touch() && revealed.pinned()) {
      look(Display.ofDevice(screen.turned()));
    }
    if (holdsAtEveryWidth() || hasRanges()) {
      stopDrawingIfItStaysOpen();
      mainWidths.stream().filter(width -> width != screen.width()).forEach(this::look);
    }
    if (hasRanges()) {
      look(examiner.findings().closed().widths().lastKey());
      Bisection.refine(
          series().widths(),
          () -> TracedFault.differences(series().traces()),
          flips,
          this::look,
          REFINEMENTS);
    }
  }

  /** An undrawn page has no focus, and a style such as {@code :focus-within} may depend on that. */
  private void stopDrawingIfItStaysOpen() {
    page.session().stopDrawing();
    if (!revealed.isOpenIn(page.remeasure())) {
      page.session().settle();
      page.remeasure();
    }
  }

  private boolean hasRanges() {
    return series().traces().stream().anyMatch(trace -> !trace.ranges().isEmpty());
  }

  private void look(int width) {
    look(new Screen(width, screen.height(), screen.pixelRatio(), screen.touch()), Optional.empty());
  }

  void look(Display display) {
    look(display.screen(), Optional.of(display));
  }

  private void look(Screen on, Optional<Display> display) {
    examiner.note(
        new PageEvidence.Opened(steps, revealed, holdsAtEveryWidth(), page.resize(on), display));
  }
}
