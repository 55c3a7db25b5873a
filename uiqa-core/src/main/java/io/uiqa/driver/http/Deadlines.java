package io.uiqa.driver.http;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Ends work that takes too long. A timer for each piece would wake a thread for every request. */
final class Deadlines {
  private static final int GLANCE_MILLIS = 50;

  private final Duration limit;
  private final Map<Runnable, Long> open = new ConcurrentHashMap<>();
  private final AtomicBoolean watching = new AtomicBoolean();

  Deadlines(Duration limit) {
    this.limit = limit;
  }

  /** Runs {@code end}, which has to complete the work, soon after the limit has passed. */
  void watch(CompletableFuture<?> work, Runnable end) {
    open.put(end, System.nanoTime() + limit.toNanos());
    CompletableFuture<?> unused = work.whenComplete((result, error) -> open.remove(end));
    glanceSoon();
  }

  private void glanceSoon() {
    if (!open.isEmpty() && watching.compareAndSet(false, true)) {
      CompletableFuture.delayedExecutor(GLANCE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(this::glance);
    }
  }

  private void glance() {
    watching.set(false);
    open.forEach(
        (end, deadline) -> {
          if (System.nanoTime() - deadline >= 0) {
            end.run();
          }
        });
    glanceSoon();
  }
}
