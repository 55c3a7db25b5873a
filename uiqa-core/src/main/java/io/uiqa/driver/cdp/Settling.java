package io.uiqa.driver.cdp;

import io.uiqa.config.Values;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * Waits until a page has come to rest. The page's clock stands still while requests are open and
 * jumps from timer to timer otherwise, so the outcome does not depend on how busy the machine is.
 *
 * @param horizon how far the page's clock may run
 */
record Settling(Cause cause, Duration horizon) {
  /** Long enough for splash screens and greeting toasts to go. */
  static final Settling LOAD = new Settling(Cause.CHANGE, Duration.ofSeconds(10));

  static final Settling INPUT = new Settling(Cause.CHANGE, Duration.ofMillis(1500));

  /** Covers debounced handlers and the animations that they start. */
  static final Settling RESIZE = new Settling(Cause.RESIZE, Duration.ofMillis(1200));

  /** Ends the wait on a page that changes for ever without a timer. */
  private static final int MOST_ROUNDS = 150;

  /**
   * Past this many documents in a row, a page that reloads itself on a timer is stopped short of
   * that.
   */
  private static final int USUAL_DOCUMENTS = 5;

  private static final Duration SHORT_HORIZON = Duration.ofMillis(300);
  private static final int MOST_DOCUMENTS = 20;
  private static final String RESTLESS = "The page reloads or redirects itself without end";

  /** What is waited for. */
  enum Cause {
    /**
     * A load or input, which may scroll or restyle the page without a trace. So a frame is drawn.
     */
    CHANGE,
    /** It concerns no timer that ticked before, and needs a frame only if a script listens. */
    RESIZE,
    /**
     * InputEvents of a user who does not wait. A frame is drawn only when something has changed.
     */
    HASTE,
    /** A stopped clock has been moved. */
    TIME
  }

  /**
   * What {@code settleRound} is told.
   *
   * @param first whether the wait begins in this document
   * @param answered whether a request has begun or ended since the last round
   * @param unfinished whether the rest of the document is no longer waited for
   */
  record Round(
      Cause cause,
      long horizon,
      boolean first,
      boolean stopped,
      boolean answered,
      boolean polling,
      boolean unfinished,
      boolean drawn) {}

  void await(TabSession session) {
    boolean calm = await(session, session.traffic().activity(), () -> false);
    if (calm && cause != Cause.RESIZE && !session.clock().isStopped()) {
      end(session);
    }
  }

  /**
   * Gives whether the page came to rest, and leaves its timers as they are.
   *
   * @param traffic what {@link PendingRequests#awaitIdle} gave before the change
   * @param abandoned ends the wait
   */
  boolean await(TabSession session, long traffic, BooleanSupplier abandoned) {
    long deadline = System.nanoTime() + session.limit().toNanos();
    int first = session.documents();
    int document = -1;
    long seen = traffic;
    boolean calm = false;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long before = seen;
      seen = session.traffic().awaitIdle();
      int now = session.documents();
      if (abandoned.getAsBoolean()) {
        return false;
      }
      if (calm && seen == before && document == now) {
        if (cause == Cause.CHANGE || seen != traffic) {
          session.secrets().readDocument(session);
        }
        return true;
      }
      // A busy machine runs out of time before it has counted all the reloads.
      boolean restless = now - first >= USUAL_DOCUMENTS;
      if (System.nanoTime() > deadline || now - first > MOST_DOCUMENTS) {
        throw restless ? new PageTrouble(PageTrouble.Kind.TIMED_OUT, RESTLESS) : tooLong(session);
      }
      Round next =
          new Round(
              cause,
              (restless ? SHORT_HORIZON : horizon).toMillis(),
              document != now,
              session.clock().isStopped(),
              seen != before,
              session.traffic().isPolling(),
              session.traffic().isDocumentOpen(),
              session.isDrawing());
      document = now;
      calm = unlessNavigated(session, "settleRound", Boolean.class, false, next);
    }
    return false;
  }

  /** Uses up the horizon. A round cannot tell whether a request began in it, so it leaves this. */
  static void end(TabSession session) {
    unlessNavigated(session, "endSettling", Boolean.class, false);
  }

  static PageTrouble tooLong(TabSession session) {
    return new PageTrouble(
        PageTrouble.Kind.TIMED_OUT,
        "The page did not settle within " + Values.format(session.limit()) + " (pageTimeout)");
  }

  /** Calls a function of {@code settle.js}. */
  static <T> T unlessNavigated(
      TabSession session, String function, Class<T> type, T otherwise, Object... arguments) {
    try {
      return session.call(PageScript.BASE, function, type, arguments);
    } catch (PageTrouble trouble) {
      if (trouble.kind() != PageTrouble.Kind.NAVIGATED) {
        throw trouble;
      }
      return otherwise;
    }
  }
}
