package io.uiqa.audit.shared.requests;

import java.util.List;
import java.util.stream.Stream;

/** What uiqa makes go wrong. */
public enum Provocation {
  EMPTY("empty input"),
  WRONG("input of the wrong form"),
  LONG("over-long input"),
  SPECIAL("special characters"),
  WRONG_SIGN_IN("a wrong sign-in"),
  /** Nothing: the server refuses or fails of its own accord. */
  REAL("the server's own answer"),
  /** Nothing: the form is sent as it should be. */
  VALID("valid input"),
  UNKNOWN_URL("an unknown URL"),
  /** Nothing: a page of the app is opened. */
  PLAIN_VISIT("a plain visit"),
  /** As that, for a page that works. What it shows is no message. */
  NONE("no provocation"),
  STATUS_400(400, "Bad Request"),
  STATUS_401(401, "Unauthorized"),
  STATUS_403(403, "Forbidden"),
  STATUS_404(404, "Not Found"),
  STATUS_422(422, "Unprocessable Entity"),
  STATUS_429(429, "Too Many Requests"),
  STATUS_500(500, "Internal Server Error"),
  STATUS_502(502, "Bad Gateway"),
  STATUS_503(503, "Service Unavailable"),
  STATUS_504(504, "Gateway Timeout"),
  REFUSED("refused"),
  TIMEOUT("timeout"),
  OFFLINE("offline");

  /** What can happen to a request. */
  public static final List<Provocation> FAILURES =
      Stream.of(values()).filter(Provocation::isFailure).toList();

  private final int status;
  private final String words;

  Provocation(String words) {
    this(0, words);
  }

  Provocation(int status, String words) {
    this.status = status;
    this.words = words;
  }

  /** 0 unless it is an answer with a status. */
  public int status() {
    return status;
  }

  public String reasonPhrase() {
    return status == 0 ? "" : words;
  }

  public boolean isFailure() {
    return compareTo(STATUS_400) >= 0;
  }

  /** Whether nothing that the user did or asked for is at fault. */
  public boolean isOutage() {
    return compareTo(STATUS_500) >= 0;
  }

  public boolean isInput() {
    return compareTo(SPECIAL) <= 0;
  }

  /** As settings and reports spell it. */
  @Override
  public String toString() {
    return status == 0 ? words : String.valueOf(status);
  }
}
