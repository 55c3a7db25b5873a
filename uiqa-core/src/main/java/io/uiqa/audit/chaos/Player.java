package io.uiqa.audit.chaos;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Noise;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.audit.chaos.rule.Rules;
import io.uiqa.driver.Hand;
import io.uiqa.driver.Tab;
import io.uiqa.model.page.Element;
import io.uiqa.model.page.Memory;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Makes moves from a clean start, and tells what each has led to. It outlives a dead tab. */
final class Player implements AutoCloseable {
  /** The first repeats fill caches. */
  private static final int WARM_UP = 2;

  private final Stage stage;
  private final Course course;
  private final List<Step> moves = new ArrayList<>();
  private final Optional<Duration> pause;
  private int attempt;
  private @Nullable Hand hand;
  private @Nullable Deeds deeds;
  private View first = View.NONE;
  private View shown = View.NONE;
  private Optional<Scene.Target> named = Optional.empty();
  private long lastMoveAt = System.nanoTime();

  /**
   * @param attempt where the numbers start that make its form values unique
   * @param rate the most moves in a second
   */
  Player(Stage stage, Course course, int attempt, Optional<Double> rate) {
    this.stage = stage;
    this.course = course;
    this.attempt = attempt;
    this.pause = rate.map(most -> Duration.ofNanos((long) (1e9 / most)));
  }

  /** The page as the last move has left it. */
  View shown() {
    return shown;
  }

  boolean isHolding() {
    return deeds != null && deeds.isHolding();
  }

  Eyes eyes() {
    return new Eyes(Objects.requireNonNull(hand).tab(), stage);
  }

  /** Names a control that is on offer. A move on it then need not look for it again. */
  Optional<Element> name(Control control) {
    named = eyes().name(control.key()).map(name -> new Scene.Target(control, name));
    return named.map(Scene.Target::element);
  }

  /**
   * Loads the page with nothing stored. When that fails, the scene has a breakdown.
   *
   * @param ownSession whether the moves will sign out
   */
  Scene begin(boolean ownSession) {
    if (deeds != null) {
      deeds.close();
    }
    Hand held = hand == null ? stage.borrow() : hand;
    hand = held;
    deeds = new Deeds(stage, held, course, () -> attempt++);
    moves.clear();
    first = View.NONE;
    shown = View.NONE;
    return watch(Optional.empty(), Optional.empty(), () -> load(held.tab(), ownSession))
        .orElseThrow();
  }

  private boolean load(Tab tab, boolean ownSession) {
    Optional<String> obstacle = Optional.empty();
    if (ownSession) {
      tab.open(course.page().url(), course.screen(), new OwnSession(stage).signIn());
    } else {
      try {
        obstacle = stage.context().map().open(tab, course.page(), course.screen());
      } catch (UiqaException e) {
        // A page that no longer loads may be the monkey's work, which is a finding.
        obstacle = Optional.of(StringUtils.stripEnd(e.getMessage(), "."));
      }
    }
    if (obstacle.isPresent()) {
      throw new PageTrouble(PageTrouble.Kind.REFUSED, obstacle.get());
    }
    return true;
  }

  /** Empty when the move is not possible now, or not allowed. */
  Optional<Scene> play(Step move) {
    if (hand == null) {
      return Optional.empty();
    }
    pause.ifPresent(this::keepPace);
    Optional<Scene.Target> target;
    try {
      target = targetOf(move);
    } catch (PageTrouble trouble) {
      return Optional.of(breakdown(trouble, Optional.empty()));
    }
    return watch(Optional.of(move), target, () -> perform(move, target));
  }

  private void keepPace(Duration least) {
    for (long left;
        (left = lastMoveAt + least.toNanos() - System.nanoTime()) > 0
            && !Thread.currentThread().isInterrupted(); ) {
      LockSupport.parkNanos(left);
    }
    lastMoveAt = System.nanoTime();
  }

  private Optional<Scene.Target> targetOf(Step move) {
    if (move.selector().isEmpty()) {
      return Optional.empty();
    }
    if (named.filter(last -> last.element().selector().equals(move.selector())).isPresent()) {
      return named.filter(last -> stage.allows(last.control()));
    }
    return shown
        .control(eyes().locate(move))
        .filter(stage::allows)
        .flatMap(
            control -> eyes().name(control.key()).map(name -> new Scene.Target(control, name)));
  }

