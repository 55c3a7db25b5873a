package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Threads;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The browser's reload, back and forward buttons. Each returns once the page has settled. */
final class HistoryButtons {
  private final TabSession session;
  private final Semaphore arrivals = new Semaphore(0);

  HistoryButtons(TabSession session) {
    this.session = session;
  }

  /** Sends a form again that the document is the answer to, where a browser would ask first. */
  void reload() {
    go("Page.reload", Map.of());
  }

  /** Gives false, and stays, on the page that {@link Tab#open} loaded. */
  boolean back() {
    return step(-1);
  }

  /** Gives false, and stays, when there is no page ahead. */
  boolean forward() {
    return step(1);
  }

  private boolean step(int by) {
    JsonNode history = session.send("Page.getNavigationHistory", Map.of());
    JsonNode entry = history.path("entries").path(history.path("currentIndex").asInt() + by);
    // A blank page lies between one visit and the next.
    if (!entry.path("url").asText().startsWith("http")) {
      return false;
    }
    go("Page.navigateToHistoryEntry", Map.of("entryId", entry.path("id").asInt()));
    return true;
  }

  /** The browser answers these commands before it has begun. */
  private void go(String command, Map<String, ?> parameters) {
    session.draw(true);
    int document = session.documents();
    arrivals.drainPermits();
    session.send(command, parameters);
    boolean arrived;
    try {
      arrived = arrivals.tryAcquire(session.limit().toMillis() / 3, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw Threads.interrupted(e);
    }
    (arrived && document == session.documents() ? Settling.INPUT : Settling.LOAD).await(session);
  }

  void onEvent(String event, JsonNode details) {
    boolean arrived =
        switch (event) {
          case "Page.frameNavigated",
              "Page.navigatedWithinDocument",
              "Inspector.targetCrashed",
              "Inspector.detached" ->
              true;
          case "Network.loadingFailed" -> details.path("type").asText().equals("Document");
          default -> false;
        };
    if (arrived) {
      arrivals.release();
    }
  }
}
