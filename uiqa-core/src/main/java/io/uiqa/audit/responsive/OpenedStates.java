package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.experiment.StepExecutor;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Opens the menus, accordions, tabs and dialogs that the map has for a page, and judges what each
 * brings up.
 */
final class OpenedStates {

  private final Stage stage;
  private final StepExecutor executor;
  private final Judge judge;
  private final Photographer photographer;
  private final Sweep sweep;
  private final NavigableSet<Integer> mainWidths;
  private final List<Trace> traces = new ArrayList<>();
  private final Set<String> left = new LinkedHashSet<>();

  /** What has been judged at all widths, and need not be opened again on a wider screen. */
  private final Set<Step> done = new HashSet<>();

  private final Set<Step> tried = new HashSet<>();
  private final Set<String> gaps = new LinkedHashSet<>();
  private final List<List<Step>> entered = new ArrayList<>();
  private List<Step> openers = List.of();

  private int budget;

  OpenedStates(
      Stage stage,
      StepExecutor executor,
      Judge judge,
      Photographer photographer,
      Sweep sweep,
      NavigableSet<Integer> mainWidths,
      int budget) {
    this.stage = stage;
    this.executor = executor;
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

  /** The steps of each state that was judged. */
  List<List<Step>> entered() {
    return entered;
  }

  /** Why some states were not judged. */
  Set<String> gaps() {
    return gaps;
  }

  /**
   * A control that the map has on a desktop's bar may lie in a menu on a phone, so each is used
   * wherever it shows. Those that show nowhere are then reached by the map's own steps.
   *
   * @param displays the narrowest first
   */
  void judge(List<State> states, List<Display> displays) {
    List<State> clicked =
        states.stream().filter(state -> state.lastStep().verb() == Verb.CLICK).toList();
    if (clicked.size() < states.size()) {
      gaps.add("What only hovering, typing, scrolling or a key brings up was not measured");
    }
    openers = clicked.stream().map(State::lastStep).distinct().toList();
    for (Display display : openers.isEmpty() ? List.<Display>of() : displays) {
      stage.show(display.screen());
      shownOpeners(key -> true).forEach(step -> judge(display, List.of(), step));
    }
    for (State state : clicked) {
      Display display = displays.get(state.screen().touch() ? 0 : displays.size() - 1);
      if (!tried.contains(state.lastStep())) {
        judge(display, state.steps().subList(0, state.steps().size() - 1), state.lastStep());
      }
    }
  }

  private List<Step> shownOpeners(IntPredicate among) {
    return openers.stream()
        .filter(step -> !done.contains(step))
        .filter(step -> toggleOf(step).filter(toggle -> among.test(toggle.key())).isPresent())
        .toList();
  }

  private Optional<Toggle> toggleOf(Step step) {
    return Toggle.at(stage, stage.tab().locate(step));
  }

  private void judge(Display display, List<Step> path, Step step) {
    if (done.contains(step)) {
      return;
    }
    if (budget <= 0) {
      left.add(step.target());
      return;
    }
    Optional<Opening> opened = open(display.screen(), path, step);
    if (opened.isEmpty()) {
      return;
    }
    budget--;
    Opening opening = opened.get();
    List<Step> steps = Stream.concat(path.stream(), Stream.of(step)).toList();
    List<Step> inner = shownOpeners(opening.revealed()::contains);
    judgeOpened(display, steps, opening);
    entered.add(steps);
    inner.stream()
        .filter(nested -> !steps.contains(nested))
        .forEach(nested -> judge(display, steps, nested));
    if (opening.isOpenIn(stage.show(display.screen()))
        && !opening.close(stage)
        && opening.isLayer()) {
      stage.spoil();
    }
  }

  /**
   * Uses a control. When what was opened earlier is in its way, it starts again from a new load.
   */
  private Optional<Opening> open(Screen screen, List<Step> path, Step step) {
    Layout before = stage.show(screen);
    Optional<Toggle> toggle = toggleOf(step);
    StepResult result = click(toggle);
    if (!result.isDone()
        && result != StepResult.FORBIDDEN
        && (!stage.isUntouched() || !path.isEmpty())) {
      stage.load(screen);
      stage.tab().refuseWrites();
      executor.follow(path);
      before = stage.remeasure();
      toggle = toggleOf(step);
      result = click(toggle);
    }
    if (result == StepResult.LEFT_THE_PAGE) {
      stage.spoil();
    }
    if (result != StepResult.DONE) {
      return Optional.empty();
    }
    tried.add(step);
    Opening opening = Opening.after(toggle.orElseThrow(), before, stage);
    if (opening.revealed().isEmpty()) {
      done.add(step);
    }
    return Optional.of(opening).filter(it -> !it.revealed().isEmpty());
  }

  private StepResult click(Optional<Toggle> toggle) {
    stage.tab().refuseWrites();
    return toggle
        .map(shown -> executor.perform(Step.of(Verb.CLICK), shown.key()))
        .orElse(StepResult.ABSENT);
  }

  private void judgeOpened(Display display, List<Step> steps, Opening opening) {
    OpenedSweep opened = new OpenedSweep(stage, judge, sweep, opening, display, steps);
    photographer
        .choose(opened.traces())
        .forEach(trace -> photographer.shoot(trace.best().flaw(), opening.layout()));
    opened.widen(mainWidths);
    if (opened.holdsAtEveryWidth()) {
      done.add(steps.get(steps.size() - 1));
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
