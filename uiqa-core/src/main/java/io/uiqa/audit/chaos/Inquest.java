package io.uiqa.audit.chaos;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.rule.ChaosRule;
import io.uiqa.audit.chaos.rule.Failure;
import io.uiqa.audit.chaos.rule.Rules;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Replays the moves that led to a failure from a clean state, shrinks them, and films the rest. */
final class Inquest implements AutoCloseable {
  private final Stage stage;
  private final Course course;
  private final Player player;
  private final Predicate<Failure> sought;
  private final Map<List<Step>, Shown> shown = new HashMap<>();

  /** A failure with the scene in which it showed. */
  private record Shown(Failure failure, Scene scene) {}

  /**
   * @param number sets its form values apart from those that the app has had
   */
  Inquest(
      Stage stage, Course course, int number, Optional<Double> rate, Predicate<Failure> sought) {
    this.stage = stage;
    this.course = course;
    this.player = new Player(stage, course, number * 10_000, rate);
    this.sought = sought;
  }

  /** Empty when a comparison, or the second try of a timed rule, clears the suspect. */
  Optional<Case> investigate(Suspect suspect) {
    Shrinker<Step> shrinker = new Shrinker<>(this::trial, stage.get(ChaosSettings.MAX_REPLAYS));
    if (Rules.mayLast(suspect.failure()) && lasts(suspect)) {
      return Optional.of(
          unfilmed(
              suspect,
              suspect
                  .failure()
                  .saying(
                      suspect.failure().message()
                          + " It stays so for every new visitor, so the steps could not be"
                          + " shrunk.")));
    }
    Optional<List<Step>> again = shrinker.reproduce(suspect.scene().moves());
    if (again.isEmpty()) {
      return flaky(suspect);
    }
    Optional<Failure> proven = proven(again.get());
    if (proven.isEmpty()) {
      return Optional.empty();
    }
    List<Step> fewest = shrinker.shrink(again.get());
    Optional<Failure> still = fewest.equals(again.get()) ? proven : proven(fewest);
    return Optional.of(
        filmed(still.orElse(proven.get()), still.isPresent() ? fewest : again.get()));
  }

  /** Makes saved moves once. Empty when the failure does not show. */
  Optional<Case> replay(List<Step> moves) {
    Filming filming = new Filming(stage, player);
    Optional<Shown> seen = play(moves, filming);
    seen.ifPresent(one -> shown.put(one.scene.moves(), one));
    if (seen.isEmpty()) {
      filming.obstacle(moves).ifPresent(reason -> stage.cutShort(course.toString(), reason));
    }
    return seen.flatMap(one -> proven(one.scene.moves()))
        .map(failure -> filming.caseOf(course, failure));
  }

  private boolean lasts(Suspect suspect) {
    return player.begin(false).detail().isPresent()
        || trial(List.of(suspect.scene().move().orElseThrow())).isPresent()
        || player.begin(false).after().empty();
  }

  private Optional<Case> flaky(Suspect suspect) {
    Failure failure = suspect.failure();
    if (Rules.measuresTime(failure)
        || stage.rules().of(failure).calmly(suspect.scene()).isPresent()) {
      stage.leaveOut(
          "%s on %s, %s".formatted(failure.rule().id(), course, suspect.scene().when()),
          "It seemed to show once, and did not when the steps were taken again");
      return Optional.empty();
    }
    return Optional.of(
        unfilmed(
            suspect,
            failure
                .rated(Severity.MINOR)
                .saying(
                    failure.message() + " It is flaky: the same steps did not show it again.")));
  }

  private Case unfilmed(Suspect suspect, Failure failure) {
    return new Case(course, failure, suspect.scene().moves(), List.of());
  }

  private Case filmed(Failure failure, List<Step> moves) {
    Filming filming = new Filming(stage, player);
    play(moves, filming);
    return filming.obstacle(moves).isEmpty()
        ? filming.caseOf(course, failure)
        : new Case(course, failure, moves, List.of());
  }

  private Optional<List<Step>> trial(List<Step> moves) {
    Optional<Shown> seen = play(moves, Witness.NOBODY);
    seen.ifPresent(one -> shown.put(one.scene.moves(), one));
    return seen.map(one -> one.scene.moves());
  }

  /** Plays until the failure shows, and passes over the moves that are not possible. */
  private Optional<Shown> play(List<Step> moves, Witness witness) {
    Scene scene = begin(moves);
    witness.saw(scene);
    Optional<Shown> seen = find(scene);
    for (int at = 0; seen.isEmpty() && at < moves.size(); at++) {
      witness.expects(moves.get(at));
      Optional<Scene> next = player.play(moves.get(at));
      next.ifPresent(witness::saw);
      seen = next.flatMap(this::find);
    }
    return seen;
  }

  private Scene begin(List<Step> moves) {
    return player.begin(moves.stream().anyMatch(move -> move.verb() == Verb.SIGN_OUT_ELSEWHERE));
  }

  private Optional<Shown> find(Scene scene) {
    return stage.rules().judge(scene).stream()
        .filter(sought)
        .findFirst()
        .map(failure -> new Shown(failure, scene));
  }

  /** The failure that these moves have shown, unless the same made calmly clear it. */
  private Optional<Failure> proven(List<Step> moves) {
    Shown seen = Objects.requireNonNull(shown.get(moves));
    ChaosRule rule = stage.rules().of(seen.failure);
    Optional<List<Step>> calmly = rule.calmly(seen.scene);
    if (calmly.isEmpty()) {
      return Optional.of(seen.failure);
    }
    Scene calm = begin(calmly.get());
    for (Step move : calmly.get()) {
      calm = player.play(move).orElse(calm);
    }
    Optional<Detail.Breakdown> breakdown = calm.detail(Detail.Breakdown.class);
    breakdown.ifPresent(
        why -> stage.cutShort(seen.failure.rule().id() + " on " + course, why.reason()));
    return breakdown.isPresent() ? Optional.empty() : rule.compare(seen.failure, seen.scene, calm);
  }

  @Override
  public void close() {
    player.close();
  }
}
