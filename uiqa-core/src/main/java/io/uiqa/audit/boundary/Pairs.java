package io.uiqa.audit.boundary;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Requests in which each limit of a field meets each limit of every other at least once. */
final class Pairs {
  private Pairs() {}

  /** Of the limits that passed on their own. A rule between two fields may refuse them together. */
  static List<RequestCase> of(List<SentCase> trials) {
    Map<String, List<RequestCase>> limits = new LinkedHashMap<>();
    for (SentCase trial : trials) {
      boolean atLimit =
          trial.variant().beyond() == 0 && trial.variant().limit().matches("m(in|ax)imum.*");
      boolean scalar =
          trial.value().isValueNode() && trial.hasSlot(slot -> slot.grafts().isEmpty());
      if (atLimit && scalar && trial.is(Validity.VALID, Reception.ACCEPTED)) {
        unused(trial)
            .ifPresent(limits.computeIfAbsent(trial.field(), none -> new ArrayList<>())::add);
      }
    }
    List<List<RequestCase>> fields =
        limits.values().stream().filter(cases -> !cases.isEmpty()).toList();
    return rows(fields.size()).stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(at -> fields.get(at).get(row.get(at) ? fields.get(at).size() - 1 : 0))
                    .toList())
        .distinct()
        .map(
            together ->
                RequestCase.whole(
                        Kind.PAIR, Validity.OPEN, "several fields at their limits", call -> call)
                    .after(together.stream().flatMap(one -> one.edits().stream()).toList()))
        .toList();
  }

  /** A value that has to be unique is taken by now, so each request needs another like it. */
  private static Optional<RequestCase> unused(SentCase trial) {
    Slot slot = trial.slot().orElseThrow();
    if (Json.held(slot.sample(), Fresh.class).isEmpty() || !trial.value().isTextual()) {
      return Optional.of(trial.tried());
    }
    return Optional.of(Fresh.renewing(trial.value()))
        .filter(JsonNode::isPojo)
        .map(fresh -> RequestCase.VALID.after(List.of(new Slot.Edit(slot.pointer(), fresh))));
  }

  /** Any two numbers differ in some bit, whose row and its opposite give the mixed pairs. */
  static List<List<Boolean>> rows(int fields) {
    List<List<Boolean>> rows = new ArrayList<>();
    for (int bit = 1; fields > 1 && bit < 2 * fields; bit *= 2) {
      for (boolean set : List.of(false, true)) {
        int mask = bit;
        rows.add(
            IntStream.range(0, fields).mapToObj(field -> ((field & mask) != 0) == set).toList());
      }
    }
    return rows;
  }
}
