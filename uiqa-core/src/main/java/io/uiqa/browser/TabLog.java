package io.uiqa.browser;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.safety.Request;
import io.uiqa.settings.Url;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the pages of a tab have sent and thrown since the last {@link Tab#open} or {@link #clear},
 * oldest first. Each list keeps its latest 2,000 entries.
 */
public final class TabLog {
  private static final int MOST = 2000;

  private final Deque<Request> requests = new ArrayDeque<>();
  private final Deque<Refusal> refusals = new ArrayDeque<>();
  private final Deque<Response> responses = new ArrayDeque<>();
  private final Deque<Thrown> exceptions = new ArrayDeque<>();
  private final Deque<ScriptError> consoleErrors = new ArrayDeque<>();
  private final Map<String, String> methods = new HashMap<>();

  /** A request that the safety policy kept in the browser. */
  public record Refusal(Request request, String reason) {}

  /**
   * The end of a request, after its redirects.
   *
   * @param type as the browser calls it: {@code Document}, {@code Fetch}, {@code Image} and so on
   */
  public record Response(String method, Url url, String type, int status) {}

  private record Thrown(int id, ScriptError error) {}

  TabLog() {}

  /** Those of every type, beacons and pictures too, and whether or not they were let through. */
  public synchronized List<Request> requests() {
    return List.copyOf(requests);
  }

  public synchronized List<Refusal> refusals() {
    return List.copyOf(refusals);
  }

  public synchronized List<Response> responses() {
    return List.copyOf(responses);
  }

  /** The exceptions that nothing caught, and the rejections that nothing has handled. */
  public synchronized List<ScriptError> exceptions() {
    return exceptions.stream().map(Thrown::error).toList();
  }

  /** What was given to {@code console.error}, and the failures of {@code console.assert}. */
  public synchronized List<ScriptError> consoleErrors() {
    return List.copyOf(consoleErrors);
  }

  public synchronized void clear() {
    List.of(requests, refusals, responses, exceptions, consoleErrors).forEach(Deque::clear);
  }

  synchronized void asked(Request request) {
    add(requests, request);
  }

  synchronized void refused(Request request, String reason) {
    add(refusals, new Refusal(request, reason));
  }

  synchronized void onEvent(String event, JsonNode details) {
    String id = details.path("requestId").asText();
    switch (event) {
      case "Runtime.exceptionThrown" -> {
        JsonNode thrown = details.path("exceptionDetails");
        add(exceptions, new Thrown(thrown.path("exceptionId").asInt(), ScriptError.thrown(thrown)));
      }
      case "Runtime.exceptionRevoked" ->
          exceptions.removeIf(thrown -> thrown.id == details.path("exceptionId").asInt());
      case "Runtime.consoleAPICalled" -> {
        if (details.path("type").asText().matches("error|assert")) {
          add(consoleErrors, ScriptError.logged(details));
        }
      }
      case "Network.requestWillBeSent" -> methods.put(id, details.at("/request/method").asText());
      case "Network.responseReceived" -> answered(methods.getOrDefault(id, "GET"), details);
      case "Network.loadingFinished", "Network.loadingFailed" -> methods.remove(id);
      default -> {}
    }
  }

  private void answered(String method, JsonNode received) {
    int status = received.at("/response/status").asInt();
    Url.parse(received.at("/response/url").asText())
        .ifPresent(
            url ->
                add(responses, new Response(method, url, received.path("type").asText(), status)));
  }

  private static <T> void add(Deque<T> list, T entry) {
    if (list.size() == MOST) {
      list.removeFirst();
    }
    list.addLast(entry);
  }
}
