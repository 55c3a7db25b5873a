package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class BisectionTest {
  private static NavigableMap<Integer, Integer> ends(IntUnaryOperator state) {
    return new TreeMap<>(Map.of(320, state.applyAsInt(320), 1920, state.applyAsInt(1920)));
  }

  private static int refine(
      NavigableMap<Integer, Integer> measured,
      IntUnaryOperator state,
      Set<Integer> breakpoints,
      int limit) {
    return Bisection.refine(
        measured,
        () -> (one, other) -> !one.equals(other),
        new TreeSet<>(breakpoints),
        width ->
            assertThat(measured.put(width, state.applyAsInt(width))).as("an earlier look").isNull(),
        limit);
  }

  @Property(seed = "1", tries = 200)
  void everyStepIsFoundToThePixelWhateverTheHints(
      @ForAll @Size(max = 8) Set<@IntRange(min = 321, max = 1920) Integer> steps,
      @ForAll @Size(max = 8) Set<@IntRange(min = 200, max = 2000) Integer> hints) {
    IntUnaryOperator state = width -> (int) steps.stream().filter(step -> step <= width).count();
    NavigableMap<Integer, Integer> measured = ends(state);
    int count = refine(measured, state, hints, 1000);
    assertThat(
            IntStream.rangeClosed(320, 1920)
                .filter(width -> measured.floorEntry(width).getValue() != state.applyAsInt(width)))
        .isEmpty();
    assertThat(count)
        .isEqualTo(measured.size() - 2)
        .isLessThanOrEqualTo(11 * steps.size() + 2 * hints.size());
  }

  @Test
  void aStepAtABreakpointCostsTwoLooks() {
    IntUnaryOperator state = width -> width < 768 ? 0 : 1;
    NavigableMap<Integer, Integer> measured = ends(state);
    refine(measured, state, Set.of(768), 100);
    assertThat(measured).containsOnlyKeys(320, 767, 768, 1920);
  }

  @Property(seed = "1", tries = 50)
  void aLimitIsKeptAndTheResultTellsThatItWasTooLow(@ForAll @IntRange(max = 300) int limit) {
    NavigableMap<Integer, Integer> measured = ends(width -> width);
    assertThat(refine(measured, width -> width, Set.of(), limit)).isGreaterThan(limit);
    assertThat(measured.size() - 2).isLessThanOrEqualTo(limit);
  }
}
