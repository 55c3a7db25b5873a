package io.uiqa.audit.loading.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.shared.requests.Shift;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LayoutShiftTest {
  private static List<Shift> after(List<Integer> gaps) {
    List<Shift> shifts = new ArrayList<>();
    long at = 0;
    for (int gap : gaps) {
      at += gap;
      shifts.add(new Shift(at, 0.05, null, 10));
    }
    return shifts;
  }

  @Provide
  Arbitrary<List<Integer>> gaps() {
    return Arbitraries.integers().between(0, 1300).list().ofMinSize(1).ofMaxSize(30);
  }

  @Property(tries = 200, seed = "1")
  void aWindowHasNoGapOfASecondAndLastsUnderFive(@ForAll("gaps") List<Integer> gaps) {
    List<Shift> window = LayoutShift.worstWindow(after(gaps));

    assertThat(window.get(window.size() - 1).at() - window.get(0).at()).isLessThan(5000);
    assertThat(IntStream.range(1, window.size()))
        .allMatch(i -> window.get(i).at() - window.get(i - 1).at() < 1000);
  }

  @Test
  void theWorstWindowCounts() {
    assertThat(LayoutShift.worstWindow(after(List.of(0, 999, 1000, 10, 10, 1000))))
        .extracting(Shift::at)
        .containsExactly(1999L, 2009L, 2019L);
  }
}
