package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Json;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A request and its answer.
 *
 * @param said the answer's own words: an API's body, or the messages on a page
 * @param page the HTML that a browser would end on, or empty
 */
public record Submission(Call call, Answer answer, Reception outcome, String said, String page) {
  private static final int OVERSIZED = 200_000;
  private static final Pattern CONFLICT =
      Pattern.compile(
          "(?i)already|duplicate|\\btaken\\b|\\bin use\\b|be unique|unique (index|constraint)");

  /** As an API means its answer. */
  public static Submission of(Call call, Answer answer) {
    return new Submission(
        call, answer, outcomeOf(call, answer), answer.body(), answer.isHtml() ? answer.body() : "");
  }

  private static Reception outcomeOf(Call call, Answer answer) {
    return switch (answer.fate()) {
      case NOT_SENT -> Reception.UNCLEAR;
      case UNREACHABLE -> Reception.BROKE;
      case DROPPED, TIMED_OUT ->
          call.body().length() > OVERSIZED ? Reception.REFUSED : Reception.BROKE;
      case ANSWERED -> {
        if (isThrottled(answer) || answer.status() / 100 == 3) {
          yield Reception.UNCLEAR;
        }
        if (answer.status() >= 500) {
          yield Reception.BROKE;
        }
        yield answer.isSuccess() && !reportsFailure(call, answer)
            ? Reception.ACCEPTED
            : Reception.REFUSED;
      }
    };
  }

  static boolean isThrottled(Answer answer) {
    return answer.status() == 429
        || (answer.status() == 503 && !answer.header("retry-after").isEmpty());
  }

  /** Some APIs answer 200 whatever happened, and say the rest in the body. */
  private static boolean reportsFailure(Call call, Answer answer) {
    String body = answer.body();
    if (!body.contains("false") && !body.contains("rror") && !body.contains("fail")) {
      return false;
    }
    JsonNode json = Json.read(body);
    return !json.has("id")
        && json.propertyStream()
            .filter(entry -> !call.body().contains('"' + entry.getKey() + '"'))
            .anyMatch(
                entry -> isFailure(entry.getKey().toLowerCase(Locale.ROOT), entry.getValue()));
  }

  private static boolean isFailure(String key, JsonNode value) {
    return switch (key) {
      case "ok", "success", "valid" -> value.isBoolean() && !value.asBoolean();
      case "status", "result" -> List.of("error", "fail", "failure").contains(value.asText());
      case "error", "errors" ->
          value.isContainerNode()
              ? !value.isEmpty()
              : value.isTextual()
                  ? !value.asText().isEmpty()
                  : value.isBoolean() && value.asBoolean();
      default -> false;
    };
  }

  /** The same, read otherwise. */
  public Submission as(Reception other) {
    return new Submission(call, answer, other, said, page);
  }

  public boolean isAccepted() {
    return is(Reception.ACCEPTED);
  }

  public boolean isRefused() {
    return is(Reception.REFUSED);
  }

  public boolean isBroken() {
    return is(Reception.BROKE);
  }

  public boolean is(Reception other) {
    return outcome == other;
  }

  public int status() {
    return answer.status();
  }

  /** Whether it was turned down because such a record exists. */
  public boolean isConflict() {
    return outcome != Reception.ACCEPTED && (status() == 409 || CONFLICT.matcher(said).find());
  }
}
