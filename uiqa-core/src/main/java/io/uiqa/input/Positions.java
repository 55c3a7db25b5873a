package io.uiqa.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;

/** Makes up numbers, dates and times. */
final class Positions {
  /** Attempts go round so many values, which keeps a quantity small and a date near. */
  private static final int VARIANTS = 3;

  private final Meanings meanings;
  private final LocalDate today;

  Positions(Meanings meanings, LocalDate today) {
    this.meanings = meanings;
    this.today = today;
  }

  Optional<String> valueFor(Field field, Scale scale, Steps steps, int attempt) {
    BigDecimal wish = scale == Scale.NUMBER ? numberFor(field) : scale.positionOf(momentFor(field));
    return steps.near(wish, Math.floorMod(attempt, VARIANTS)).map(scale::write);
  }

  /** For a text field whose placeholder or label asks for a date. */
  Optional<String> writtenDateFor(Field field, int attempt) {
    LocalDate date = momentFor(field).toLocalDate().plusDays(Math.floorMod(attempt, VARIANTS));
    Meaning meaning = meanings.of(field);
    return Texts.dateLike(
            field.clues().placeholder(), meaning.is("card expiry") ? date.plusYears(2) : date)
        .or(
            () ->
                Optional.of(date.toString())
                    .filter(iso -> meaning.is("date") || meaning.is("birth")))
        .filter(Texts.takenBy(field));
  }

  private BigDecimal numberFor(Field field) {
    Meaning meaning = meanings.of(field);
    if (meaning.is("year")) {
      return BigDecimal.valueOf(meanings.hints(field, "birth") ? 1990 : today.getYear());
    }
    return meaning.samples().stream()
        .flatMap(sample -> Scale.NUMBER.read(Texts.variant(sample, 0)).stream())
        .findFirst()
        .orElse(BigDecimal.ONE);
  }

  /** A Tuesday morning at least a week ahead suits most bookings. */
  private LocalDateTime momentFor(Field field) {
    if (meanings.of(field).is("birth")) {
      return LocalDateTime.of(1990, 5, 17, 10, 0);
    }
    LocalDateTime start = today.plusDays(16 - today.getDayOfWeek().getValue()).atTime(10, 0);
    return meanings.hints(field, "end") ? start.plusWeeks(1).plusHours(1) : start;
  }
}
