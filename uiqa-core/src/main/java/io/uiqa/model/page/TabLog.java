package io.uiqa.model.page;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.model.safety.Request;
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
  private final Map<String, JsonNode> sent = new HashMap<>();

  /** A request that the safety policy kept in the browser. */
  public record Refusal(Request request, String reason) {}

  /**
   * The end of a request, after its redirects.
   *
   * @param type as the browser calls it: {@code Document}, {@code Fetch}, {@code Image} and so on
   * @param status 0 when the request was refused, or its connection failed
   */
  public record Response(String method, Url url, String type, int status) {}

  /** What a log held when it was emptied. */
  public record Since(
      List<Refusal> refusals,
      List<Response> responses,
      List<ScriptError> exceptions,
      List<ScriptError> consoleErrors) {}

  private record Thrown(int id, ScriptError error) {}

  public TabLog() {}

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

  /** Reads and clears in one go, so that nothing is lost in between. */
  public synchronized Since take() {
    Since since = new Since(refusals(), responses(), exceptions(), consoleErrors());
    clear();
    return since;
  }

  public synchronized void clear() {
    List.of(requests, refusals, responses, exceptions, consoleErrors).forEach(Deque::clear);
  }

  public synchronized void asked(Request request) {
    add(requests, request);
  }

  public synchronized void refused(Request request, String reason) {
    add(refusals, new Refusal(request, reason));
  }

  public synchronized void onEvent(String event, JsonNode details) {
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
      case "Network.requestWillBeSent" -> sent.put(id, details.path("request"));
      case "Network.responseReceived" -> ended(id, details, details.at("/response/status").asInt());
      case "Network.loadingFailed" -> {
        if (!details.path("canceled").asBoolean()) {
          ended(id, details, 0);
        }
        sent.remove(id);
      }
      default -> {}
    }
  }

  private void ended(String id, JsonNode details, int status) {
    JsonNode request = sent.remove(id);
    if (request != null) {
      String method = request.path("method").asText();
      String type = details.path("type").asText();
      Url.parse(request.path("url").asText())
          .ifPresent(url -> add(responses, new Response(method, url, type, status)));
    }
  }

  private static <T> void add(Deque<T> list, T entry) {
    if (list.size() == MOST) {
      list.removeFirst();
    }
    list.addLast(entry);
  }
}
