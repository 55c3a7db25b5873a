package io.uiqa.audit.chaos;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.CalmComparison;
import io.uiqa.audit.chaos.evidence.StepDetail;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.audit.chaos.rule.ChaosFailure;
import io.uiqa.audit.chaos.rule.ChaosRule;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.Film;
import io.uiqa.model.map.State;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;

/**
 * Takes the steps that led to a failure again from a clean start, shrinks them, and films the rest.
 */
final class Reproduction {
  private static final int MOST_SHOTS = 8;

  private final ChaosContext chaos;
  private final State start;
  private final StepObserver observer;

  private final Map<List<Step>, Suspicion> shown = new HashMap<>();
  private final List<Film.Shot> shots = new ArrayList<>();

  private Predicate<ChaosFailure> sought = any -> false;

  /** Why the last replay did not take all of its steps. */
  private Optional<String> obstacle = Optional.empty();

  /**
   * @param firstNumber sets its form values apart from those that the app has had
   */
  Reproduction(ChaosContext chaos, Session session, State start, int firstNumber) {
    session.numberValues(new AtomicInteger(firstNumber)::getAndIncrement);
    this.chaos = chaos;
    this.start = start;
    this.observer = new StepObserver(chaos, session, start);
  }

  /**
   * Tells nothing when a comparison, or the second try of a timed rule, clears the suspicion.
   *
   * @param found is told of each better result, since the time may end before the last
   */
  void investigate(Suspicion suspicion, Consumer<ShrunkFailure> found) {
    ChaosFailure failure = suspicion.failure();
    ChaosRule rule = chaos.rules().of(failure);
    sought = other -> chaos.rules().isSame(other, failure);
    if (rule.harm() == ChaosRule.Harm.MAY_LAST && lasts(suspicion)) {
      String more = " It stays so for every new visitor, so the steps could not be shrunk.";
      found.accept(unfilmed(failure.saying(failure.message() + more), suspicion));
      return;
    }
    Shrinker<Step> shrinker = new Shrinker<>(this::trial, chaos.get(ChaosSettings.MAX_REPLAYS));
    Optional<Suspicion> again = shrinker.reproduce(suspicion.seen().taken()).map(shown::get);
    if (again.isPresent()) {
      proven(again.get()).ifPresent(proven -> shrink(again.get(), proven, shrinker, found));
    } else if (rule.measuresTime() || rule.calmly(suspicion.seen()).isPresent()) {
      chaos.leaveOut(
          suspicion.toString(),
          "It seemed to show once, and did not when the steps were taken again");
    } else {
      String more = " It is flaky: the same steps did not show it again.";
      found.accept(
          unfilmed(failure.rated(Severity.MINOR).saying(failure.message() + more), suspicion));
    }
  }

  private void shrink(
      Suspicion again,
      ChaosFailure proven,
      Shrinker<Step> shrinker,
      Consumer<ShrunkFailure> found) {
    found.accept(unfilmed(proven, again));
    List<Step> steps = again.seen().taken();
    List<Step> fewest = shrinker.shrink(steps);
    Suspicion shortest = Objects.requireNonNull(shown.get(fewest));
    Optional<ChaosFailure> still = fewest.equals(steps) ? Optional.of(proven) : proven(shortest);
    ChaosFailure failure = still.orElse(proven);
    Suspicion best = still.isPresent() ? shortest : again;
    found.accept(unfilmed(failure, best));
    play(best.seen().taken(), 0, true).ifPresent(filmed -> found.accept(filmed(failure, filmed)));
  }

  /**
   * Takes saved steps once. Empty when the failure does not show.
   *
   * @param before how many steps that only brought up the page were saved before them
   */
  Optional<ShrunkFailure> replay(List<Step> steps, int before, Predicate<ChaosFailure> expected) {
    sought = expected;
    Optional<Suspicion> seen = play(steps, before, true);
    if (seen.isEmpty()) {
      obstacle.ifPresent(reason -> chaos.cutShort(ChaosContext.nameOf(start), reason));
    }
    return seen.flatMap(one -> proven(one).map(failure -> filmed(failure, one)));
  }

  private boolean lasts(Suspicion suspicion) {
    StepEvidence loading = observer.open(false);
    return loading.breakdown().isPresent()
        || loading.after().empty()
        || observer.take(suspicion.seen().step().orElseThrow()).flatMap(this::find).isPresent();
  }

  private ShrunkFailure unfilmed(ChaosFailure failure, Suspicion shownBy) {
    return new ShrunkFailure(start, failure, shownBy.seen().steps(), List.of());
  }

  private ShrunkFailure filmed(ChaosFailure failure, Suspicion shownBy) {
    return new ShrunkFailure(start, failure, shownBy.seen().steps(), List.copyOf(shots));
  }

  private Optional<List<Step>> trial(List<Step> steps) {
    Optional<Suspicion> seen = play(steps, 0, false);
    seen.ifPresent(one -> shown.put(one.seen().taken(), one));
    return seen.map(one -> one.seen().taken());
  }

  /** Takes steps until the failure shows, and passes over those that are not possible. */
  private Optional<Suspicion> play(List<Step> steps, int before, boolean films) {
    shots.clear();
    obstacle = Optional.empty();
    Optional<Suspicion> found = note(open(steps), films);
    for (int at = 0; found.isEmpty() && at < steps.size(); at++) {
      Optional<StepEvidence> seen = observer.take(steps.get(at));
      if (seen.isEmpty() && obstacle.isEmpty()) {
        obstacle =
            Optional.of("Step %d, %s, is not possible".formatted(before + at + 1, steps.get(at)));
      }
      found = seen.flatMap(one -> note(one, films));
    }
    return found;
  }

  private StepEvidence open(List<Step> steps) {
    return observer.open(steps.stream().anyMatch(step -> step.verb() == Verb.SIGN_OUT_ELSEWHERE));
  }

  private Optional<Suspicion> note(StepEvidence seen, boolean films) {
    obstacle = obstacle.or(() -> seen.breakdown().map(StepDetail.Breakdown::reason));
    if (films) {
      String label = seen.step().isEmpty() ? "Start" : "Step " + seen.steps().size();
      String note = seen.step().map(step -> StringUtils.capitalize(step.toString())).orElse("");
      observer
          .picture()
          .ifPresent(picture -> shots.add(new Film.Shot(label, Film.UNTIMED, note, picture)));
      if (shots.size() > MOST_SHOTS) {
        shots.remove(1);
      }
    }
    return find(seen);
  }

  private Optional<Suspicion> find(StepEvidence seen) {
    return chaos.rules().judge(seen).stream()
        .filter(sought)
        .findFirst()
        .map(failure -> new Suspicion(start, failure, seen));
  }

  /** The failure, unless the same steps taken calmly clear it. */
  private Optional<ChaosFailure> proven(Suspicion suspicion) {
    ChaosRule rule = chaos.rules().of(suspicion.failure());
    Optional<List<Step>> calmly = rule.calmly(suspicion.seen());
    if (calmly.isEmpty()) {
      return Optional.of(suspicion.failure());
    }
    StepEvidence calm = open(calmly.get());
    for (Step step : calmly.get()) {
      calm = observer.take(step).orElse(calm);
    }
    if (calm.breakdown().isPresent()) {
      chaos.cutShort(suspicion.toString(), calm.breakdown().get().reason());
      return Optional.empty();
    }
    chaos
        .audit()
        .evidence()
        .accept(start.page().path(), new CalmComparison(suspicion.seen(), calm));
    return rule.compare(suspicion.failure(), suspicion.seen(), calm);
  }
}
