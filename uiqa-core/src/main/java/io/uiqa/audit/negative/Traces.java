package io.uiqa.audit.negative;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.endpoint.Endpoint;
import io.uiqa.audit.shared.endpoint.Part;
import io.uiqa.audit.shared.probe.Bench;
import io.uiqa.audit.shared.probe.Case;
import io.uiqa.audit.shared.probe.Item;
import io.uiqa.audit.shared.probe.Lane;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Records;
import io.uiqa.audit.shared.probe.Sent;
import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.input.schema.Expectation;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Slot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Looks for what requests have left behind where they should have left nothing. */
final class Traces {
  private Traces() {}

  /** The refused requests whose own tags are in the list of records. */
  static List<Trial> listed(Bench bench, List<Trial> trials) {
    Endpoint endpoint = bench.subject().endpoint();
    if (!bench.adds()) {
      return List.of();
    }
    List<JsonNode> parents =
        endpoint.variables().stream().map(bench.valid().input().path(Part.PATH)::path).toList();
    Set<String> tags =
        Set.copyOf(Fresh.tagsIn(bench.shop().records().list(endpoint.route(), parents).toString()));
    return trials.stream()
        .filter(
            trial ->
                !tags.isEmpty()
                    && trial.is(Outcome.REFUSED)
                    && trial.sent().status() > 0
                    && trial.kind() != Kind.OVERSIZED)
        .filter(
            trial -> {
              // The values of one field's cases share a tag, and some of them were accepted.
              List<String> shared = Fresh.tagsIn(trial.tried().variant().value().toString());
              return Fresh.tagsIn(trial.input().toString()).stream()
                  .anyMatch(tag -> tags.contains(tag) && !shared.contains(tag));
            })
        .toList();
  }

  /** Sends a read-only id that names another record of uiqa's, and reads that before and after. */
  static Optional<Trial> overwrite(Bench bench) {
    Endpoint endpoint = bench.subject().endpoint();
    Optional<String> id =
        endpoint.body().filter(Part::isJson).stream()
            .flatMap(body -> body.schema().shape().properties().entrySet().stream())
            .filter(
                property ->
                    Names.isIdentity(property.getKey())
                        && property.getValue().shape().flag("readOnly"))
            .map(Map.Entry::getKey)
            .findFirst();
    Records records = bench.shop().records();
    Optional<Item> other =
        id.filter(any -> bench.adds() || endpoint.updates())
            .flatMap(any -> records.create(bench.subject().resource()))
            .filter(Item::own);
    if (other.isEmpty()) {
      return Optional.empty();
    }
    Case naming =
        Case.whole(
                Kind.ORDINARY,
                Expectation.OPEN,
                "the read-only " + id.orElseThrow() + " of another record",
                call -> call)
            .after(
                List.of(
                    new Slot.Edit(
                        JsonPointer.compile("/body").appendProperty(id.orElseThrow()),
                        other.get().id())));
    try (Lane lane = bench.lane()) {
      JsonNode before = records.read(other.get());
      JsonNode input = lane.inputOf(bench.template(), naming, bench.shop().takeTurns(1));
      Sent sent = lane.send(input, naming);
      JsonNode after = before.isObject() ? records.read(other.get()) : Json.ABSENT;
      if (bench.adds()) {
        lane.addedBy(input, sent, Kind.ORDINARY)
            .filter(added -> !added.ids().equals(other.get().ids()))
            .ifPresent(records::delete);
      }
      records.delete(other.get());
      return Optional.of(
          new Trial(naming, Expectation.OPEN, input, sent, before, after, Optional.empty()));
    }
  }
}
