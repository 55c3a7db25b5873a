package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.audit.responsive.rule.NarrowRange;
import io.uiqa.audit.responsive.rule.NavigationUnreachable;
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
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Looks at a page as it loads, at every width and on every display, with as few loads and layouts
 * as will do.
 */
final class Sweep {
  private final Stage stage;
  private final Judge judge;
  private final Coverage coverage;
  private final Settings settings;
  private final Scene scene = new Scene(List.of(), true);
  private final Map<Integer, NavigationUnreachable.Menu> menus = new LinkedHashMap<>();
  private final Map<Glance, String> containerStates = new HashMap<>();
  private final Map<Integer, Layout> nearNarrowRanges = new HashMap<>();
  private final NavigableSet<Integer> flips = new TreeSet<>();
  private int refinementsLeft;

  Sweep(Stage stage, Judge judge, Coverage coverage, Settings settings) {
    this.stage = stage;
    this.judge = judge;
    this.coverage = coverage;
    this.settings = settings;
    this.refinementsLeft = settings.get(ResponsiveSettings.MAX_REFINEMENTS);
  }

  Scene scene() {
    return scene;
  }

  NavigableSet<Integer> flips() {
    return flips;
  }

  /** The navigation of the desktop layouts. */
  Collection<NavigationUnreachable.Menu> menus() {
    return menus.values();
  }

  boolean isExact() {
    return refinementsLeft >= 0;
  }

  /** Adds the breakpoints of the page as it is loaded now, and gives them. */
  Breakpoints readBreakpoints() {
    Breakpoints breakpoints = new Breakpoints(stage.conditions().queries());
    flips.addAll(breakpoints.flips().subSet(coverage.min(), false, coverage.max(), true));
    return breakpoints;
  }

  /** Covers the widths from {@code start} up to, but without, {@code end}. */
  void cover(int start, int end, Predicate<Display> displays) {

    NavigableSet<Integer> widths = new TreeSet<>(coverage.samples());

    List<Display> shown =
        coverage.displays().stream()
            .filter(display -> display.screen().width() >= start && display.screen().width() < end)
            .filter(displays)
            .toList();
    NavigableSet<Integer> anyway = new TreeSet<>(flips);
    shown.forEach(display -> anyway.add(display.screen().width()));
    // A sample close to a breakpoint or a display would only repeat it.
    widths.removeIf(
        width ->
            width < settings.get(ResponsiveSettings.MAX_WIDTH)
                && !anyway.subSet(width - 16, width + 16).isEmpty());
    flips.forEach(flip -> widths.addAll(List.of(flip - 1, flip)));
    widths.addAll(List.of(start, Math.min(end - 1, coverage.max())));
    // A page that is not known to shrink well only grows. Any other is spared the switches to and
    // from touch.
    for (int width : widths.subSet(start, end)) {
      shown.stream()
          .filter(display -> !stage.isResizable() && display.screen().width() < width)
          .forEach(this::look);
      if (!scene.widths().containsKey(width)) {
        look(width);
      }
    }
    shown.stream()
        .sorted(Comparator.comparing(display -> stage.isResizable() && display.screen().touch()))
        .forEach(this::look);
    followDisplays(start, end);
    NavigableMap<Integer, Glance> band = scene.widths().subMap(start, true, end, false);
    refinementsLeft -=
        Bisection.refine(band, this::differences, flips, this::look, refinementsLeft);
    band.forEach(
        (width, glance) -> {
          if (band.containsKey(width - 1)
              && !Objects.equals(
                  containerStates.get(glance), containerStates.get(band.get(width - 1)))) {
            flips.add(width);
          }
        });
  }

  /**
   * Sweeps the width of each display whose flaws differ from those of the widths on either side.
   */
  private void followDisplays(int start, int end) {
    List<Trace> traces =
        scene.traces().stream()
            .filter(
                trace ->
                    !trace.rule().equals(TouchTarget.RULE)
                        && !trace.rule().equals(ViewportMeta.RULE))
            .toList();
    scene.displays().values().stream()
        .filter(
            glance ->
                traces.stream()
                    .anyMatch(
                        trace ->
                            scene
                                .around(glance)
                                .skip(1)
                                .allMatch(near -> trace.isIn(near) != trace.isIn(glance))))
        .map(glance -> glance.screen().width())
        .filter(width -> width >= start && width < end && !scene.widths().containsKey(width))
        .sorted()
        .distinct()
        .toList()
        .forEach(this::look);
  }

  private void look(Display display) {
    if (!scene.displays().containsKey(display)) {
      scene.displays().put(display, judge.glance(stage.showUndrawn(display.screen())));
    }
  }

  Layout look(int width) {
    Layout layout = stage.showUndrawn(Coverage.window(width));
    Glance glance = scene.widths().computeIfAbsent(width, unseen -> judge.glance(layout));
    if (stage.conditions().containers()) {
      containerStates.put(glance, stage.call("containerStates", String.class));
    }
    if (narrowRanges().anyMatch(range -> width >= range.min() - 1 && width <= range.max() + 1)) {
      nearNarrowRanges.put(width, layout);
    }
    if (width == coverage.desktop() || width == settings.get(ResponsiveSettings.MAX_WIDTH)) {
      NavigationUnreachable.menusOf(layout, stage.page().url().toString())
          .forEach(menu -> menus.putIfAbsent(menu.flaw().subject(), menu));
      judge.name(menus.values().stream().map(NavigationUnreachable.Menu::flaw).toList());
    }
    return layout;
  }

  private BiPredicate<Glance, Glance> differences() {
    return Trace.differences(scene.traces())
        .or(
            (one, other) ->
                !Objects.equals(containerStates.get(one), containerStates.get(other))
                    || menus.values().stream()
                        .anyMatch(
                            menu ->
                                menu.missingFrom(one.offer()).isEmpty()
                                    != menu.missingFrom(other.offer()).isEmpty()));
  }

  private Stream<WidthRange> narrowRanges() {
    int most = settings.get(ResponsiveSettings.NARROW_RANGE);
    return flips.stream()
        .flatMap(
            flip ->
                flips.subSet(flip, false, flip + most, true).stream()
                    .map(next -> new WidthRange(flip, next - 1)));
  }

  /** Compares the few widths between two close breakpoints with their neighbours. */
  void judgeNarrowRanges() {
    for (WidthRange range :
        judge.isOn(NarrowRange.RULE) ? narrowRanges().toList() : List.<WidthRange>of()) {
      Layout narrower = layoutAt(range.min() - 1);
      Layout wider = layoutAt(range.max() + 1);
      List<Flaw> flaws =
          Stream.of(range.min(), range.max())
              .flatMap(width -> NarrowRange.judge(narrower, layoutAt(width), wider).stream())
              .toList();
      if (flaws.size() == 2) {
        stage.showUndrawn(Coverage.window(range.min()));
        judge.name(flaws);
        scene
            .widths()
            .subMap(range.min(), true, range.max(), true)
            .values()
            .forEach(glance -> glance.add(flaws.get(0)));
      }
    }
    nearNarrowRanges.clear();
  }

  private Layout layoutAt(int width) {
    Layout kept = nearNarrowRanges.get(width);
    return kept == null ? look(width) : kept;
  }
}
