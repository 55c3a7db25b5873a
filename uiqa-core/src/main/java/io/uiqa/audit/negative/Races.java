package io.uiqa.audit.negative;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.negative.rule.Dossier.Race;
import io.uiqa.audit.shared.probe.Bench;
import io.uiqa.audit.shared.probe.Case;
import io.uiqa.audit.shared.probe.Item;
import io.uiqa.audit.shared.probe.Lane;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.input.schema.Expectation;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Schema;
import io.uiqa.input.schema.Slot;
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

  static List<Slot> uniqueIn(Bench bench) {
    return bench.slots().stream()
        .filter(slot -> bench.adds() && slot.shape().flag(Schema.UNIQUE))
        .toList();
  }

  /** Records that differ in all but one unique field. */
  static Race duplicates(Bench bench, Slot unique) {
    for (int round = 1; ; round++) {
      JsonNode value = Fresh.draw(unique.sample(), bench.shop().takeTurns(1));
      Case same =
          Case.of(unique, new Variant(Kind.ORDINARY, value, Expectation.OPEN, "the same value"));
      try (Lane lane = bench.lane()) {
        List<Trial> trials = atOnce(bench, lane, same, RUNNERS);
        List<Trial> accepted = trials.stream().filter(trial -> trial.is(Outcome.ACCEPTED)).toList();
        List<Item> added =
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
  static Optional<Race> updates(Bench bench) {
    Case update =
        Case.whole(Kind.ORDINARY, Expectation.OPEN, "two updates of one version", call -> call);
    try (Lane lane = bench.lane()) {
      for (int round = 1; ; round++) {
        String before = lane.version();
        List<Trial> trials = atOnce(bench, lane, update, 2);
        if (before.isEmpty()
            || before.equals(lane.version())
            || trials.get(0).input().equals(trials.get(1).input())) {
          return Optional.empty();
        }
        long accepted = trials.stream().filter(trial -> trial.is(Outcome.ACCEPTED)).count();
        if (accepted > 1 || round == ROUNDS) {
          return Optional.of(new Race(trials.get(0), 2, (int) accepted));
        }
      }
    }
  }

  private static List<Trial> atOnce(Bench bench, Lane lane, Case tried, int count) {
    List<JsonNode> inputs =
        IntStream.range(0, count)
            .mapToObj(index -> lane.inputOf(bench.template(), tried, bench.shop().takeTurns(1)))
            .toList();
    Trial[] trials = new Trial[count];
    Phaser start = new Phaser(count);
    bench
        .shop()
        .atOnce(
            count,
            index -> {
              start.arriveAndAwaitAdvance();
              trials[index] =
                  Trial.of(tried, inputs.get(index), lane.send(inputs.get(index), tried));
            });
    return List.of(trials);
  }
}
