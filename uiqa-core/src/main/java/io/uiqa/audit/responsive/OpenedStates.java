package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.browser.Element;
import io.uiqa.browser.Screen;
import io.uiqa.browser.Tab;
import io.uiqa.finding.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Opens a page's menus, accordions, tabs and dialogs, and judges what each brings up. */
final class OpenedStates {
  private static final int MOST_DEPTH = 2;

  private final Stage stage;
  private final Judge judge;
  private final Photographer photographer;
  private final Sweep sweep;
  private final NavigableSet<Integer> mainWidths;
  private final List<Trace> traces = new ArrayList<>();
  private final Set<String> left = new LinkedHashSet<>();

  /** What has been judged at all widths, and need not be opened again on a wider screen. */
  private final Set<String> done = new HashSet<>();

  private int budget;

  OpenedStates(
      Stage stage,
      Judge judge,
      Photographer photographer,
      Sweep sweep,
      NavigableSet<Integer> mainWidths,
      int budget) {
    this.stage = stage;
    this.judge = judge;
    this.photographer = photographer;
    this.sweep = sweep;
    this.mainWidths = mainWidths;
    this.budget = budget;
  }

  List<Trace> traces() {
    return traces;
  }

  /** The labels of the toggles that were past the limit. */
  Set<String> unopened() {
    return left;
  }

  void explore(Display display, List<Toggle> toggles) {
    for (Toggle toggle : toggles) {
      if (!done.contains(toggle.identity())) {
        explore(display, List.of(), toggle);
      }
    }
  }

  private void explore(Display display, List<Toggle> path, Toggle toggle) {
    if (budget <= 0) {
      left.add(toggle.label());
      return;
    }
    Optional<Opening> opened = open(display.screen(), path, toggle);
    if (opened.isEmpty()) {
      return;
    }
    budget--;
    Opening opening = opened.get();
    List<Toggle> steps = Stream.concat(path.stream(), Stream.of(toggle)).toList();
    List<Toggle> inner =
        steps.size() < MOST_DEPTH
            ? Toggle.worthOpening(Toggle.on(stage)).stream()
                .filter(
                    nested -> nested.certainty() > 0 && opening.revealed().contains(nested.key()))
                .toList()
            : List.of();
    judgeOpened(display, steps, opening);
    inner.forEach(nested -> explore(display, steps, nested));
    if (opening.isOpenIn(stage.show(display.screen()))
        && !opening.close(stage)
        && opening.isLayer()) {
      stage.spoil();
    }
  }

  /**
   * Clicks a toggle. When what was opened earlier is in its way, it starts again from a new load.
   */
  private Optional<Opening> open(Screen screen, List<Toggle> path, Toggle toggle) {
    Tab tab = stage.tab();
    Layout before = stage.show(screen);
    tab.refuseWrites();
    Tab.Click click = tab.click(toggle.key());
    if (click == Tab.Click.OUT_OF_REACH && (!stage.isUntouched() || !path.isEmpty())) {
      stage.load(screen);
      tab.refuseWrites();
      path.forEach(earlier -> tab.click(earlier.key()));
      before = stage.remeasure();
      click = tab.click(toggle.key());
    }
    if (click == Tab.Click.LEFT_THE_PAGE) {
      stage.spoil();
    }
    if (click != Tab.Click.DONE) {
      return Optional.empty();
    }
    Opening opening = Opening.after(toggle, before, stage);
    if (opening.revealed().isEmpty()) {
      done.add(toggle.identity());
    }
    return Optional.of(opening).filter(it -> !it.revealed().isEmpty());
  }

  private void judgeOpened(Display display, List<Toggle> path, Opening opening) {
    Map<Integer, Element> toggles =
        stage.tab().describe(path.stream().map(Toggle::key).toList(), List.of());
    List<Step> steps =
        path.stream()
            .map(
                toggle ->
                    new Step(
                        "click",
                        Optional.ofNullable(toggles.get(toggle.key()))
                            .map(Element::selector)
                            .orElse(""),
                        toggle.label()))
            .toList();
    OpenedSweep opened = new OpenedSweep(stage, judge, sweep, opening, display, steps);
    photographer
        .choose(opened.traces())
        .forEach(trace -> photographer.shoot(trace.best().flaw(), opening.layout()));
    opened.widen(mainWidths);
    if (opened.holdsAtEveryWidth()) {
      done.add(opening.toggle().identity());
    }
    keep(opened.traces());
    stage.resize(display.screen());
  }

  private boolean showsInPixels(Trace trace) {
    Trace.Sight best = trace.best();
    if (best.flaw().proof() != Flaw.Proof.PIXELS) {
      return true;
    }
    stage.resize(best.glance().screen());
    return photographer.confirmsByPixels(best.flaw());
  }

  private void keep(List<Trace> found) {
    List<Trace> unknown =
        found.stream()
            .filter(
                trace -> traces.stream().noneMatch(known -> known.topic().equals(trace.topic())))
            .filter(this::showsInPixels)
            .toList();
    for (Trace trace : photographer.choose(unknown)) {
      photographer.shoot(trace.best().flaw(), stage.resize(trace.best().glance().screen()));
    }
    for (Trace trace : unknown) {
      trace
          .nearestGood()
          .filter(good -> photographer.hasShot(trace) && good.shows(trace.topic().subject()))
          .ifPresent(
              good -> {
                stage.resize(good.screen());
                photographer.shootGood(trace.best().flaw());
              });
    }
    traces.addAll(unknown);
  }
}
