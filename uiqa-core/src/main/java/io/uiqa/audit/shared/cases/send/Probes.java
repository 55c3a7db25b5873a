package io.uiqa.audit.shared.cases.send;

import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import io.uiqa.input.schema.WrongValues;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The few cases that a form is most likely to refuse, and so to show what a refusal looks like. */
final class Probes {
  private static final int MOST = 4;
  private static final List<Kind> LIKELY =
      List.of(
          Kind.EMPTY,
          Kind.WRONG_TYPE,
          Kind.FORMAT,
          Kind.UNKNOWN_OPTION,
          Kind.PATTERN,
          Kind.OVERLONG);
  private static final Variant NONSENSE =
      new Variant(Kind.PATTERN, Json.text("uiqa ~!"), Validity.OPEN, "nonsense");

  private Probes() {}

  /** What the markup forbids comes first, and each kind once before any comes twice. */
  static List<RequestCase> of(CaseSender sender) {
    long turn = sender.data().takeTurns(1);
    Map<Kind, Integer> rounds = new EnumMap<>(Kind.class);
    return sender.slots().stream()
        .flatMap(
            slot ->
                Stream.concat(
                        WrongValues.of(slot, turn).stream(),
                        Stream.of(NONSENSE).filter(any -> slot.shape().is("string")))
                    .filter(variant -> LIKELY.contains(variant.kind()))
                    .flatMap(variant -> sender.caseOf(slot, variant).stream()))
        .sorted(
            Comparator.comparing(
                    (RequestCase one) -> one.variant().expectation() != Validity.INVALID)
                .thenComparing(one -> LIKELY.indexOf(one.kind())))
        .map(one -> Map.entry(rounds.merge(one.kind(), 1, Integer::sum), one))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .limit(MOST)
        .toList();
  }
}
