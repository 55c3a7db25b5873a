package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import io.uiqa.model.network.Answer;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A case that was sent.
 *
 * @param expectation the case's own, if the validator agrees with it
 * @param steps the requests that created the records that it needs, and then its own
 * @param added the record that it has added, if that can be told
 * @param before the record that an update was sent to, as it was
 * @param after the record as it was read back. Like {@code before}, it is absent when unknown
 * @param repeat the same case sent again, where that was done and gave another outcome or time
 */
public record SentCase(
    RequestCase tried,
    Validity expectation,
    JsonNode input,
    Submission sent,
    List<Step> steps,
    Optional<AppRecord> added,
    JsonNode before,
    JsonNode after,
    Optional<Submission> repeat) {

  public Kind kind() {
    return tried.kind();
  }

  public String field() {
    return tried.field();
  }

  public Optional<Slot> slot() {
    return tried.slot();
  }

  /** Whether it varies one field, and that is such a one. */
  public boolean hasSlot(Predicate<Slot> such) {
    return slot().filter(such).isPresent();
  }

  public Variant variant() {
    return tried.variant();
  }

  public JsonNode value() {
    return variant().value();
  }

  public boolean isAtLimit() {
    return variant().beyond() == 0 && !variant().limit().isEmpty();
  }

  public String describe() {
    return tried.describe();
  }

  public Answer answer() {
    return sent.answer();
  }

  public int status() {
    return sent.status();
  }

  public boolean isAccepted() {
    return sent.is(Reception.ACCEPTED);
  }

  public boolean isRefused() {
    return sent.is(Reception.REFUSED);
  }

  public boolean isBroken() {
    return sent.is(Reception.BROKE);
  }

  public boolean is(Reception outcome) {
    return sent.is(outcome);
  }

  public boolean is(Validity expected, Reception outcome) {
    return expectation == expected && sent.is(outcome);
  }

  public SentCase readBack(JsonNode was, JsonNode is) {
    return new SentCase(tried, expectation, input, sent, steps, added, was, is, repeat);
  }

  /** The same, after the steps that created a further record. */
  public SentCase needing(AppRecord other) {
    List<Step> all = Stream.concat(other.steps().stream(), steps.stream()).distinct().toList();
    return new SentCase(tried, expectation, input, sent, all, added, before, after, repeat);
  }

  SentCase repeated(Submission again) {
    return new SentCase(
        tried, expectation, input, sent, steps, added, before, after, Optional.of(again));
  }

  /** How long its request is. */
  public int size() {
    return sent.call().body().length() + sent.call().url().toString().length();
  }
}
