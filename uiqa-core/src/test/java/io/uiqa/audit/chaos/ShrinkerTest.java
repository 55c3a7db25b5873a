package io.uiqa.audit.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static final List<Integer> HUNDRED = IntStream.range(0, 100).boxed().toList();

  /** Fails at the last of the needed items, when all others have come before it. */
  private static Function<List<Integer>, Optional<List<Integer>>> needing(
      Set<Integer> needed, AtomicInteger trials) {
    return items -> {
      trials.incrementAndGet();
      int end = needed.isEmpty() ? 0 : items.indexOf(Collections.max(needed)) + 1;
      return items.containsAll(needed) ? Optional.of(items.subList(0, end)) : Optional.empty();
    };
  }

  @Property(tries = 300, seed = "1")
  void upToThreeItemsAmongAHundredAreFoundWithinTheDefaultTrials(
      @ForAll @Size(max = 3) Set<@IntRange(max = 99) Integer> needed) {
    Shrinker<Integer> shrinker =
        new Shrinker<>(needing(needed, new AtomicInteger()), ChaosSettings.MAX_REPLAYS.fallback());

    assertThat(shrinker.reproduce(HUNDRED).map(shrinker::shrink))
        .contains(needed.stream().sorted().toList());
  }

  @Property(tries = 300, seed = "1")
  void withFewTrialsItStopsAtSomethingThatStillFails(
      @ForAll @Size(min = 1, max = 12) Set<@IntRange(max = 99) Integer> needed,
      @ForAll @IntRange(min = 1, max = 20) int allowed) {
    AtomicInteger trials = new AtomicInteger();
    Shrinker<Integer> shrinker = new Shrinker<>(needing(needed, trials), allowed);

    assertThat(shrinker.shrink(shrinker.reproduce(HUNDRED).orElseThrow()))
        .containsAll(needed)
        .isSorted();
    assertThat(trials).hasValueLessThanOrEqualTo(allowed);
  }

  @Property(tries = 200, seed = "1")
  void aChoiceByNameOutlastsAnotherThingThatComes(
      @ForAll long seed,
      @ForAll @Size(min = 1, max = 20) Set<@IntRange(max = 999) Integer> things) {
    List<Integer> more = Stream.concat(Stream.of(1000), things.stream()).toList();

    Integer chosen =
        Collections.min(things, new SeededChance(seed, "monkey").order(String::valueOf));

    assertThat(Collections.min(more, new SeededChance(seed, "monkey").order(String::valueOf)))
        .isIn(chosen, 1000);
  }

  @Test
  void whatNeverFailsAgainIsNotReproduced() {
    assertThat(new Shrinker<Integer>(items -> Optional.empty(), 50).reproduce(HUNDRED)).isEmpty();
  }
}
