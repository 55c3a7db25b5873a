package io.uiqa.input.schema;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;

/** The numbers that a shape allows, in exact arithmetic. */
public final class Range {
  private final Shape shape;
  private final Optional<BigDecimal> multiple;
  private final BigDecimal step;

  public Range(Shape shape) {
    this.shape = shape;
    Optional<BigDecimal> declared = shape.number("multipleOf");
    this.multiple =
        shape.is("integer")
            ? Optional.of(Schema.commonMultiple(declared.orElse(BigDecimal.ONE), BigDecimal.ONE))
            : declared;
    int decimals =
        Stream.of("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum")
            .flatMap(keyword -> shape.number(keyword).stream())
            .mapToInt(limit -> limit.stripTrailingZeros().scale() + (isNarrow() ? 1 : 0))
            .max()
            .orElse(0);
    this.step = multiple.orElse(BigDecimal.ONE.movePointLeft(Math.max(2, decimals)));
  }

  /** Two exclusive limits may be only one of their own digits apart. */
  private boolean isNarrow() {
    return shape.has("exclusiveMinimum") && shape.has("exclusiveMaximum");
  }

  /** The declared one, or else the last digit that the limits have, and at most a hundredth. */
  BigDecimal step() {
    return step;
  }

  boolean allows(BigDecimal value) {
    return shape.number("minimum").filter(limit -> value.compareTo(limit) < 0).isEmpty()
        && shape.number("exclusiveMinimum").filter(limit -> value.compareTo(limit) <= 0).isEmpty()
        && shape.number("maximum").filter(limit -> value.compareTo(limit) > 0).isEmpty()
        && shape.number("exclusiveMaximum").filter(limit -> value.compareTo(limit) >= 0).isEmpty()
        && multiple.filter(size -> value.remainder(size).signum() != 0).isEmpty();
  }

  public Optional<BigDecimal> first() {
    return Stream.concat(
            shape.number("minimum").map(limit -> snap(limit, RoundingMode.CEILING)).stream(),
            shape.number("exclusiveMinimum").stream()
                .map(limit -> snap(limit, RoundingMode.FLOOR).add(step)))
        .max(BigDecimal::compareTo);
  }

  public Optional<BigDecimal> last() {
    return Stream.concat(
            shape.number("maximum").map(limit -> snap(limit, RoundingMode.FLOOR)).stream(),
            shape.number("exclusiveMaximum").stream()
                .map(limit -> snap(limit, RoundingMode.CEILING).subtract(step)))
        .min(BigDecimal::compareTo);
  }

  /** The allowed number that is closest to a wish. */
  public BigDecimal near(BigDecimal wish) {
    BigDecimal snapped = snap(wish, RoundingMode.CEILING);
    BigDecimal raised = first().map(snapped::max).orElse(snapped);
    return last().map(raised::min).orElse(raised);
  }

  Optional<BigDecimal> middle() {
    return first()
        .flatMap(least -> last().map(least::add))
        .map(sum -> near(sum.divide(BigDecimal.valueOf(2))));
  }

  /** Whether the number type that a server is likely to use tells this value from the next. */
  boolean isExact(BigDecimal value) {
    int digits = value.abs().add(step).stripTrailingZeros().precision();
    return shape.is("integer")
        ? value.toBigInteger().bitLength() < 64
        : digits <= (shape.format().equals("float") ? 6 : 15);
  }

  private BigDecimal snap(BigDecimal value, RoundingMode towards) {
    return value.divide(step, 0, towards).multiply(step);
  }
}
