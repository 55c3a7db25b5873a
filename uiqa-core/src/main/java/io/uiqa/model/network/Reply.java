package io.uiqa.model.network;

import java.util.Map;

/**
 * A response, as far as a page's scripts care.
 *
 * @param headers further ones, which a page on any origin may read
 */
public record Reply(int status, String contentType, String body, Map<String, String> headers) {
  public Reply(int status, String contentType, String body) {
    this(status, contentType, body, Map.of());
  }

  /** What a server that answers in this format sends when it fails. */
  public static Reply serverError(String contentType) {
    return contentType.contains("html")
        ? new Reply(
            500, "text/html", "<!doctype html><title>Error</title><h1>Internal Server Error</h1>")
        : new Reply(
            500, "application/json", "{\"status\":500,\"message\":\"Internal Server Error\"}");
  }

  /** Leaves out the body, which may hold secrets. */
  @Override
  public String toString() {
    return status + " " + contentType;
  }
}
