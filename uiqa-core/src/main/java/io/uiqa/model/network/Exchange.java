package io.uiqa.model.network;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.model.safety.Request;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A data request or a navigation of a page, and how far it has come. */
public final class Exchange {
  /** How far an exchange has come. */
  public enum State {
    UNDER_WAY,
    HELD_UNSENT,
    HELD_RESPONSE,
    /** The page has its response, or its error. */
    ENDED,
    /** The page gave up while the exchange was held. */
    ABANDONED
  }

  private final Request request;
  private final String id;
  private final Duration startedAt;
  private volatile Treatment treatment;
  private volatile State state = State.UNDER_WAY;

  private volatile Map<String, ?> onward = Map.of();
  private volatile Map<String, String> headers = Map.of();
  private volatile int status;
  private volatile String contentType = "";

  public Exchange(Request request, String id, Treatment treatment, Duration startedAt) {
    this.request = request;
    this.id = id;
    this.treatment = treatment;
    this.startedAt = startedAt;
  }

  public Request request() {
    return request;
  }

  public State state() {
    return state;
  }

  public boolean isHeld() {
    return state == State.HELD_UNSENT || state == State.HELD_RESPONSE;
  }

  /** By the page's clock, while that is stopped. */
  public Duration startedAt() {
    return startedAt;
  }

  /** That of the server's response, or 0 while there is none. */
  public int status() {
    return status;
  }

  public String contentType() {
    return contentType;
  }

  /** Those of a response that passed, with their names in lower case. */
  public Map<String, String> headers() {
    return headers;
  }

  public void describedBy(JsonNode received) {
    Map<String, String> named = new HashMap<>();
    received
        .properties()
        .forEach(one -> named.put(one.getKey().toLowerCase(Locale.ROOT), one.getValue().asText()));
    headers = Map.copyOf(named);
  }

  public String id() {
    return id;
  }

  public Treatment treatment() {
    return treatment;
  }

  /** What the browser calls the request while it is paused. */
  public String pause() {
    return String.valueOf(onward.get("requestId"));
  }

  /** The parameters with which the browser lets it go on. They carry the user's credentials. */
  public Map<String, ?> onward() {
    return onward;
  }

  public void hold(State held, Map<String, ?> parameters) {
    onward = parameters;
    state = held;
  }

  /** One that was held unsent is from now on like any that passes. */
  public void released() {
    if (treatment instanceof Treatment.HoldUnsent) {
      treatment = Treatment.PASS;
    }
  }

  public void become(State next) {
    state = next;
  }

  public void answered(int code, String type) {
    status = code;
    contentType = type;
  }
}
