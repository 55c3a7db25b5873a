package io.uiqa.input;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * The input types whose values are ordered. A position counts in the unit of their {@code step}.
 */
public enum Scale {
  NUMBER,
  DATE,
  MONTH,
  WEEK,
  TIME,
  DATE_TIME;

  private static final YearMonth FIRST_MONTH = YearMonth.of(1970, 1);
  private static final LocalDate FIRST_MONDAY = LocalDate.of(1969, 12, 29);

  public static Optional<Scale> of(String type) {
    return switch (type) {
      case "number", "range" -> Optional.of(NUMBER);
      case "date" -> Optional.of(DATE);
      case "month" -> Optional.of(MONTH);
      case "week" -> Optional.of(WEEK);
      case "time" -> Optional.of(TIME);
      case "datetime-local" -> Optional.of(DATE_TIME);
      default -> Optional.empty();
    };
  }

  public BigDecimal defaultStep() {
    return BigDecimal.valueOf(this == TIME || this == DATE_TIME ? 60 : 1);
  }

  /** Empty for what a browser would ignore too. */
  public Optional<BigDecimal> read(String text) {
    try {
      return switch (this) {
        case NUMBER ->
            Optional.of(text)
                .filter(number -> number.matches("-?\\d*\\.?\\d+([eE][-+]?\\d{1,2})?"))
                .map(BigDecimal::new);
        case DATE -> Optional.of(positionOf(LocalDate.parse(text).atStartOfDay()));
        case MONTH -> Optional.of(positionOf(YearMonth.parse(text).atDay(1).atStartOfDay()));
        case WEEK ->
            Optional.of(
                positionOf(
                    LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE).atStartOfDay()));
        case TIME -> Optional.of(positionOf(LocalTime.parse(text).atDate(LocalDate.EPOCH)));
        case DATE_TIME -> Optional.of(positionOf(LocalDateTime.parse(text.replace(' ', 'T'))));
      };
    } catch (DateTimeException malformed) {
      return Optional.empty();
    }
  }

  public BigDecimal positionOf(LocalDateTime moment) {
    return BigDecimal.valueOf(
        switch (this) {
          case NUMBER -> moment.getYear();
          case DATE -> moment.toLocalDate().toEpochDay();
          case MONTH -> FIRST_MONTH.until(YearMonth.from(moment), ChronoUnit.MONTHS);
          case WEEK -> Math.floorDiv(FIRST_MONDAY.until(moment, ChronoUnit.DAYS), 7);
          case TIME -> moment.toLocalTime().toSecondOfDay();
          case DATE_TIME -> moment.toEpochSecond(ZoneOffset.UTC);
        });
  }

  public String write(BigDecimal position) {
    long whole = position.longValue();
    return switch (this) {
      case NUMBER -> position.stripTrailingZeros().toPlainString();
      case DATE -> LocalDate.ofEpochDay(whole).toString();
      case MONTH -> FIRST_MONTH.plusMonths(whole).toString();
      case WEEK ->
          FIRST_MONDAY
              .plusWeeks(whole)
              .format(DateTimeFormatter.ISO_WEEK_DATE)
              .replaceFirst("-1$", "");
      case TIME -> LocalTime.MIDNIGHT.plusSeconds(whole).toString();
      case DATE_TIME -> LocalDateTime.ofEpochSecond(whole, 0, ZoneOffset.UTC).toString();
    };
  }
}
