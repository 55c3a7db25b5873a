package io.uiqa.audit.negative;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.negative.rule.NegativeEvidence.Race;
import io.uiqa.audit.shared.cases.send.AppRecord;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.CaseSequence;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Schema;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;

/** Sends at the same moment several requests of which only one may succeed. */
final class Races {
  private static final int ROUNDS = 3;
  private static final int RUNNERS = 5;

  private Races() {}

  static List<Slot> uniqueIn(CaseSender bench) {
    return bench.slots().stream()
        .filter(slot -> bench.adds() && slot.shape().flag(Schema.UNIQUE))
        .toList();
  }

  /** Records that differ in all but one unique field. */
  static Race duplicates(CaseSender bench, Slot unique) {
    for (int round = 1; ; round++) {
      JsonNode value = Fresh.draw(unique.sample(), bench.shop().takeTurns(1));
      RequestCase same =
          RequestCase.of(
              unique, new Variant(Kind.ORDINARY, value, Validity.OPEN, "the same value"));
      try (CaseSequence lane = bench.lane()) {
        List<SentCase> trials = atOnce(bench, lane, same, RUNNERS);
        List<SentCase> accepted =
            trials.stream().filter(trial -> trial.is(Reception.ACCEPTED)).toList();
        List<AppRecord> added =
            accepted.stream()
                .flatMap(trial -> lane.addedBy(trial.input(), trial.sent(), Kind.ORDINARY).stream())
                .distinct()
                .toList();
        added.forEach(bench.shop().records()::delete);
        // Without an id in the answers, only 201 says that each was a new record.
        long created =
            added.isEmpty()
                ? accepted.stream()
                    .filter(trial -> trial.sent().status() == 201 || bench.subject().isForm())
                    .count()
                : added.size();
        if (created > 1 || round == ROUNDS) {
          return new Race(
              accepted.isEmpty() ? trials.get(0) : accepted.get(0), RUNNERS, (int) created);
        }
      }
    }
  }

  /** Two different updates of one version. Empty where an update does not move the version. */
  static Optional<Race> updates(CaseSender bench) {
    RequestCase update =
        RequestCase.whole(Kind.ORDINARY, Validity.OPEN, "two updates of one version", call -> call);
    try (CaseSequence lane = bench.lane()) {
      for (int round = 1; ; round++) {
        String before = lane.version();
        List<SentCase> trials = atOnce(bench, lane, update, 2);
        if (before.isEmpty()
            || before.equals(lane.version())
            || trials.get(0).input().equals(trials.get(1).input())) {
          return Optional.empty();
        }
        long accepted = trials.stream().filter(trial -> trial.is(Reception.ACCEPTED)).count();
        if (accepted > 1 || round == ROUNDS) {
          return Optional.of(new Race(trials.get(0), 2, (int) accepted));
        }
      }
    }
  }

  private static List<SentCase> atOnce(
      CaseSender bench, CaseSequence lane, RequestCase tried, int count) {
    List<JsonNode> inputs =
        IntStream.range(0, count)
            .mapToObj(index -> lane.inputOf(bench.template(), tried, bench.shop().takeTurns(1)))
            .toList();
    SentCase[] trials = new SentCase[count];
    Phaser start = new Phaser(count);
    bench
        .shop()
        .atOnce(
            count,
            index -> {
              start.arriveAndAwaitAdvance();
              trials[index] =
                  SentCase.of(tried, inputs.get(index), lane.send(inputs.get(index), tried));
            });
    return List.of(trials);
  }
}
