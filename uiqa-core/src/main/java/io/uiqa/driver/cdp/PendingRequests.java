package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Threads;
import io.uiqa.config.Url;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a tab's page is still waiting for. Streams, and requests that never end, do not keep it
 * busy.
 */
final class PendingRequests {
  private static final Set<String> NEVER_AWAITED =
      Set.of(
          "EventSource", "Media", "Ping", "Prefetch", "Other", "CSPViolationReport", "Preflight");

  /** A socket owes no answer, so its silence is borne only briefly. */
  private static final Duration SOCKET_PATIENCE = Duration.ofSeconds(1);

  /** The end of a no-store response is told only when the page reads its body, and it may never. */
  private static final Duration READING_PATIENCE = Duration.ofSeconds(1);

  /** A frame may show a stream, and so load for ever. */
  private static final Duration FRAME_PATIENCE = Duration.ofSeconds(3);

  /** From asking for another page to its request. The page may yet think better of it. */
  private static final Duration LEAVING_PATIENCE = Duration.ofSeconds(1);

  private static final int REPEATS_OF_POLLING = 3;

  private final String top;
  private final Duration patience;
  private final Map<String, Pending> pending = new HashMap<>();
  private final Map<String, String> sockets = new HashMap<>();
  private final Set<String> endless = new HashSet<>();
  private final Set<String> unanswered = new TreeSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final Set<String> held = new HashSet<>();
  private final Set<String> open = new HashSet<>();
  private final Set<String> streams = new HashSet<>();
  private final Set<String> frames = new HashSet<>();
  private @Nullable Url page;
  private String topRequest = "";
  private long events;

  /**
   * @param address empty when the answer is there, and only its reading is waited for
   */
  private record Pending(String address, long deadline) {}

  /**
   * @param top the id of the top frame
   * @param patience how long one request is waited for before it counts as a long poll
   */
  PendingRequests(String top, Duration patience) {
    this.top = top;
    this.patience = patience;
  }

  /** What never answered on one page says nothing of the next, whichever tab that gets. */
  synchronized void opens(Url next) {
    if (!next.equals(page)) {
      endless.clear();
    }
    page = next;
  }

  /** A new document has replaced the one that made the requests. */
  synchronized void keepOnly(String documentRequest) {
    pending.keySet().retainAll(Set.of(documentRequest));
    held.clear();
    open.retainAll(Set.of(documentRequest));
    sockets.clear();
    frames.clear();
    streams.clear();
    repeats.clear();
    unanswered.clear();
    events++;
    notifyAll();
  }

  synchronized void onEvent(String event, JsonNode details) {
    String id = details.path("requestId").asText();
    switch (event) {
      case "Network.requestWillBeSent" -> started(id, details);
      case "Network.responseReceived" -> {
        if (details
            .path("response")
            .path("mimeType")
            .asText()
            .matches("text/event-stream|multipart/x-mixed-replace")) {
          ended(id);
          streams.add(id);
        } else if (mayGoUnread(details) && pending.containsKey(id)) {
          pending.put(id, new Pending("", System.nanoTime() + READING_PATIENCE.toNanos()));
          notifyAll();
        }
      }
      case "Network.dataReceived" ->
          pending.computeIfPresent(
              id,
              (same, waiting) ->
                  waiting.address.isEmpty()
                      ? new Pending("", System.nanoTime() + patience.toNanos())
                      : waiting);
      // A frame's scripts run after its request has ended, and the page may be timing them.
      case "Page.frameAttached" -> frames.add(details.path("frameId").asText());
      case "Page.frameRequestedNavigation", "Page.frameStartedLoading" -> {
        String frame = details.path("frameId").asText();
        if (frames.contains(frame) && held.isEmpty()) {
          expect(frame, "a frame", FRAME_PATIENCE);
        } else if (frame.equals(top)
            && !open.contains(topRequest)
            && details.path("url").asText().startsWith("http")
            && details.path("disposition").asText().equals("currentTab")) {
          expect(top, "", LEAVING_PATIENCE);
        }
      }
      case "Page.navigatedWithinDocument" -> {
        if (details.path("frameId").asText().equals(top)) {
          ended(top);
        }
      }
      case "Page.frameStoppedLoading", "Page.frameDetached" ->
          ended(details.path("frameId").asText());
      case "Network.webSocketCreated" -> {
        streams.add(id);
        sockets.put(id, addressOf(details.path("url").asText()));
        expect(id, addressOf(details.path("url").asText()), SOCKET_PATIENCE);
      }
      case "Network.webSocketFrameSent" ->
          expect(id, sockets.getOrDefault(id, ""), SOCKET_PATIENCE);
      case "Network.webSocketFrameReceived" -> ended(id);
      case "Network.loadingFinished", "Network.loadingFailed", "Network.webSocketClosed" -> {
        streams.remove(id);
        ended(id);
      }
      default -> {}
    }
  }

