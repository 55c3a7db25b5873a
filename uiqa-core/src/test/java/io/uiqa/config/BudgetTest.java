package io.uiqa.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private final AtomicLong now = new AtomicLong();
  private final Budget budget = new Budget(Optional.of(Duration.ofNanos(100)), now::get);

  @Test
  void aPartEndsAtItsShareAndLeavesTheRestToTheNext() {
    assertThat(budget.within(0.5, () -> spentAt(49, 50))).containsExactly(false, true);
    assertThat(budget.within(0.5, () -> spentAt(74, 75))).containsExactly(false, true);
    assertThat(spentAt(99, 100)).containsExactly(false, true);
  }

  @Test
  void aPartWithNoTimeLeftDoesItsFirstPieceAlone() {
    now.set(500);

    assertThat(
            budget.within(1, () -> IntStream.of(2, 0, 1).filter(budget.inOrder()).boxed().toList()))
        .containsExactly(0);
  }

  @Test
  void whatComesBeforeAnAdmittedPieceIsAdmittedHoweverLateItAsks() {
    IntPredicate reached = budget.inOrder();
    assertThat(reached.test(3)).isTrue();
    now.set(500);

    assertThat(IntStream.of(2, 4).filter(reached)).containsExactly(2);
  }

  @Test
  void noBudgetIsNeverSpent() {
    Budget none = new Budget(Optional.empty(), () -> Long.MAX_VALUE);

    assertThat(none.within(0, () -> List.of(none.isSpent(), none.admits(), none.admits())))
        .containsExactly(false, true, true);
  }

  private List<Boolean> spentAt(long... moments) {
    List<Boolean> spent = new ArrayList<>();
    for (long moment : moments) {
      now.set(moment);
      spent.add(budget.isSpent());
    }
    return spent;
  }
}
