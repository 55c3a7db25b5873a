package io.uiqa.audit.shared.cases.send;

import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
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
public record RequestCase(
    Optional<Slot> slot, Variant variant, List<Slot.Edit> edits, UnaryOperator<Call> tamper) {
  /** No change at all. */
  public static final RequestCase VALID =
      whole(Kind.ORDINARY, Validity.VALID, "a valid request", call -> call);

  public static RequestCase of(Slot slot, Variant variant) {
    Slot.Edit edit = new Slot.Edit(slot.pointer(), variant.value());
    return new RequestCase(
        Optional.of(slot),
        variant,
        Stream.concat(slot.grafts().stream(), Stream.of(edit)).toList(),
        call -> call);
  }

  public static RequestCase whole(
      Kind kind, Validity expectation, String description, UnaryOperator<Call> tamper) {
    return new RequestCase(
        Optional.empty(),
        new Variant(kind, Json.ABSENT, expectation, description),
        List.of(),
        tamper);
  }

  /** A copy that makes other edits first. */
  public RequestCase after(List<Slot.Edit> first) {
    return new RequestCase(
        slot, variant, Stream.concat(first.stream(), edits.stream()).toList(), tamper);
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
