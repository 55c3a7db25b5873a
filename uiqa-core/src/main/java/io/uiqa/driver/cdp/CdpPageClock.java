package io.uiqa.driver.cdp;

import io.uiqa.config.Values;
import io.uiqa.model.page.PageClock;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Steps the clock that {@code clock.js} has put into the page. */
final class CdpPageClock implements PageClock {
  private static final PageScript SCRIPT = PageScript.of(CdpPageClock.class, "stepping.js");

  private static final PageScript HALT = PageScript.of(CdpPageClock.class, "halt.js");

  private final TabSession session;
  private String haltScript = "";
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
    haltScript =
        session
            .send("Page.addScriptToEvaluateOnNewDocument", Map.of("source", HALT.source()))
            .path("identifier")
            .asText();
    session.send("Animation.enable", Map.of());
    session.send("Animation.setPlaybackRate", Map.of("playbackRate", 0));
  }

  @Override
  public void start() {
    if (!stopped) {
      return;
    }
    stopped = false;
    session.send("Page.removeScriptToEvaluateOnNewDocument", Map.of("identifier", haltScript));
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

  /** Lets a load or input take effect, with no time passing. */
  void settle() {
    session.traffic().awaitIdle();
    ask("expectChange", Boolean.class, false);
    advance(Duration.ZERO);
  }

  @Override
  public boolean advanceUntil(BooleanSupplier condition, Duration most) {
    long deadline = System.nanoTime() + session.limit().toNanos();
    Duration end = now.plus(most);
    // Time passes only from rest, so what a moment sets off is done within that moment.
    boolean resting = false;
    long seen = session.traffic().awaitIdle();
    while (!resting || (now.compareTo(end) < 0 && !condition.getAsBoolean())) {
      if (System.nanoTime() > deadline) {
        throw new PageTrouble(
            PageTrouble.Kind.TIMED_OUT,
            "The page did not settle within " + Values.format(session.limit()) + " (pageTimeout)");
      }
      int document = session.documents();
      resting = resting ? jump(end.minus(now)) : rest();
      long before = seen;
      seen = session.traffic().awaitIdle();
      resting &= seen == before && document == session.documents();
    }
    return condition.getAsBoolean();
  }

  private boolean jump(Duration most) {
    now = now.plusMillis(ask("jumpToNextEvent", Long.class, 0L, most.toMillis()));
    return rest();
  }

  private boolean rest() {
    return ask("comeToRest", Boolean.class, false);
  }

  private <T> T ask(String function, Class<T> type, T whenNavigated, Object... arguments) {
    try {
      return session.call(SCRIPT, function, type, arguments);
    } catch (PageTrouble trouble) {
      if (trouble.kind() != PageTrouble.Kind.NAVIGATED) {
        throw trouble;
      }
      return whenNavigated;
    }
  }

  @Override
  public void slowProcessor(int factor) {
    session.send("Emulation.setCPUThrottlingRate", Map.of("rate", factor));
  }
}
