package io.uiqa.audit.boundary;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.boundary.rule.BoundaryEvidence.Burst;
import io.uiqa.audit.shared.cases.send.AppRecord;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.CaseSequence;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.config.DeclaredEndpoint.RateLimit;
import io.uiqa.config.Threads;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Counts how many requests an operation serves in one window of its declared rate limit. */
final class RateBursts {
  private static final Duration LONGEST_WINDOW = Duration.ofMinutes(2);

  /** Measuring takes up to four windows, during which no other audit runs. */
  private static final int WINDOWS_IN_A_BUDGET = 10;

  private static final int THROTTLED = 429;

  /** An ordinary case would have its record read back, which the limiter might count. */
  private static final RequestCase COUNTED =
      RequestCase.whole(Kind.PAIR, Validity.VALID, RequestCase.VALID.describe(), call -> call);

  private final CaseSender sender;
  private final CaseSequence sequence;
  private final RateLimit limit;
  private final List<AppRecord> added = new ArrayList<>();

  private RateBursts(CaseSender sender, CaseSequence sequence, RateLimit limit) {
    this.sender = sender;
    this.sequence = sequence;
    this.limit = limit;
  }

  /**
   * @param gaps is told why a declared limit could not be measured
   */
  static Optional<Burst> send(CaseSender sender, Optional<Duration> budget, Consumer<String> gaps) {
    Optional<RateLimit> limit = sender.subject().endpoint().terms().rateLimit();
    if (limit.isEmpty()) {
      return Optional.empty();
    }
    if (limit.get().window().compareTo(LONGEST_WINDOW) > 0) {
      gaps.accept("Its rate limit has a window of over 2 minutes, which is too long to wait for");
      return Optional.empty();
    }
    if (budget
        .filter(all -> limit.get().window().multipliedBy(WINDOWS_IN_A_BUDGET).compareTo(all) > 0)
        .isPresent()) {
      gaps.accept("Its rate limit has a window that is too long to wait for within timeBudget");
      return Optional.empty();
    }
    try (CaseSequence sequence = sender.sequence()) {
      sequence.target();
      RateBursts bursts = new RateBursts(sender, sequence, limit.get());
      Optional<Burst> burst = bursts.measure();
      bursts.added.forEach(sender.data().records()::delete);
      if (burst.isEmpty()) {
        gaps.accept(
            "Its rate limit could not be measured, since its window moved on during each try");
      }
      return burst;
    }
  }

  /** A fixed window may end in the middle of a burst, so a wrong count has to come twice. */
  private Optional<Burst> measure() {
    Optional<Burst> earlier = Optional.empty();
    for (int round = 0; round < 3; round++) {
      Optional<Burst> burst = burst();
      int served = burst.map(Burst::served).orElse(-1);
      if (burst.isPresent()
          && (served == limit.requests()
              || earlier.filter(other -> other.served() == served).isPresent())) {
        rest();
        return burst;
      }
      earlier = burst;
    }
    return Optional.empty();
  }

  private Optional<Burst> burst() {
    rest();
    long start = System.nanoTime();
    int served = 0;
    SentCase last = sendOne();
    while (last.status() != THROTTLED && ++served < 2 * limit.requests() + 2) {
      last = sendOne();
    }
    // A bucket that refills as it goes rightly serves more during a slow burst.
    double refilled =
        (System.nanoTime() - start) / (double) limit.window().toNanos() * limit.requests();
    return served > limit.requests() && served - limit.requests() <= refilled
        ? Optional.empty()
        : Optional.of(new Burst(last, limit, served, last.status() == THROTTLED));
  }

  private SentCase sendOne() {
    JsonNode input =
        sequence.inputOf(sender.template(), RequestCase.VALID, sender.data().takeTurns(1));
    SentCase trial = sequence.send(input, COUNTED);
    trial.added().ifPresent(added::add);
    return trial;
  }

  private void rest() {
    Threads.pause(limit.window().multipliedBy(11).dividedBy(10));
  }
}
