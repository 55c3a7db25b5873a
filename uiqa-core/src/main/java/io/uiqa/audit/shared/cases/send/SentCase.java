package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import java.util.Optional;

/**
 * A case that was sent.
 *
 * @param expectation the case's own, if the validator agrees with it
 * @param before the record that an update was sent to, as it was
 * @param after the record as it was read back. Like {@code before}, it is absent when unknown
 * @param repeat the same case sent again, where that was done and gave another outcome or time
 */
public record SentCase(
    RequestCase tried,
    Validity expectation,
    JsonNode input,
    Submission sent,
    JsonNode before,
    JsonNode after,
    Optional<Submission> repeat) {

  /** One of which nothing was read back. */
  public static SentCase of(RequestCase tried, JsonNode input, Submission sent) {
    return new SentCase(
        tried,
        tried.variant().expectation(),
        input,
        sent,
        Json.ABSENT,
        Json.ABSENT,
        Optional.empty());
  }

  public Kind kind() {
    return tried.kind();
  }

  public String field() {
    return tried.field();
  }

  public boolean is(Reception outcome) {
    return sent.is(outcome);
  }

  public boolean is(Validity expected, Reception outcome) {
    return expectation == expected && sent.is(outcome);
  }

  SentCase repeated(Submission again) {
    return new SentCase(tried, expectation, input, sent, before, after, Optional.of(again));
  }

  /** How long its request is. */
  public int size() {
    return sent.call().body().length() + sent.call().url().toString().length();
  }
}
