package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.audit.chaos.rule.Failure;
import io.uiqa.audit.chaos.rule.Rules;
import io.uiqa.model.page.Key;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** One visitor's time on one page. It judges each move, and starts afresh when the page is lost. */
final class Walk implements AutoCloseable {
  private final Stage stage;
  private final Course course;
  private final Player player;
  private final Predicate<Course> inTime;
  private final Map<String, Suspect> suspects = new LinkedHashMap<>();

  /** How often each control has cost the page. One that keeps doing so is left alone. */
  private final Map<String, Integer> losses = new HashMap<>();

  private List<Step> opening = List.of();
  private Optional<Scene> loading = Optional.empty();
  private String home = "";
  private boolean fresh;
  private boolean over;
  private int moves;

  /**
   * @param number sets its form values apart from those of other walks
   */
  Walk(Stage stage, Course course, int number, Predicate<Course> inTime) {
    this.stage = stage;
    this.course = course;
    this.inTime = inTime;
    this.player = new Player(stage, course, number * 10_000, stage.get(ChaosSettings.RATE));
  }

  Course course() {
    return course;
  }

  /** Makes these moves after every clean start from now on. */
  void alwaysOpenWith(List<Step> first) {
    opening = first;
  }

  /** Gets back to the clean state, unless nothing has been done since. */
  void restart() {
    if (!fresh) {
      restart(false);
    }
  }

  void restart(boolean ownSession) {
    if (isOver()) {
      return;
    }
    Scene scene = player.begin(ownSession);
    boolean judged = !judge(scene).isEmpty();
    scene
        .detail(Detail.Breakdown.class)
        .ifPresent(
            breakdown -> {
              over = true;
              if (!judged) {
                stage.cutShort(course.toString(), breakdown.reason());
              }
            });
    loading = loading.or(() -> Optional.of(scene).filter(any -> !over || judged));
    opening.forEach(move -> player.play(move).ifPresent(this::judge));
    home = player.shown().place();
    fresh = true;
  }

  /** Empty when the page could not be checked. */
  Optional<Scene> loading() {
    return loading;
  }

  boolean isOver() {
    over = over || !inTime.test(course);
    return over;
  }

  View shown() {
    return over ? View.NONE : player.shown();
  }

  boolean isHolding() {
    return player.isHolding();
  }

  boolean isHome() {
    return shown().place().equals(home);
  }

  /** Gets back to the page as a user would, and by a clean start if that fails. */
  void goHome() {
    if (!isHome()) {
      make(Step.of(Verb.BACK));
    }
    if (!isHome()) {
      restart();
    }
  }

  /** The controls that may be used now. */
  List<Control> controls() {
    return shown().controls().stream()
        .filter(control -> stage.allows(control) && !isSpent(control))
        .toList();
  }

  private boolean isSpent(Control control) {
    return losses.getOrDefault(nameOf(control), 0) >= 2;
  }

  private static String nameOf(Control control) {
    return control.identity() + control.label();
  }

  /** A click on a control, which other moves can be made of. */
  Optional<Step> aimAt(int key) {
    try {
      return shown()
          .control(key)
          .filter(control -> !isSpent(control))
          .flatMap(player::name)
          .map(name -> new Step(Verb.CLICK, name.selector(), name.text(), ""));
    } catch (PageTrouble trouble) {
      // The next move meets the same trouble, and deals with it.
      return Optional.empty();
    }
  }

  /** Empty when the move is not possible now, not allowed, or switched off. */
  Optional<Scene> make(Step move) {
    boolean usesSpent =
        List.of(Step.of(Verb.PRESS, Key.ENTER.label()), Step.of(Verb.PRESS, Key.SPACE.label()))
                .contains(move)
            && !shown().focusAllows(control -> !isSpent(control));
    if (isOver() || usesSpent || !mayMake(move.verb())) {
      return Optional.empty();
    }
    Optional<Scene> played = player.play(move);
    played.ifPresent(scene -> after(move, scene));
    return played;
  }

  /** Gives whether all could be made. */
  boolean make(List<Step> all) {
    return all.stream().allMatch(move -> make(move).filter(scene -> !fresh).isPresent());
  }

  boolean mayMake(Verb verb) {
    return !stage.get(ChaosSettings.WITHOUT).contains(ChaosSettings.Kind.of(verb));
  }

  private void after(Step move, Scene scene) {
    fresh = false;
    moves++;
    stage.context().log().debug("chaos: %s: %s".formatted(course, move));
    List<Failure> failures = judge(scene);
    Optional<Detail.Breakdown> breakdown = scene.detail(Detail.Breakdown.class);
    if (breakdown.isPresent() && failures.isEmpty()) {
      stage.leaveOut("%s, after %s".formatted(course, move), breakdown.get().reason());
    }
    if (breakdown.isPresent() || failures.stream().anyMatch(Rules::endsTheVisit)) {
      scene
          .control()
          .ifPresent(
              used -> losses.merge(nameOf(used), breakdown.isPresent() ? 2 : 1, Integer::sum));
      restart();
    }
  }

  private List<Failure> judge(Scene scene) {
    List<Failure> failures = stage.rules().judge(scene);
    for (Failure failure : failures) {
      Suspect suspect = new Suspect(course, failure, scene);
      suspects.putIfAbsent(suspect.identity(stage.rules()), suspect);
    }
    return failures;
  }

  List<Suspect> suspects() {
    return List.copyOf(suspects.values());
  }

  int moves() {
    return moves;
  }

  @Override
  public void close() {
    player.close();
  }
}
