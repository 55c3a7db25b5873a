package io.uiqa.audit.shared.probe;

import io.uiqa.input.schema.Expectation;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Variant;
import io.uiqa.model.network.Call;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One change to the valid request.
 *
 * @param slot empty when it concerns no single field
 * @param edits what it does to the input
 * @param tamper what it then does to the request
 */
public record Case(
    Optional<Slot> slot, Variant variant, List<Slot.Edit> edits, UnaryOperator<Call> tamper) {
  /** No change at all. */
  public static final Case VALID =
      whole(Kind.ORDINARY, Expectation.VALID, "a valid request", call -> call);

  public static Case of(Slot slot, Variant variant) {
    Slot.Edit edit = new Slot.Edit(slot.pointer(), variant.value());
    return new Case(
        Optional.of(slot),
        variant,
        Stream.concat(slot.grafts().stream(), Stream.of(edit)).toList(),
        call -> call);
  }

  public static Case whole(
      Kind kind, Expectation expectation, String description, UnaryOperator<Call> tamper) {
    return new Case(
        Optional.empty(),
        new Variant(kind, Json.ABSENT, expectation, description),
        List.of(),
        tamper);
  }

  /** A copy that makes other edits first. */
  public Case after(List<Slot.Edit> first) {
    return new Case(slot, variant, Stream.concat(first.stream(), edits.stream()).toList(), tamper);
  }

  public Kind kind() {
    return variant.kind();
  }

  /** Empty when it concerns no single field. */
  public String field() {
    return slot.map(Slot::name).orElse("");
  }

  /** Such as "121, one above the maximum of 120, for age". */
  public String describe() {
    String words = variant.description();
    return slot.map(known -> words + (words.contains(", ") ? ", for " : " for ") + known.name())
        .orElse(words);
  }
}
