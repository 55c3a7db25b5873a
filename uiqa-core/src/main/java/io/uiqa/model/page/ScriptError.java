package io.uiqa.model.page;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * What a page's script threw, rejected with, or logged as an error.
 *
 * @param message such as {@code TypeError: x is not a function}
 * @param script the URL of the script or page, or empty where the browser does not say
 * @param line counted from 1, as is the column
 */
public record ScriptError(String message, String script, int line, int column) {
  private static final int LONGEST_MESSAGE = 500;
  private static final Pattern FRAME =
      Pattern.compile("(?m)^ {4}at .*?(https?://\\S+?):(\\d{1,9}):(\\d{1,9})");

  /** Such as {@code /js/app.js:12:7}, without the origin and the query. Empty when unknown. */
  public String where() {
    return script.isEmpty() ? "" : "%s:%d:%d".formatted(path(), line, column);
  }

  /** That of the script. */
  public String path() {
    return script.replaceAll("^https?://[^/]*|[?#].*", "");
  }

  /** From the protocol's {@code ExceptionDetails}. */
  static ScriptError thrown(JsonNode details) {
    JsonNode exception = details.path("exception");
    String text = exception.isMissingNode() ? details.path("text").asText() : textOf(exception);
    // An error knows where it was made. The browser names the place that last threw it on.
    Optional<MatchResult> made = FRAME.matcher(text).results().findFirst();
    return made.map(
            frame ->
                new ScriptError(
                    messageOf(text),
                    frame.group(1),
                    Integer.parseInt(frame.group(2)),
                    Integer.parseInt(frame.group(3))))
        .orElseGet(() -> at(text, firstFrame(details).orElse(details)));
  }

  /** From the protocol's {@code Runtime.consoleAPICalled}. */
  static ScriptError logged(JsonNode call) {
    String text =
        call.path("args").valueStream().map(ScriptError::textOf).collect(Collectors.joining(" "));
    return at(text, firstFrame(call).orElse(call));
  }

  private static Optional<JsonNode> firstFrame(JsonNode details) {
    return details
        .at("/stackTrace/callFrames")
        .valueStream()
        .filter(frame -> frame.path("url").asText().startsWith("http"))
        .findFirst();
  }

  private static ScriptError at(String text, JsonNode place) {
    return new ScriptError(
        messageOf(text),
        place.path("url").asText(),
        place.path("lineNumber").asInt() + 1,
        place.path("columnNumber").asInt() + 1);
  }

  private static String textOf(JsonNode value) {
    return value
        .path("description")
        .asText(value.path("value").asText(value.path("type").asText()));
  }

  private static String messageOf(String text) {
    return StringUtils.abbreviate(
        StringUtils.normalizeSpace(StringUtils.substringBefore(text, "\n    at ")),
        LONGEST_MESSAGE);
  }
}
