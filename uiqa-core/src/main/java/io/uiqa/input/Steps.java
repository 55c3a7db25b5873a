package io.uiqa.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** The positions on a scale that a field takes: from a base in steps, between two bounds. */
record Steps(BigDecimal base, BigDecimal step, BigDecimal least, BigDecimal most) {
  private static final BigDecimal FAR = BigDecimal.TEN.pow(120);

  static Steps of(Scale scale, Field field) {
    Constraints rules = field.constraints();
    boolean slider = field.type().equals("range");
    Optional<BigDecimal> min = scale.read(rules.min());
    BigDecimal least = min.orElse(slider || scale == Scale.TIME ? BigDecimal.ZERO : FAR.negate());
    BigDecimal end = scale == Scale.TIME ? BigDecimal.valueOf(86_399) : FAR;
    BigDecimal most = scale.read(rules.max()).orElse(slider ? BigDecimal.valueOf(100) : end);
    BigDecimal step =
        Scale.NUMBER
            .read(rules.step())
            .filter(size -> size.signum() > 0)
            .orElse(scale.defaultStep());
    return new Steps(
        min.or(() -> scale.read(rules.initial())).orElse(BigDecimal.ZERO),
        step,
        least,
        // Times from 22:00 to 06:00 run over midnight.
        scale == Scale.TIME && most.compareTo(least) < 0 ? end : most);
  }

  /** Those after a position, or all when there are none. */
  Steps after(BigDecimal position) {
    return orAll(
        new Steps(base, step, least.max(snap(position, RoundingMode.FLOOR).add(step)), most));
  }

  /** Those before a position, or all when there are none. */
  Steps before(BigDecimal position) {
    return orAll(
        new Steps(
            base, step, least, most.min(snap(position, RoundingMode.CEILING).subtract(step))));
  }

  private Steps orAll(Steps fewer) {
    return fewer.isEmpty() ? this : fewer;
  }

  private boolean isEmpty() {
    return first().compareTo(last()) > 0;
  }

  private BigDecimal first() {
    return snap(least, RoundingMode.CEILING);
  }

  BigDecimal last() {
    return snap(most, RoundingMode.FLOOR);
  }

  /** The one nearest to a wish, moved on by some steps. Past the last, it counts backwards. */
  Optional<BigDecimal> near(BigDecimal wish, int moves) {
    if (isEmpty()) {
      return Optional.empty();
    }
    BigDecimal nearest = snap(wish, RoundingMode.CEILING).max(first()).min(last());
    BigDecimal distance = step.multiply(BigDecimal.valueOf(moves));
    BigDecimal onward = nearest.add(distance);
    return Optional.of(
        onward.compareTo(last()) <= 0 ? onward : last().subtract(distance).max(first()));
  }

  private BigDecimal snap(BigDecimal position, RoundingMode towards) {
    return position.subtract(base).divide(step, 0, towards).multiply(step).add(base);
  }
}
