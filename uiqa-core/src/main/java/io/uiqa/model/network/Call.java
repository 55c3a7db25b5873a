package io.uiqa.model.network;

import io.uiqa.config.Url;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A request for {@link Http} to send.
 *
 * @param credentials further headers, whose values no report may show
 * @param charset turns the body into bytes. With ISO-8859-1 each character is one
 */
public record Call(
    String method,
    Url url,
    Map<String, String> headers,
    Map<String, String> credentials,
    String body,
    Charset charset) {
  public static final String CONTENT_TYPE = "Content-Type";

  public Call {
    headers = byName(headers);
    credentials = byName(credentials);
  }

  public static Call get(Url url, String accept) {
    return new Call("GET", url, Map.of("Accept", accept), Map.of(), "", StandardCharsets.UTF_8);
  }

  private static Map<String, String> byName(Map<String, String> headers) {
    Map<String, String> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sorted.putAll(headers);
    return Collections.unmodifiableMap(sorted);
  }

  public String contentType() {
    return headers.getOrDefault(CONTENT_TYPE, "");
  }

  public Call withBody(String other) {
    return new Call(method, url, headers, credentials, other, charset);
  }

  public Call withHeader(String name, String value) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(headers);
    all.put(name, value);
    return new Call(method, url, all, credentials, body, charset);
  }

  public Call as(Map<String, String> otherCredentials) {
    return new Call(method, url, headers, otherCredentials, body, charset);
  }

  /** Leaves out the query, the headers and the body, which may hold secrets. */
  @Override
  public String toString() {
    return method + " " + url.origin() + url.path();
  }
}
