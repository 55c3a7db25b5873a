package io.uiqa.settings;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time that {@code timeBudget} leaves. A run divides it into parts, one after the other, and
 * what a part does not use goes to the later ones. Work that has begun is finished.
 */
public final class Budget {
  public static final String NOT_REACHED = "Not reached within timeBudget";

  private final LongSupplier clock;
  private volatile @Nullable Part part;

  private record Part(long start, long end, AtomicBoolean begun) {}

  Budget(Optional<Duration> total, LongSupplier clock) {
    this.clock = clock;
    long now = clock.getAsLong();
    this.part =
        total.map(time -> new Part(now, now + time.toNanos(), new AtomicBoolean())).orElse(null);
  }

  public static Budget of(Optional<Duration> total) {
    return new Budget(total, System::nanoTime);
  }

  /** Does some work on a share, from 0 to 1, of the time that is left. */
  public <T> T within(double share, Supplier<T> work) {
    Part outer = part;
    if (outer == null) {
      return work.get();
    }
    long now = clock.getAsLong();
    part = new Part(now, now + (long) (share * (outer.end() - now)), new AtomicBoolean());
    try {
      return work.get();
    } finally {
      part = outer;
    }
  }

  /** Whether more of this part's time has gone than {@code done}, the share of its work. */
  public boolean isBehind(double done) {
    Part now = part;
    return now != null && clock.getAsLong() - now.start() >= done * (now.end() - now.start());
  }

  public boolean isSpent() {
    return isBehind(1);
  }

  /** Whether a piece of work may begin. The first of each part may, so that none does nothing. */
  public boolean admits() {
    Part now = part;
    return now == null || !now.begun().getAndSet(true) || !isSpent();
  }

  /** Admits the pieces of a list. One that waits for an earlier piece never waits in vain. */
  public IntPredicate inOrder() {
    AtomicInteger last = new AtomicInteger(-1);
    return index -> {
      synchronized (last) {
        while (last.get() < index && admits()) {
          last.incrementAndGet();
        }
        return index <= last.get();
      }
    };
  }
}
