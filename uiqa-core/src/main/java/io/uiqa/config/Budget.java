package io.uiqa.config;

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
 * what a part does not use goes to the later ones. Work that has begun may outlast its part.
 */
public final class Budget {
  public static final String NOT_REACHED = "Not reached within timeBudget";

  private static final Duration KEPT = Duration.ofMinutes(1);

  private final LongSupplier clock;
  private final long begun;
  private final @Nullable Part whole;
  private volatile @Nullable Part part;
  private volatile boolean lenient;

  private record Part(long start, long end, AtomicBoolean begun) {}

  /**
   * @param clock in nanoseconds
   */
  public Budget(Optional<Duration> total, LongSupplier clock) {
    this.clock = clock;
    long now = clock.getAsLong();
    this.part =
        total.map(time -> new Part(now, now + time.toNanos(), new AtomicBoolean())).orElse(null);
    this.whole = part;
    this.begun = now;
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

  /**
   * As {@link #within}, but a short run keeps half of its time, and a long one a minute, untouched.
   */
  public <T> T sparingly(double share, Supplier<T> work) {
    return within(share * (1 - shareToKeep()), work);
  }

  /** Half of the time that is left, or a minute if that is less. */
  public double shareToKeep() {
    return Math.min(0.5, (double) KEPT.toNanos() / Math.max(1, left().toNanos()));
  }

  /** As {@link #within}, for work without a result. */
  public void spend(double share, Runnable work) {
    within(
        share,
        () -> {
          work.run();
          return true;
        });
  }

  /** The time until the whole budget ends, which is ages where there is none. */
  public Duration left() {
    return Duration.ofNanos(
        whole == null || lenient ? Long.MAX_VALUE : whole.end() - clock.getAsLong());
  }

  /** Since it began. */
  public Duration elapsed() {
    return Duration.ofNanos(clock.getAsLong() - begun);
  }

  /** As {@link #left}, for the present part. */
  public Duration leftOfPart() {
    Part now = part;
    return now == null ? left() : Duration.ofNanos(Math.max(0, now.end() - clock.getAsLong()));
  }

  /**
   * If the budget has ended already, lets each part do its first piece to the end, so that the run
   * checks something.
   */
  public void allowFirstPieces() {
    lenient |= isOver();
  }

  /** Whether the whole budget has ended. Work that has begun is then broken off. */
  public boolean isOver() {
    return left().isNegative();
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
