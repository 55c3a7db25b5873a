package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.words.Words;
import io.uiqa.input.schema.Json;
import io.uiqa.model.network.Answer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;

/** Reads what answers say. */
public final class AnswerText {
  private static final int LONGEST_READ = 20_000;
  private static final int LONGEST_EXCERPT = 400;

  /** Members of an error that differ from one request to the next. */
  private static final Set<String> PASSING =
      Set.of(
          "timestamp",
          "time",
          "path",
          "instance",
          "traceid",
          "requestid",
          "id",
          "url",
          "trace",
          "stack");

  private AnswerText() {}

  /** Whether a text names a field, in any letter case and with any separators. */
  public static boolean names(String text, String field) {
    String start = StringUtils.left(text, LONGEST_READ);
    if (start.contains('"' + field + '"') || start.contains(field + " ")) {
      return !field.isEmpty();
    }
    List<String> words = Words.of(field);
    return !words.isEmpty() && Collections.indexOfSubList(Words.of(start), words) >= 0;
  }

  /** What tells one way of writing errors from another, such as "JSON with error, status". */
  public static String format(Answer answer) {
    if (answer.body().isBlank()) {
      return "an empty body";
    }
    if (answer.isHtml()) {
      return "HTML";
    }
    JsonNode json = Json.read(answer.body());
    if (json.isObject()) {
      return json.propertyStream()
          .map(entry -> StringUtils.left(entry.getKey(), 30))
          .sorted()
          .limit(8)
          .collect(Collectors.joining(", ", "JSON with ", ""));
    }
    return json.isArray() ? "a JSON list" : "plain text";
  }

  /** The first words of an error, without numbers, quotations and what changes by itself. */
  public static String gist(Submission sent, int words) {
    JsonNode json = Json.read(sent.said());
    String text = json.isContainerNode() ? textsOf(json) : plain(sent);
    String bare =
        StringUtils.left(text, 2000).replaceAll("\"[^\"]*\"|'[^']*'|\\S*(/|\\d|uiqa)\\S*", " ");
    return Words.of(bare).stream().limit(words).collect(Collectors.joining(" "));
  }

  private static String textsOf(JsonNode json) {
    if (json.isObject()) {
      return json.propertyStream()
          .filter(entry -> !PASSING.contains(entry.getKey().toLowerCase(Locale.ROOT)))
          .map(entry -> textsOf(entry.getValue()))
          .collect(Collectors.joining(" "));
    }
    return json.isArray()
        ? json.valueStream().map(AnswerText::textsOf).collect(Collectors.joining(" "))
        : json.asText();
  }

  private static String plain(Submission sent) {
    String start = StringUtils.left(sent.said(), LONGEST_READ);
    return StringUtils.normalizeSpace(
        start.stripLeading().startsWith("<") ? Jsoup.parse(start).text() : start);
  }

  /** The status and the start of what was said, on one line. */
  public static String excerpt(Submission sent) {
    String start = StringUtils.abbreviate(plain(sent), LONGEST_EXCERPT);
    return StringUtils.capitalize(sent.answer().outcome()) + (start.isEmpty() ? "" : ": " + start);
  }
}
