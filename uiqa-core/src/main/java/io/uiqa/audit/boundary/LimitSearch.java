package io.uiqa.audit.boundary;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.boundary.rule.Survey.HiddenLimit;
import io.uiqa.audit.shared.probe.Bench;
import io.uiqa.audit.shared.probe.Confirmation;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.input.schema.Expectation;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Lengths;
import io.uiqa.input.schema.Limits;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Variant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Halves the distance between a value that passes and one that breaks, until they are neighbours.
 */
final class LimitSearch {
  /** Beyond this a double has gaps, and a difference could overflow. */
  private static final long FARTHEST = 1L << 54;

  private final Bench bench;
  private final Confirmation confirmation;
  private final Slot slot;
  private final List<Trial> trials;
  private final boolean lengths;

  private LimitSearch(Bench bench, Confirmation confirmation, Slot slot, List<Trial> all) {
    this.confirmation = confirmation;
    this.bench = bench;
    this.slot = slot;
    this.lengths = slot.shape().is("string");
    this.trials =
        all.stream()
            .filter(trial -> trial.field().equals(slot.name()) && isMeasurable(trial))
            .toList();
  }

  static List<HiddenLimit> in(Bench bench, Confirmation confirmation, List<Trial> trials) {
    List<HiddenLimit> found = new ArrayList<>();
    trials.stream()
        .filter(trial -> trial.is(Outcome.BROKE) && trial.sent().status() > 0)
        .flatMap(trial -> trial.tried().slot().stream())
        .distinct()
        .map(slot -> new LimitSearch(bench, confirmation, slot, trials))
        .forEach(
            search ->
                List.of(1, -1)
                    .forEach(direction -> search.towards(direction).ifPresent(found::add)));
    return found;
  }

  private boolean isMeasurable(Trial trial) {
    JsonNode value = trial.tried().variant().value();
    return trial.expectation() != Expectation.INVALID
        && (lengths
            ? trial.kind() == Kind.LENGTH
            : value.isIntegralNumber()
                && Math.abs(value.doubleValue()) < FARTHEST
                && !slot.shape().has("multipleOf"));
  }

  private long measure(JsonNode value) {
    return lengths ? value.asText().length() : value.asLong();
  }

  private long measure(Trial trial) {
    return measure(trial.tried().variant().value());
  }

  /** A limit has nothing that passes beyond it. */
  private Optional<HiddenLimit> towards(int direction) {
    long usual = measure(Fresh.draw(slot.sample(), 0));
    List<Trial> outward =
        trials.stream()
            .filter(trial -> direction * (measure(trial) - usual) > 0)
            .sorted(Comparator.comparing(trial -> direction * measure(trial)))
            .toList();
    int sound = (int) outward.stream().takeWhile(trial -> !trial.is(Outcome.BROKE)).count();
    if (sound == outward.size()
        || outward.stream().skip(sound).anyMatch(trial -> trial.is(Outcome.ACCEPTED))) {
      return Optional.empty();
    }
    long good = sound == 0 ? usual : measure(outward.get(sound - 1));
    Trial broken = outward.get(sound);
    boolean passes =
        sound == 0
            ? slot.filled() || send(usual).filter(trial -> trial.is(Outcome.ACCEPTED)).isPresent()
            : outward.get(sound - 1).is(Outcome.ACCEPTED);
    // The end of 32 bits is a parser's limit, which its own case names.
    if (!passes || good == Integer.MAX_VALUE || measure(broken) < Integer.MIN_VALUE) {
      return Optional.empty();
    }
    while (Math.abs(measure(broken) - good) > 1) {
      long middle = good + (measure(broken) - good) / 2;
      Optional<Trial> trial =
          send(middle).filter(one -> one.is(Outcome.BROKE) || one.is(Outcome.ACCEPTED));
      if (trial.isEmpty()) {
        return Optional.empty();
      }
      if (trial.get().is(Outcome.BROKE)) {
        broken = trial.get();
      } else {
        good = middle;
      }
    }
    if (lengths && direction > 0 && breaksSyntax(broken)) {
      return Optional.empty();
    }
    return Optional.of(
        new HiddenLimit(confirmation.smallest(broken).orElse(broken), words(good), direction > 0));
  }

  /** A text that still breaks without its first character was not too long, but malformed. */
  private boolean breaksSyntax(Trial broken) {
    String text = broken.tried().variant().value().asText();
    Variant shorter =
        new Variant(
            Kind.LENGTH,
            Json.text(StringUtils.substring(text, 1)),
            Expectation.OPEN,
            words(text.length() - 1));
    return bench
        .caseOf(slot, shorter)
        .map(bench::run)
        .filter(one -> one.is(Outcome.BROKE))
        .isPresent();
  }

  private String words(long measure) {
    return lengths ? Limits.characters((int) measure) : Long.toString(measure);
  }

  private Optional<Trial> send(long measure) {
    Optional<JsonNode> value =
        lengths
            ? new Lengths(
                    slot.shape(), Fresh.draw(slot.sample(), bench.shop().takeTurns(1)).asText())
                .sound((int) measure)
                .map(Json::text)
            : Optional.of(Json.number(BigDecimal.valueOf(measure)));
    return value
        .flatMap(
            known ->
                bench.caseOf(
                    slot,
                    new Variant(
                        lengths ? Kind.LENGTH : Kind.NUMBER,
                        known,
                        Expectation.OPEN,
                        words(measure))))
        .map(bench::run);
  }
}
