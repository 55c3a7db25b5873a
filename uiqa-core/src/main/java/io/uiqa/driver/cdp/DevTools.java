package io.uiqa.driver.cdp;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.config.Threads;
import io.uiqa.config.Values;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/**
 * One socket to the browser's DevTools protocol. Events reach their listeners in the order in which
 * they were sent, and before any later reply: knowing that a page has settled depends on that, and
 * Selenium's own connection hands them to a thread pool.
 */
final class DevTools implements AutoCloseable {
  /** The session of the browser itself. */
  static final String BROWSER = "";

  private static final ObjectMapper JSON = PageScript.newMapper();
  private static final int GLANCE_MILLIS = 40;
  private static final Duration SIGN_OF_LIFE = Duration.ofSeconds(20);

  private final AtomicInteger ids = new AtomicInteger();
  private final Map<Integer, Call> calls = new ConcurrentHashMap<>();
  private final Map<String, BiConsumer<String, JsonNode>> listeners = new ConcurrentHashMap<>();
  private final WebSocket socket;
  private CompletableFuture<?> sending = CompletableFuture.completedFuture(null);
  private volatile boolean open = true;

  private record Call(String session, CompletableFuture<JsonNode> reply) {}

  DevTools(HttpClient client, URI address, Map<String, String> headers) {
    WebSocket.Builder builder = client.newWebSocketBuilder().connectTimeout(CdpBrowser.OWN_LIMIT);
    headers.forEach(builder::header);
    socket = builder.buildAsync(address, new Receiver()).join();
  }

  boolean isOpen() {
    return open;
  }

  /** The listener runs on the socket's thread, so it may {@link #post} but never {@link #call}. */
  void listen(String session, BiConsumer<String, JsonNode> listener) {
    listeners.put(session, listener);
  }

  /** Stops listening to a session, and fails what still waits for it. */
  void abandon(String session) {
    listeners.remove(session);
    calls.values().stream()
        .filter(call -> call.session.equals(session))
        .forEach(
            call ->
                call.reply.completeExceptionally(
                    new PageTrouble(PageTrouble.Kind.CRASHED, "The page crashed its tab")));
  }

  /** Sends a command whose outcome does not matter. */
  void post(String session, String method, Map<String, ?> parameters) {
    send(ids.incrementAndGet(), session, method, parameters);
  }

  /** Sends a command without waiting for it. */
  CompletableFuture<JsonNode> ask(String session, String method, Map<String, ?> parameters) {
    int id = ids.incrementAndGet();
    CompletableFuture<JsonNode> reply = new CompletableFuture<>();
    calls.put(id, new Call(session, reply));
    CompletableFuture<JsonNode> unused = reply.whenComplete((result, error) -> calls.remove(id));
    if (open) {
      send(id, session, method, parameters);
    } else {
      reply.completeExceptionally(browserGone());
    }
    return reply;
  }

  JsonNode call(String session, String method, Map<String, ?> parameters, Duration limit) {
    return call(session, method, parameters, limit, () -> {});
  }

  /**
   * @param meanwhile runs again and again while there is no reply, and may end the wait by throwing
   */
  JsonNode call(
      String session,
      String method,
      Map<String, ?> parameters,
      Duration limit,
      Runnable meanwhile) {
    try {
      return await(ask(session, method, parameters), limit, meanwhile);
    } catch (PageTrouble trouble) {
      blameIfSilent(trouble, ObjectUtils.min(limit, SIGN_OF_LIFE));
      throw trouble;
    }
  }

  /**
   * Ends with another trouble if the browser itself no longer answers. A Grid's router keeps the
   * socket open when the node behind it has died.
   */
  private void blameIfSilent(PageTrouble trouble, Duration limit) {
    if (trouble.kind() != PageTrouble.Kind.TIMED_OUT && trouble.kind() != PageTrouble.Kind.FROZEN) {
      return;
    }
    try {
      await(ask(BROWSER, "Browser.getVersion", Map.of()), limit, () -> {});
    } catch (PageTrouble silent) {
      close();
      throw browserGone();
    }
  }

  private static JsonNode await(
      CompletableFuture<JsonNode> reply, Duration limit, Runnable meanwhile) {
    long deadline = System.nanoTime() + limit.toNanos();
    try {
      while (true) {
        try {
          return reply.get(GLANCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
          meanwhile.run();
        }
        if (System.nanoTime() > deadline) {
          throw new PageTrouble(
              PageTrouble.Kind.TIMED_OUT,
              "The page did not respond within " + Values.format(limit) + " (pageTimeout)");
        }
      }
    } catch (ExecutionException e) {
      throw (PageTrouble) Objects.requireNonNull(e.getCause());
    } catch (InterruptedException e) {
      throw Threads.interrupted(e);
    } finally {
      reply.cancel(false);
    }
  }

  private synchronized void send(int id, String session, String method, Map<String, ?> parameters) {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
    if (!session.equals(BROWSER)) {
      message.put("sessionId", session);
    }
    try {
      String text = JSON.writeValueAsString(message);
      sending = sending.thenCompose(sent -> socket.sendText(text, true));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("The parameters of " + method + " are no JSON", e);
    }
  }

  private void receive(JsonNode message) {
    if (!message.has("id")) {
      BiConsumer<String, JsonNode> listener =
          listeners.get(message.path("sessionId").asText(BROWSER));
      if (listener != null) {
        listener.accept(message.path("method").asText(), message.path("params"));
      }
      return;
    }
    Call call = calls.get(message.path("id").asInt());
    if (call != null && message.has("error")) {
      call.reply.completeExceptionally(troubleOf(message.path("error").path("message").asText()));
    } else if (call != null) {
      call.reply.complete(message.path("result"));
    }
  }

  private static PageTrouble troubleOf(String error) {
    if (error.matches("(?is).*(context|navigated|active page).*")) {
      return navigated();
    }
    boolean gone = error.contains("crashed") || error.contains("Session with given id");
    return new PageTrouble(
        gone ? PageTrouble.Kind.CRASHED : PageTrouble.Kind.REFUSED,
        "The browser answered: " + error);
  }

  static PageTrouble navigated() {
    return new PageTrouble(
        PageTrouble.Kind.NAVIGATED, "The page navigated away while it was being checked");
  }

  private static PageTrouble browserGone() {
    return new PageTrouble(PageTrouble.Kind.BROWSER_GONE, "The browser ended unexpectedly");
  }

  @Override
  public void close() {
    open = false;
    socket.abort();
    calls.values().forEach(call -> call.reply.completeExceptionally(browserGone()));
  }

  private final class Receiver implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        try {
          receive(JSON.readTree(text.toString()));
        } catch (JsonProcessingException e) {
          close();
        }
        text.setLength(0);
      }
      from.request(1);
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
      close();
      return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
      close();
    }
  }
}
