package io.uiqa.model.network;

import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * A response, as far as a page's scripts care.
 *
 * @param headers further ones, which a page on any origin may read
 */
public record Reply(int status, String contentType, String body, Map<String, String> headers) {
  public Reply(int status, String contentType, String body) {
    this(status, contentType, body, Map.of());
  }

  /** Reads the value of a step that answers a request. */
  public static Reply of(Step step) {
    List<String> head = StringUtils.substringBefore(step.value(), "\n\n").lines().toList();
    Map<String, String> headers = new TreeMap<>();
    head.stream()
        .skip(1)
        .map(line -> line.split(": ?", 2))
        .filter(header -> header.length == 2)
        .forEach(header -> headers.put(header[0], header[1]));
    return new Reply(
        head.isEmpty() ? 500 : NumberUtils.toInt(head.get(0), 500),
        Objects.requireNonNullElse(headers.remove(Call.CONTENT_TYPE), "text/plain"),
        StringUtils.substringAfter(step.value(), "\n\n"),
        headers);
  }

  /**
   * The step that gives this reply to a request.
   *
   * @param verb {@link Verb#ANSWER} or {@link Verb#ANSWER_EMPTIED}
   */
  public Step asStep(Verb verb, String request) {
    StringBuilder text = new StringBuilder(status + "\n" + Call.CONTENT_TYPE + ": " + contentType);
    new TreeMap<>(headers).forEach((name, value) -> text.append("\n" + name + ": " + value));
    return new Step(verb, "", request, text + "\n\n" + body);
  }

  /** Leaves out the body, which may hold secrets. */
  @Override
  public String toString() {
    return status + " " + contentType;
  }
}
