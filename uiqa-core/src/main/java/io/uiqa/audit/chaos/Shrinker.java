package io.uiqa.audit.chaos;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Delta debugging. It looks for the shortest part of a failing sequence that still fails, within a
 * number of trials. With enough of them, no single item can be left out of the result.
 */
final class Shrinker<T> {
  private final Function<List<T>, Optional<List<T>>> trial;
  private final Set<List<T>> passed = new HashSet<>();
  private int trialsLeft;

  /**
   * @param trial gives, when a sequence fails, those of its items that were needed to get there
   */
  Shrinker(Function<List<T>, Optional<List<T>>> trial, int trials) {
    this.trial = trial;
    this.trialsLeft = trials;
  }

  /**
   * Makes a failure show again. Most need only their last few items, so ever longer ends of the
   * sequence are tried, and then all of it, twice.
   */
  Optional<List<T>> reproduce(List<T> items) {
    for (int length = 1; length < items.size() && trialsLeft > 2; length *= length < 8 ? 2 : 4) {
      Optional<List<T>> failing = attempt(items.subList(items.size() - length, items.size()));
      if (failing.isPresent()) {
        return failing;
      }
    }
    trialsLeft--;
    return trial.apply(items).or(() -> trial.apply(items));
  }

  /** Leaves out ever smaller runs of items. */
  List<T> shrink(List<T> failing) {
    List<T> best = failing;
    int run = Math.max(1, best.size() / 2);
    while (trialsLeft > 0) {
      int before = best.size();
      best = sweep(best, run);
      if (run == 1 && best.size() == before) {
        break;
      }
      run = Math.max(1, Math.min(run, best.size()) / 2);
    }
    return best;
  }

  /** The last item shows the failure, so it stays. */
  private List<T> sweep(List<T> failing, int run) {
    List<T> best = failing;
    for (int from = 0; from < best.size() - 1; ) {
      int to = Math.min(from + run, best.size() - 1);
      List<T> rest = new ArrayList<>(best.subList(0, from));
      rest.addAll(best.subList(to, best.size()));
      Optional<List<T>> shorter = attempt(rest);
      best = shorter.orElse(best);
      from = shorter.isPresent() ? from : to;
    }
    return best;
  }

  private Optional<List<T>> attempt(List<T> items) {
    if (trialsLeft <= 0 || passed.contains(items)) {
      return Optional.empty();
    }
    trialsLeft--;
    Optional<List<T>> failing = trial.apply(items);
    if (failing.isEmpty()) {
      passed.add(List.copyOf(items));
    }
    return failing;
  }
}
