package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.rule.FocusOrder;
import io.uiqa.audit.responsive.rule.Menu;
import io.uiqa.audit.responsive.rule.NarrowRange;
import io.uiqa.audit.responsive.rule.TouchTarget;
import io.uiqa.audit.responsive.rule.ViewportMeta;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.WidthRange;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * Measures a page as it loads, at every width and on every display, with as few loads and layouts
 * as will do.
 */
final class Sweep {
  private final PageExaminer examiner;
  private final ResizedPage page;
  private final LayoutSeries series;
  private final ScreenPlan screens;
  private final Settings settings;
  private final Map<Integer, Menu> menus = new LinkedHashMap<>();
  private final Map<Integer, String> containerStates = new HashMap<>();
  private final Map<Integer, Layout> nearNarrowRanges = new HashMap<>();
  private final NavigableSet<Integer> flips = new TreeSet<>();
  private NavigableSet<Integer> starts = new TreeSet<>();
  private List<Toggle> narrowToggles = List.of();
  private boolean fitsPhones;
  private int refinementsLeft;

  Sweep(PageExaminer examiner, ScreenPlan screens) {
    this.examiner = examiner;
    this.page = examiner.page();
    this.series = examiner.findings().closed();
    this.screens = screens;
    this.settings = examiner.context().settings();
    this.refinementsLeft = settings.get(ResponsiveSettings.MAX_REFINEMENTS);
  }

  /** The widths at which the page's media or container queries change their answers. */
  NavigableSet<Integer> flips() {
    return flips;
  }

  /** The narrowest width of each of the page's main layouts. */
  NavigableSet<Integer> starts() {
    return starts;
  }

  /** The navigation of the desktop layouts. */
  Collection<Menu> menus() {
    return menus.values();
  }

  List<Toggle> narrowToggles() {
    return narrowToggles;
  }

  boolean fitsPhones() {
    return fitsPhones;
  }

  /** The narrowest display that the page is made for. */
  Display narrow() {
    return screens
        .smallestDevice()
        .filter(device -> fitsPhones)
        .orElse(Display.ofDesktop(ScreenPlan.window(screens.min()), 100));
  }

  boolean isExact() {
    return refinementsLeft >= 0;
  }

  /**
   * Covers the widths from that of the desktop up.
   *
   * @param loaded the page, which has just been loaded there
   * @param atStart is called where a main layout begins, while the page shows that width
   */
  void coverWide(Layout loaded, IntConsumer atStart) {
    starts = readBreakpoints().mainStarts(screens.min(), screens.desktop());
    fitsPhones = ViewportMeta.isUsable(loaded.viewport().tag());
    cover(screens.desktop(), Integer.MAX_VALUE, atStart);
  }

  /** Loads the page narrow, and covers the other widths. */
  void coverNarrow(IntConsumer atStart) {
    loadNarrow(narrow());
    for (int start : starts.headSet(screens.desktop())) {
      cover(start, Objects.requireNonNull(starts.higher(start)), atStart);
      if (start == starts.first()) {
        page.tryWayBack();
      }
    }
    if (examiner.findings().isOn(NarrowRange.RULE)) {
      narrowRanges().toList().forEach(this::compareWithNeighbours);
    }
    nearNarrowRanges.clear();
  }

  /** Adds the breakpoints of the page as it is loaded now, and gives them. */
  private Breakpoints readBreakpoints() {
    Breakpoints breakpoints = new Breakpoints(page.conditions().queries());
    flips.addAll(breakpoints.flips().subSet(screens.min(), false, screens.max(), true));
    return breakpoints;
  }

  /** Learns from the comparison with the shrunken wide page how far resizing can be trusted. */
  private void loadNarrow(Display narrow) {
    page.muteResize(true);
    Layout unheard = page.resize(narrow.screen());
    page.muteResize(false);
    Layout heard = page.measure();
    Layout loaded = page.load(narrow.screen());
    // Some handlers act once, on the first resize, and leave a state that no visitor starts in.
    long differenceHeard = heard.differenceFrom(loaded);
    long differenceUnheard = unheard.differenceFrom(loaded);
    if (differenceUnheard < differenceHeard) {
      page.muteResize(true);
    }
    if (Math.min(differenceHeard, differenceUnheard) > 0) {
      page.loadAnewAt(starts);
    } else {
      page.trustResizing();
    }
    readBreakpoints();
    examiner.noteClosed(loaded, Optional.of(narrow));
    if (examiner.findings().isOn(FocusOrder.RULE)) {
      List<FocusOrder.Stop> stops = List.of(page.call("focusStops", FocusOrder.Stop[].class));
      examiner.note(
          new PageEvidence.Varied(new FocusOrder.TabOrder(loaded, stops), Optional.of(narrow)));
    }
    narrowToggles = Toggle.on(page);
  }

