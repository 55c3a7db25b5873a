package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Values;
import io.uiqa.model.page.PageTrouble;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Watches over the commands that a tab is waiting for. It tells a page that hangs from a command
 * that takes long, by asking the page something trivial meanwhile.
 */
final class Watchdog {
  private final TabSession session;
  private final AtomicInteger departures = new AtomicInteger();
  private @Nullable Duration frozenAfter;
  private BooleanSupplier givenUp = () -> false;
  private CompletableFuture<JsonNode> ping = new CompletableFuture<>();
  private long pingedAt;

  /** The browser keeps back all commands for a page while the next one is on its way. */
  private volatile boolean navigating;

  private volatile boolean posted;
  private boolean posting;

  Watchdog(TabSession session) {
    this.session = session;
    ping.cancel(false);
  }

  void watch(@Nullable Duration limit) {
    frozenAfter = limit;
  }

  /** Does work whose commands end as {@code NAVIGATED} once a condition holds. */
  <T> T unless(BooleanSupplier condition, Supplier<T> work) {
    givenUp = condition;
    try {
      return work.get();
    } finally {
      givenUp = () -> false;
    }
  }

  /** Called again and again while a command has no reply. */
  void check() {
    if (givenUp.getAsBoolean()) {
      throw new PageTrouble(PageTrouble.Kind.NAVIGATED, "The page is waiting for the next one");
    }
    if (frozenAfter == null) {
      return;
    }
    if (ping.isDone()) {
      ping = session.ask("Runtime.evaluate", Map.of("expression", "0"));
      pingedAt = System.nanoTime();
    } else if (navigating) {
      pingedAt = System.nanoTime();
    } else if (System.nanoTime() - pingedAt > frozenAfter.toNanos()) {
      throw new PageTrouble(
          PageTrouble.Kind.FROZEN, "The page gave no answer for " + Values.format(frozenAfter));
    }
  }

  /** How often the page has asked for another document. */
  int departures() {
    return departures.get();
  }

  /** Whether the document is the answer to a form, which a reload would send again. */
  boolean showsPostedPage() {
    return posted;
  }

  void onEvent(String event, JsonNode details) {
    boolean isDocument = details.path("type").asText().equals("Document");
    boolean isTop = details.path("frameId").asText().equals(session.frame());
    if (event.equals("Page.frameRequestedNavigation") && isTop) {
      departures.incrementAndGet();
    } else if (event.equals("Network.requestWillBeSent") && isDocument && isTop) {
      navigating = true;
      posting = details.at("/request/method").asText().equals("POST");
    } else if (event.equals("Page.frameNavigated") && !details.path("frame").has("parentId")) {
      navigating = false;
      posted = posting;
    } else if (event.equals("Page.frameStoppedLoading") && isTop) {
      navigating = false;
    }
  }
}
