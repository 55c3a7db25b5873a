package io.uiqa.audit.chaos;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Chance that depends on the seed and on nothing else. A choice among named things stays the same
 * when another thing comes or goes, so that one new record in a list does not change a whole run.
 */
final class SeededChance {
  private final SplittableRandom random;

  SeededChance(long seed, String purpose) {
    random = new SplittableRandom(seed * 0x9E3779B97F4A7C15L + purpose.hashCode());
  }

  boolean of(int percent) {
    return random.nextInt(100) < percent;
  }

  <T> T among(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** A new random order of things, by their names. */
  <T> Comparator<T> order(Function<T, String> name) {
    long salt = random.nextLong();
    return Comparator.comparingLong(
        thing -> new SplittableRandom(salt + name.apply(thing).hashCode()).nextLong());
  }
}
