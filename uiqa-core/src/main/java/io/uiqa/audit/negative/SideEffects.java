package io.uiqa.audit.negative;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.audit.shared.cases.send.AppRecord;
import io.uiqa.audit.shared.cases.send.AppRecords;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.CaseSequence;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Looks for what requests have left behind where they should have left nothing. */
final class SideEffects {
  private SideEffects() {}

  /** The refused requests whose own tags are in the list of records. */
  static List<SentCase> listed(CaseSender sender, List<SentCase> trials) {
    Endpoint endpoint = sender.subject().endpoint();
    if (!sender.adds()) {
      return List.of();
    }
    List<JsonNode> parents =
        endpoint.variables().stream()
            .map(sender.valid().input().path(RequestPart.PATH)::path)
            .toList();
    Set<String> tags =
        Set.copyOf(
            Fresh.tagsIn(sender.data().records().list(endpoint.route(), parents).toString()));
    return trials.stream()
        .filter(
            trial ->
                !tags.isEmpty()
                    && trial.isRefused()
                    && trial.status() > 0
                    && trial.kind() != Kind.OVERSIZED
                    && trial.kind() != Kind.TAKEN)
        .filter(
            trial -> {
              // The values of one field's cases share a tag, and some of them were accepted.
              List<String> shared = Fresh.tagsIn(trial.value().toString());
              return Fresh.tagsIn(trial.input().toString()).stream()
                  .anyMatch(tag -> tags.contains(tag) && !shared.contains(tag));
            })
        .toList();
  }

  /** Sends a read-only id that names another record of uiqa's, and reads that before and after. */
  static Optional<SentCase> overwrite(CaseSender sender) {
    Endpoint endpoint = sender.subject().endpoint();
    Optional<String> id =
        endpoint.body().filter(RequestPart::isJson).stream()
            .flatMap(body -> body.schema().shape().properties().entrySet().stream())
            .filter(
                property ->
                    Names.isIdentity(property.getKey())
                        && property.getValue().shape().flag("readOnly"))
            .map(Map.Entry::getKey)
            .findFirst();
    AppRecords records = sender.data().records();
    Optional<AppRecord> other =
        id.filter(any -> sender.adds() || endpoint.updates())
            .flatMap(any -> records.create(sender.subject().resource()))
            .filter(AppRecord::own);
    if (other.isEmpty()) {
      return Optional.empty();
    }
    JsonPointer at = JsonPointer.compile("/body").appendProperty(id.orElseThrow());
    String words = "the read-only " + id.orElseThrow() + " of another record";
    RequestCase naming =
        RequestCase.whole(Kind.ORDINARY, Validity.OPEN, words, call -> call)
            .after(List.of(new Slot.Edit(at, other.get().id())));
    try (CaseSequence sequence = sender.sequence()) {
      JsonNode before = records.read(other.get());
      JsonNode input = sequence.inputOf(sender.template(), naming, sender.data().takeTurns(1));
      SentCase trial = sequence.send(input, naming);
      JsonNode after = before.isObject() ? records.read(other.get()) : Json.ABSENT;
      trial
          .added()
          .filter(added -> !added.ids().equals(other.get().ids()))
          .ifPresent(records::delete);
      records.delete(other.get());
      return Optional.of(trial.readBack(before, after).needing(other.get()));
    }
  }
}
