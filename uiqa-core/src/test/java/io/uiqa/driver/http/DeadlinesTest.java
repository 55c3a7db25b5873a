package io.uiqa.driver.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class DeadlinesTest {
  @Test
  void endsWhatOutlastsTheLimitTimeAfterTimeAndLeavesFinishedWorkAlone() {
    Deadlines deadlines = new Deadlines(Duration.ofMillis(120));
    AtomicBoolean endedNeedlessly = new AtomicBoolean();
    deadlines.watch(CompletableFuture.completedFuture("done"), () -> endedNeedlessly.set(true));

    for (int round = 0; round < 2; round++) {
      CompletableFuture<String> endless = new CompletableFuture<>();
      deadlines.watch(endless, () -> endless.complete("cut"));
      assertThat(endless).succeedsWithin(Duration.ofMinutes(1)).isEqualTo("cut");
    }
    assertThat(endedNeedlessly).isFalse();
  }
}
