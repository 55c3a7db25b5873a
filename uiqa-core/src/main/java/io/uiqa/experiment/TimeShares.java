package io.uiqa.experiment;

import io.uiqa.model.experiment.Experiment.Phase;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.ObjectUtils;

/**
 * Divides the time that is left, so that each audit with work gets its due of all that the audits
 * have.
 */
final class TimeShares {
  /** How an audit's time is divided among the phases in which it has work. */
  private static final Map<Phase, Integer> WEIGHTS =
      Map.of(Phase.READ, 8, Phase.WRITE, 10, Phase.ONCE, 1);

  /** One experiment would outlast a shorter turn by far. */
  private static final double LEAST_MILLIS = 1000;

  private final List<Worklist> lists;
  private final List<Worklist> busy;
  private final double millisPerEffort;

  /**
   * @param lists in the order of their turns
   */
  TimeShares(List<Worklist> lists, Duration left) {
    this.lists = lists;
    this.busy =
        lists.stream()
            .filter(list -> Arrays.stream(Phase.values()).anyMatch(list::hasWork))
            .toList();
    double spent = busy.stream().mapToDouble(list -> list.spent().toMillis()).sum();
    this.millisPerEffort =
        (Math.max(1, left.toMillis()) + spent) / busy.stream().mapToInt(Worklist::effort).sum();
  }

  /**
   * A turn's share, beside the turns that follow it in its round. It is 0 for an audit that has had
   * its due, which can never be all of them.
   */
  double of(Worklist list, Phase phase) {
    double own = millisOf(list, phase);
    if (own <= 0
        || givesWay(list, own)
        || (phase == Phase.ONCE
            && own < LEAST_MILLIS
            && (list.hasWork(Phase.READ) || list.hasWork(Phase.WRITE)))) {
      return 0;
    }
    double all = 0;
    for (Worklist other : busy) {
      for (Phase its : other.phasesLeft()) {
        boolean follows =
            its == phase ? busy.indexOf(other) >= busy.indexOf(list) : its.compareTo(phase) > 0;
        all += follows ? millisOf(other, its) : 0;
      }
    }
    return own / all;
  }

  /** Those that give way come last, so that the others leave them their time. */
  List<Worklist> orderIn(Phase phase) {
    return lists.stream()
        .sorted(
            Comparator.comparing(
                list -> list.hasWork(phase) && givesWay(list, millisOf(list, phase))))
        .toList();
  }

  /** The due of the other audits that have yet to begin. */
  Duration keptFrom(Worklist list) {
    double efforts =
        busy.stream()
            .filter(other -> !other.audit().equals(list.audit()) && longestOf(other).isZero())
            .mapToInt(Worklist::effort)
            .sum();
    return Duration.ofMillis((long) (efforts * millisPerEffort));
  }

  /** A turn that its experiments would outlast waits until every audit has had one. */
  private boolean givesWay(Worklist list, double millis) {
    return 2 * longestOf(list).toMillis() > millis
        && busy.stream()
            .anyMatch(
                other ->
                    longestOf(other).isZero() && millisOf(other, other.phasesLeft().get(0)) > 0);
  }

  /** Of its audit's experiments so far, on any part of the map. */
  private Duration longestOf(Worklist list) {
    return lists.stream()
        .filter(other -> other.audit().equals(list.audit()))
        .map(Worklist::longest)
        .reduce(Duration.ZERO, ObjectUtils::max);
  }

  private double millisOf(Worklist list, Phase phase) {
    double claim = Math.max(0, millisPerEffort * list.effort() - list.spent().toMillis());
    return claim
        * weightOf(phase)
        / list.phasesLeft().stream().mapToInt(TimeShares::weightOf).sum();
  }

  private static int weightOf(Phase phase) {
    return Objects.requireNonNull(WEIGHTS.get(phase));
  }
}
