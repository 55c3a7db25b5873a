package io.uiqa.audit.responsive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Narrows each change between two measured widths down to the pixel. */
final class Bisection {
  private Bisection() {}

  /**
   * Measures between neighbours that differ until they are one pixel apart.
   *
   * @param measured grows as {@code measure} is called
   * @param differs gives, for each round, the test of whether two neighbours differ in something
   *     that matters
   * @param breakpoints where a change is most likely, and so is looked for first
   * @return how many widths it measured, or more than {@code limit} when that was too few
   */
  static <T> int refine(
      NavigableMap<Integer, T> measured,
      Supplier<BiPredicate<T, T>> differs,
      NavigableSet<Integer> breakpoints,
      IntConsumer measure,
      int limit) {
    int count = 0;
    while (true) {
      BiPredicate<T, T> test = differs.get();
      List<Integer> next = new ArrayList<>();
      Map.Entry<Integer, T> below = null;
      for (Map.Entry<Integer, T> above : measured.entrySet()) {
        if (below != null
            && above.getKey() - below.getKey() > 1
            && test.test(below.getValue(), above.getValue())) {
          next.add(between(below.getKey(), above.getKey(), breakpoints));
        }
        below = above;
      }
      if (next.isEmpty() || count + next.size() > limit) {
        return count + next.size();
      }
      next.forEach(measure::accept);
      count += next.size();
    }
  }

  private static int between(int low, int high, NavigableSet<Integer> breakpoints) {
    int middle = (low + high) >>> 1;
    return breakpoints.subSet(low, false, high, true).stream()
        .map(flip -> Math.min(flip, high - 1))
        .min(Comparator.comparingInt(width -> Math.abs(width - middle)))
        .orElse(middle);
  }
}