  private boolean perform(Step move, Optional<Scene.Target> target) {
    Deeds doing = Objects.requireNonNull(deeds);
    if (move.verb() == Verb.REPEAT) {
      return moves.size() >= 2;
    }
    // A menu that opens under the mouse is no control of its own.
    return (move.selector().isEmpty() || move.verb().onlyReveals())
        ? doing.make(move, shown)
        : target.filter(aimed -> doing.use(move, aimed)).isPresent();
  }

  private Optional<Scene> watch(
      Optional<Step> move, Optional<Scene.Target> target, BooleanSupplier deed) {
    Tab tab = Objects.requireNonNull(hand).tab();
    Deeds doing = Objects.requireNonNull(deeds);
    int document = tab.document();
    int made = moves.size();
    View before = shown;
    named = Optional.empty();
    try {
      if (!tried(deed, tab)) {
        return Optional.empty();
      }
      Optional<Detail> detail =
          move.filter(one -> one.verb() == Verb.REPEAT)
              .map(this::repeat)
              .orElseGet(doing::takeDetail);
      move.ifPresent(moves::add);
      shown = look(tab);
      first = move.filter(one -> one.verb() != Verb.COME_SIGNED_OUT).isPresent() ? first : shown;
      boolean replaced = document != tab.document();
      return Optional.of(
          new Scene(
              List.copyOf(moves),
              first,
              before,
              shown,
              target,
              replaced,
              doing.isHolding(),
              doing.listen(replaced, shown),
              doing.marks(),
              detail));
    } catch (PageTrouble trouble) {
      move.filter(one -> moves.size() == made).ifPresent(moves::add);
      return Optional.of(breakdown(trouble, target));
    }
  }

  /** Filling in a field may send the page on before the filling is done. */
  private static boolean tried(BooleanSupplier deed, Tab tab) {
    try {
      return deed.getAsBoolean();
    } catch (PageTrouble trouble) {
      if (trouble.kind() != PageTrouble.Kind.NAVIGATED) {
        throw trouble;
      }
      tab.settle();
      return true;
    }
  }

  /** What looks broken gets the time of a full wait to come right. */
  private View look(Tab tab) {
    View view = eyes().view();
    boolean leftOver =
        shown.layers().dialog()
            && !view.layers().dialog()
            && (view.layers().locked() || view.layers().bareVeil() != 0);
    if (!isHolding() && (view.empty() || leftOver)) {
      tab.settle();
      return eyes().view();
    }
    return view;
  }

  private Optional<Detail> repeat(Step move) {
    List<Step> cycle = List.copyOf(moves.subList(moves.size() - 2, moves.size()));
    List<Memory> memory = new ArrayList<>();
    List<Integer> elements = new ArrayList<>();
    for (int round = 1; round <= move.number(1, 100); round++) {
      for (Step one : cycle) {
        if (one.verb() == Verb.REPEAT || !perform(one, targetOf(one))) {
          return Optional.empty();
        }
        shown = eyes().view();
      }
      if (round >= WARM_UP) {
        memory.add(Objects.requireNonNull(hand).memory());
        elements.add(shown.elements());
      }
      // One repeat without growth clears the cycle.
      if (memory.size() > 1 && !Rules.leaks(memory)) {
        break;
      }
    }
    return Optional.of(new Detail.Growth(memory, elements));
  }

  /** The tab is of no more use, and the next beginning takes a new one. */
  private Scene breakdown(PageTrouble trouble, Optional<Scene.Target> target) {
    View before = shown;
    shown = View.NONE;
    Objects.requireNonNull(deeds).close();
    Objects.requireNonNull(hand).close();
    deeds = null;
    hand = null;
    Detail detail = new Detail.Breakdown(trouble.kind(), trouble.reason());
    return new Scene(
        List.copyOf(moves),
        first,
        before,
        shown,
        target,
        false,
        false,
        Noise.NONE,
        Map.of(),
        Optional.of(detail));
  }

  @Override
  public void close() {
    if (deeds != null && hand != null) {
      deeds.close();
      stage.giveBack(hand);
    }
  }
}