  /** Covers the widths from {@code start} up to, but without, {@code end}. */
  private void cover(int start, int end, IntConsumer atStart) {
    look(start);
    atStart.accept(start);
    NavigableSet<Integer> widths = new TreeSet<>(screens.samples());
    List<Display> shown =
        screens.displays().stream()
            .filter(display -> display.screen().width() >= start && display.screen().width() < end)
            .filter(display -> fitsPhones || !display.screen().touch())
            .toList();
    NavigableSet<Integer> anyway = new TreeSet<>(flips);
    shown.forEach(display -> anyway.add(display.screen().width()));
    // A sample close to a breakpoint or a display would only repeat it.
    widths.removeIf(
        width ->
            width < settings.get(ResponsiveSettings.MAX_WIDTH)
                && !anyway.subSet(width - 16, width + 16).isEmpty());
    flips.forEach(flip -> widths.addAll(List.of(flip - 1, flip)));
    widths.addAll(List.of(start, Math.min(end - 1, screens.max())));
    // A page that is not known to shrink well only grows. Any other is spared the switches to and
    // from touch.
    for (int width : widths.subSet(start, end)) {
      shown.stream()
          .filter(display -> !page.isResizable() && display.screen().width() < width)
          .forEach(this::look);
      if (!series.widths().containsKey(width)) {
        look(width);
      }
    }
    shown.stream()
        .sorted(Comparator.comparing(display -> page.isResizable() && display.screen().touch()))
        .forEach(this::look);
    followDisplays(start, end);
    NavigableMap<Integer, LayoutSummary> band = series.widths().subMap(start, true, end, false);
    refinementsLeft -=
        Bisection.refine(band, this::differences, flips, this::look, refinementsLeft);
    band.keySet().stream()
        .filter(width -> band.containsKey(width - 1) && containersDiffer(width - 1, width))
        .forEach(flips::add);
  }

  /**
   * Sweeps the width of each display whose faults differ from those of the widths on either side.
   */
  private void followDisplays(int start, int end) {
    List<TracedFault> traces =
        series.traces().stream()
            .filter(
                trace ->
                    !trace.rule().equals(TouchTarget.RULE)
                        && !trace.rule().equals(ViewportMeta.RULE))
            .toList();
    series.displays().values().stream()
        .filter(
            summary ->
                traces.stream()
                    .anyMatch(
                        trace ->
                            series
                                .around(summary)
                                .skip(1)
                                .allMatch(near -> trace.isIn(near) != trace.isIn(summary))))
        .map(summary -> summary.screen().width())
        .filter(width -> width >= start && width < end && !series.widths().containsKey(width))
        .sorted()
        .distinct()
        .toList()
        .forEach(this::look);
  }

  private void look(Display display) {
    if (!series.displays().containsKey(display)) {
      examiner.noteClosed(page.showUndrawn(display.screen()), Optional.of(display));
    }
  }

  private Layout look(int width) {
    Layout layout = page.showUndrawn(ScreenPlan.window(width));
    if (!series.widths().containsKey(width)) {
      examiner.noteClosed(layout, Optional.empty());
    }
    if (page.conditions().containers()) {
      containerStates.put(width, page.call("containerStates", String.class));
    }
    if (narrowRanges().anyMatch(range -> width >= range.min() - 1 && width <= range.max() + 1)) {
      nearNarrowRanges.put(width, layout);
    }
    if (width == screens.desktop() || width == settings.get(ResponsiveSettings.MAX_WIDTH)) {
      Menu.allIn(layout, examiner.findings().page().url().toString())
          .forEach(menu -> menus.putIfAbsent(menu.key(), menu));
      examiner.name(menus.keySet().stream());
    }
    return layout;
  }

  private BiPredicate<LayoutSummary, LayoutSummary> differences() {
    return TracedFault.differences(series.traces())
        .or(
            (one, other) ->
                containersDiffer(one.screen().width(), other.screen().width())
                    || menus.values().stream()
                        .anyMatch(
                            menu ->
                                menu.missingFrom(one.offer()).isEmpty()
                                    != menu.missingFrom(other.offer()).isEmpty()));
  }

  private boolean containersDiffer(int one, int other) {
    return !Objects.equals(containerStates.get(one), containerStates.get(other));
  }

  private Stream<WidthRange> narrowRanges() {
    int most = settings.get(ResponsiveSettings.NARROW_RANGE);
    return flips.stream()
        .flatMap(
            flip ->
                flips.subSet(flip, false, flip + most, true).stream()
                    .map(next -> new WidthRange(flip, next - 1)));
  }

  private void compareWithNeighbours(WidthRange range) {
    NarrowRange.Neighbours layouts =
        new NarrowRange.Neighbours(
            layoutAt(range.min() - 1),
            layoutAt(range.min()),
            layoutAt(range.max()),
            layoutAt(range.max() + 1));
    if (!examiner.findings().judge(layouts).isEmpty()) {
      // An element can be named only while it is on the page.
      page.showUndrawn(ScreenPlan.window(range.min()));
    }
    examiner.note(new PageEvidence.Varied(layouts, Optional.empty()));
  }

  private Layout layoutAt(int width) {
    Layout kept = nearNarrowRanges.get(width);
    return kept == null ? look(width) : kept;
  }
}
