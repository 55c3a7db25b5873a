package io.uiqa.audit.negative;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.negative.rule.NegativeEvidence.Race;
import io.uiqa.audit.shared.cases.send.AppRecord;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.CaseSequence;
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

  static List<Slot> uniqueIn(CaseSender sender) {
    return sender.slots().stream()
        .filter(slot -> sender.adds() && slot.shape().flag(Schema.UNIQUE))
        .toList();
  }

  /** Records that differ in all but one unique field. */
  static Race duplicates(CaseSender sender, Slot unique) {
    for (int round = 1; ; round++) {
      JsonNode value = Fresh.draw(unique.sample(), sender.data().takeTurns(1));
      RequestCase same =
          RequestCase.of(
              unique, new Variant(Kind.ORDINARY, value, Validity.OPEN, "the same value"));
      try (CaseSequence sequence = sender.sequence()) {
        List<SentCase> trials = atOnce(sender, sequence, same, RUNNERS);
        List<SentCase> accepted = trials.stream().filter(SentCase::isAccepted).toList();
        List<AppRecord> added = accepted.stream().flatMap(trial -> trial.added().stream()).toList();
        added.forEach(sender.data().records()::delete);
        // Without an id in the answers, only 201 says that each was a new record.
        long created =
            added.isEmpty()
                ? accepted.stream()
                    .filter(trial -> trial.status() == 201 || sender.subject().isForm())
                    .count()
                : added.stream().map(AppRecord::ids).distinct().count();
        if (created > 1 || round == ROUNDS) {
          return new Race(
              accepted.isEmpty() ? trials.get(0) : accepted.get(0), RUNNERS, (int) created);
        }
      }
    }
  }

  /** Two different updates of one version. Empty where an update does not move the version. */
  static Optional<Race> updates(CaseSender sender) {
    RequestCase update =
        RequestCase.whole(Kind.ORDINARY, Validity.OPEN, "two updates of one version", call -> call);
    try (CaseSequence sequence = sender.sequence()) {
      for (int round = 1; ; round++) {
        String before = sequence.version();
        List<SentCase> trials = atOnce(sender, sequence, update, 2);
        if (before.isEmpty()
            || before.equals(sequence.version())
            || trials.get(0).input().equals(trials.get(1).input())) {
          return Optional.empty();
        }
        long accepted = trials.stream().filter(SentCase::isAccepted).count();
        if (accepted > 1 || round == ROUNDS) {
          return Optional.of(new Race(trials.get(0), 2, (int) accepted));
        }
      }
    }
  }

  private static List<SentCase> atOnce(
      CaseSender sender, CaseSequence sequence, RequestCase tried, int count) {
    List<JsonNode> inputs =
        IntStream.range(0, count)
            .mapToObj(
                index -> sequence.inputOf(sender.template(), tried, sender.data().takeTurns(1)))
            .toList();
    Phaser start = new Phaser(count);
    return sender
        .data()
        .pacing()
        .atOnce(
            count,
            index -> {
              start.arriveAndAwaitAdvance();
              return sequence.send(inputs.get(index), tried);
            });
  }
}
