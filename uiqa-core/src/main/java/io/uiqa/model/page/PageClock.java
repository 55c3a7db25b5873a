package io.uiqa.model.page;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * The time that a page's timers, animations and dates go by. While it is stopped, it moves only
 * when it is told to, and never while a request is under way. Loading and input then return without
 * time having passed.
 */
public interface PageClock {
  /** Holds for the documents that follow too. */
  void stop();

  /** Gives the next document the usual clock, which runs ahead until the page has settled. */
  void start();

  boolean isStopped();

  /** How far it has been moved, since no particular moment. */
  Duration now();

  default void advance(Duration by) {
    advanceUntil(() -> false, by);
  }

  /**
   * Moves on until the page is at rest and a condition holds, but by no more than {@code most}.
   * Gives whether it holds.
   */
  boolean advanceUntil(BooleanSupplier condition, Duration most);

  /**
   * Makes the page's scripts take this many times as long. Takes {@link Ability#SLOW_PROCESSOR}.
   */
  void slowProcessor(int factor);
}
