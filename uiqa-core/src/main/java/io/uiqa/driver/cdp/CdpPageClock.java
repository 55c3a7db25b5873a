package io.uiqa.driver.cdp;

import io.uiqa.model.page.PageClock;
import io.uiqa.model.page.PageScript;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Steps the clock that {@code clock.js} has put into the page. */
final class CdpPageClock implements PageClock {
  private static final Settling MOMENT = new Settling(Settling.Cause.TIME, Duration.ZERO);

  private static final PageScript HALT = PageScript.of(CdpPageClock.class, "halt.js");

  private final TabSession session;
  private Runnable endHalting = () -> {};
  private volatile Duration now = Duration.ZERO;
  private boolean stopped;

  CdpPageClock(TabSession session) {
    this.session = session;
  }

  @Override
  public void stop() {
    if (stopped) {
      return;
    }
    stopped = true;
    endHalting = session.runFirst(Map.of("source", HALT.source()));
    session.send("Animation.enable", Map.of());
    session.send("Animation.setPlaybackRate", Map.of("playbackRate", 0));
  }

  @Override
  public void start() {
    if (!stopped) {
      return;
    }
    stopped = false;
    endHalting.run();
    session.send("Animation.setPlaybackRate", Map.of("playbackRate", 1));
    session.send("Animation.disable", Map.of());
  }

  @Override
  public boolean isStopped() {
    return stopped;
  }

  @Override
  public Duration now() {
    return now;
  }

  @Override
  public boolean advanceUntil(BooleanSupplier condition, Duration most) {
    long deadline = System.nanoTime() + session.limit().toNanos();
    Duration end = now.plus(most);
    long traffic = session.traffic().activity();
    // Time passes only from rest, so what a moment sets off is done within that moment.
    while (true) {
      MOMENT.await(session, traffic, () -> false);
      if (condition.getAsBoolean()) {
        return true;
      }
      if (now.compareTo(end) >= 0) {
        return false;
      }
      if (System.nanoTime() > deadline) {
        throw Settling.tooLong(session);
      }
      traffic = session.traffic().activity();
      now =
          now.plusMillis(
              Settling.unlessNavigated(
                  session, "jumpToNextEvent", Long.class, 0L, end.minus(now).toMillis()));
    }
  }

  @Override
  public void slowProcessor(int factor) {
    session.send("Emulation.setCPUThrottlingRate", Map.of("rate", factor));
    session.onRestore("processor", () -> slowProcessor(1));
  }
}
