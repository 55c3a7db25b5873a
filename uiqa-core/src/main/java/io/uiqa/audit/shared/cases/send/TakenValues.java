package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import java.util.List;
import java.util.Optional;

/** Sends again the values that an accepted request has just used, where uiqa keeps them unique. */
public final class TakenValues {
  private TakenValues() {}

  /** Most subjects take all of them at once. Only the others get a case for each field. */
  public static List<SentCase> of(CaseSender sender) {
    List<Slot> unique =
        sender.slots().stream()
            .filter(
                slot ->
                    slot.filled() && slot.isFresh() && !slot.shape().format().equals("password"))
            .filter(slot -> slot.pointer().toString().startsWith("/body/"))
            .filter(
                slot ->
                    sender.caseOf(slot, variant("")).filter(sender.channel()::carries).isPresent())
            .toList();
    Optional<SentCase> all =
        unique.isEmpty() || sender.subject().endpoint().reads()
            ? Optional.empty()
            : send(sender, unique);
    if (all.isEmpty() || all.get().isAccepted() || unique.size() == 1) {
      return all.stream().toList();
    }
    List<SentCase> each =
        unique.stream().flatMap(slot -> send(sender, List.of(slot)).stream()).toList();
    // A key may be made of several fields.
    return each.stream().allMatch(SentCase::isAccepted) ? List.of(all.get()) : each;
  }

  /** Empty where the request that was to use the values first is not accepted. */
  static Optional<SentCase> send(CaseSender sender, List<Slot> slots) {
    TestData data = sender.data();
    try (CaseSequence first = sender.sequence()) {
      JsonNode input = first.inputOf(sender.template(), RequestCase.VALID, data.takeTurns(1));
      SentCase holder = first.sendPatiently(input, RequestCase.VALID, Validity.VALID);
      List<Slot.Edit> same =
          slots.stream()
              .map(slot -> new Slot.Edit(slot.pointer(), input.at(slot.pointer())))
              .toList();
      boolean one = slots.size() == 1;
      RequestCase again =
          new RequestCase(
              Optional.of(slots.get(0)).filter(any -> one),
              variant(one ? "a value that is taken" : "values that are taken"),
              same,
              call -> call);
      try {
        return sender.channel().passes(holder.sent())
            ? Optional.of(sender.run(again).following(holder.steps()))
            : Optional.empty();
      } finally {
        holder.added().ifPresent(data.records()::delete);
      }
    }
  }

  private static Variant variant(String description) {
    return new Variant(Kind.TAKEN, Json.ABSENT, Validity.OPEN, description);
  }
}
