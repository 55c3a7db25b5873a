package io.uiqa.model.finding;

import io.uiqa.config.InvalidValue;
import io.uiqa.config.Log;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How much of the known views, and of the known forms and operations, must have been audited.
 *
 * @param share from 0 to 1. It is exact, so that 7 of 25 meet 28%
 */
public record MinCoverage(BigDecimal share) {
  public static final MinCoverage ANY = new MinCoverage(BigDecimal.ZERO);

  private static final Pattern SHARE = Pattern.compile("(\\d*\\.?\\d+)\\h*(%?)");

  static MinCoverage parse(String text) {
    Matcher parts = SHARE.matcher(text);
    if (parts.matches()) {
      BigDecimal share =
          new BigDecimal(parts.group(1)).movePointLeft(parts.group(2).isEmpty() ? 0 : 2);
      if (share.compareTo(BigDecimal.ONE) <= 0) {
        return new MinCoverage(share);
      }
    }
    throw new InvalidValue(
        "'%s' is not a share from 0%% to 100%%. Write it like 80%% or 0.8".formatted(text));
  }

  /** One sentence for each part of the app of which too little was audited. */
  List<String> shortfalls(AppCoverage coverage) {
    AppCoverage.Share inputs = coverage.forms().and(coverage.operations());
    if (share.signum() > 0 && coverage.views().known() + inputs.known() == 0) {
      return List.of("Nothing was audited, and minCoverage asks for %s.".formatted(percent()));
    }
    return Stream.of(
            shortfall(coverage.views(), "views"), shortfall(inputs, "forms and operations"))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> shortfall(AppCoverage.Share part, String name) {
    BigDecimal needed = share.multiply(BigDecimal.valueOf(part.known()));
    if (BigDecimal.valueOf(part.audited()).compareTo(needed) >= 0) {
      return Optional.empty();
    }
    return Optional.of(
        "%d%% of the known %s were audited (%d of %d), and minCoverage asks for %s. Not audited: %s."
            .formatted(
                100L * part.audited() / part.known(),
                name,
                part.audited(),
                part.known(),
                percent(),
                Log.some(part.missed(), 3)));
  }

  private String percent() {
    return share.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }
}