  private static boolean mayGoUnread(JsonNode received) {
    return received.path("type").asText().equals("Fetch")
        && received
            .at("/response/headers")
            .propertyStream()
            .anyMatch(
                header ->
                    header.getKey().equalsIgnoreCase("cache-control")
                        && header.getValue().asText().contains("no-store"));
  }

  private void started(String id, JsonNode details) {
    String type = details.path("type").asText();
    String url = details.path("request").path("url").asText();
    if (type.equals("Document") && details.path("frameId").asText().equals(top)) {
      topRequest = id;
      ended(top);
    }
    // A worker's script has no loader, and its end is told to the worker alone.
    if (NEVER_AWAITED.contains(type)
        || !url.startsWith("http")
        || details.path("loaderId").asText().isEmpty()) {
      return;
    }
    if (type.equals("XHR") || type.equals("Fetch")) {
      repeats.merge(
          url.replaceAll("\\d{10,}", "") + details.path("request").path("postData").asText(),
          1,
          Integer::sum);
    }
    open.add(id);
    if (!held.contains(id)) {
      expect(id, addressOf(url), patience);
    }
  }

  /** The page is not waited for on account of a request that uiqa holds. */
  synchronized void excuse(String id) {
    held.add(id);
    pending.remove(id);
    events++;
    notifyAll();
  }

  synchronized void resume(String id) {
    if (held.remove(id) && open.contains(id)) {
      expect(id, id, patience);
    }
  }

  private void expect(String id, String address, Duration wait) {
    if (!endless.contains(address)) {
      pending.put(id, new Pending(address, System.nanoTime() + wait.toNanos()));
      events++;
    } else if (address.startsWith("http")) {
      unanswered.add(address);
    }
  }

  private void ended(String id) {
    open.remove(id);
    if (pending.remove(id) != null) {
      events++;
      notifyAll();
    }
  }

  private static String addressOf(String url) {
    return StringUtils.substringBefore(url, '?');
  }

  /** Waits until nothing is pending, and gives a number that changes with every awaited request. */
  synchronized long awaitIdle() {
    while (!pending.isEmpty()) {
      Pending first =
          Collections.min(pending.values(), Comparator.comparingLong(Pending::deadline));
      long left = first.deadline - System.nanoTime();
      if (left <= 0) {
        pending.values().remove(first);
        if (!first.address.isEmpty()) {
          endless.add(first.address);
          expect("", first.address, Duration.ZERO);
        }
        continue;
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        throw Threads.interrupted(e);
      }
    }
    return events;
  }

  /** The number that {@link #awaitIdle} gives, as it is now. */
  synchronized long activity() {
    return events;
  }

  /** Whether the server has yet to end the top document. */
  synchronized boolean isDocumentOpen() {
    return open.contains(topRequest);
  }

  /** Whether the page asks the same thing over and over. */
  synchronized boolean isPolling() {
    return repeats.values().stream().anyMatch(count -> count >= REPEATS_OF_POLLING);
  }

  /** The requests of this document that were given up on. */
  synchronized List<String> unanswered() {
    return List.copyOf(unanswered);
  }

  synchronized boolean isListening() {
    return !streams.isEmpty() || !unanswered.isEmpty();
  }
}
