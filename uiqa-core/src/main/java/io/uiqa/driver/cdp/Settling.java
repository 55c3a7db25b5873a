package io.uiqa.driver.cdp;

import io.uiqa.config.Values;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import java.time.Duration;

/**
 * Waits until a page has come to rest. The page's clock stands still while requests are open and
 * jumps from timer to timer otherwise, so the outcome does not depend on how busy the machine is.
 */
enum Settling {
  /** Long enough for splash screens and greeting toasts to go. */
  LOAD(Duration.ofSeconds(10)),
  INPUT(Duration.ofMillis(1500)),
  /** Covers debounced handlers and the animations that they start. */
  RESIZE(Duration.ofMillis(1200));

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

  private final Duration horizon;

  Settling(Duration horizon) {
    this.horizon = horizon;
  }

  void await(TabSession session) {
    if (session.clock().isStopped()) {
      session.clock().settle();
      return;
    }
    long deadline = System.nanoTime() + session.limit().toNanos();
    int first = session.documents();
    int document = -1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long before = session.traffic().awaitIdle();
      if (System.nanoTime() > deadline) {
        // A busy machine runs out of time before it has counted all the reloads.
        throw new PageTrouble(
            PageTrouble.Kind.TIMED_OUT,
            session.documents() - first >= USUAL_DOCUMENTS
                ? RESTLESS
                : "The page did not settle within "
                    + Values.format(session.limit())
                    + " (pageTimeout)");
      }
      Duration ahead = horizonAfter(session.documents() - first);
      try {
        long opening = document == session.documents() ? 0 : ahead.toMillis();
        document = session.documents();
        boolean calm =
            session.call(
                PageScript.BASE,
                "settleRound",
                Boolean.class,
                opening,
                this == RESIZE,
                session.traffic().isPolling(),
                session.isDrawing());
        if (calm && session.traffic().awaitIdle() == before && document == session.documents()) {
          if (this != RESIZE) {
            session.call(PageScript.BASE, "endSettling", Boolean.class);
          }
          return;
        }
      } catch (PageTrouble trouble) {
        if (trouble.kind() != PageTrouble.Kind.NAVIGATED) {
          throw trouble;
        }
      }
    }
  }

  private Duration horizonAfter(int documents) {
    if (documents > MOST_DOCUMENTS) {
      throw new PageTrouble(PageTrouble.Kind.TIMED_OUT, RESTLESS);
    }
    return documents < USUAL_DOCUMENTS ? horizon : SHORT_HORIZON;
  }
}
