package io.uiqa.input.schema;

import io.uiqa.input.Scale;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The dates and times that a shape allows, and those at which calendars and clocks break. */
public final class Moments {
  public static final String EARLIEST = "formatMinimum";
  public static final String LATEST = "formatMaximum";

  /** Those of HTML are named after their input types, and have no zone. */
  private static final Map<String, Scale> SCALES =
      Map.of(
          "date", Scale.DATE,
          "date-time", Scale.DATE_TIME,
          "time", Scale.TIME,
          "html-datetime-local", Scale.DATE_TIME,
          "html-time", Scale.TIME,
          "html-month", Scale.MONTH,
          "html-week", Scale.WEEK);

  private static final List<Map.Entry<String, String>> LANDMARKS =
      List.of(
          Map.entry("2027-01-31T23:59", "the end of a month"),
          Map.entry("2027-12-31T23:59", "the end of a year"),
          Map.entry("2028-01-01T00:00", "the start of a year"),
          Map.entry("1970-01-01T00:00", "the epoch"),
          Map.entry("1969-12-31T23:59", "just before the epoch"),
          Map.entry("2038-01-20T03:15", "past the end of 32-bit time"),
          Map.entry("9999-12-31T23:59", "the end of year 9999"),
          Map.entry("2027-03-28T02:30", "when European clocks go forward"),
          Map.entry("2027-03-14T02:30", "when American clocks go forward"),
          Map.entry("2027-10-31T02:30", "when European clocks go back"));

  private final Shape shape;
  private final Scale scale;
  private final BigDecimal step;

  private Moments(Shape shape, Scale scale) {
    this.shape = shape;
    this.scale = scale;
    this.step = scale.defaultStep();
  }

  static Optional<Moments> of(Shape shape) {
    return Optional.ofNullable(SCALES.get(shape.format())).map(scale -> new Moments(shape, scale));
  }

  /** The allowed moment that is closest to a wish. */
  String near(LocalDateTime wish) {
    BigDecimal position = scale.positionOf(wish);
    BigDecimal raised = limit(EARLIEST).map(position::max).orElse(position);
    return write(limit(LATEST).map(raised::min).orElse(raised));
  }

  List<Variant> limits() {
    List<Variant> variants = new ArrayList<>();
    for (boolean lower : List.of(true, false)) {
      Optional<BigDecimal> limit = limit(lower ? EARLIEST : LATEST);
      for (int beyond = 2; limit.isPresent() && beyond >= -1; beyond--) {
        BigDecimal position = limit.get().add(step.multiply(steps(lower, beyond)));
        if (scale != Scale.TIME || (position.signum() >= 0 && position.intValue() < 86_400)) {
          String name = (lower ? "minimum of " : "maximum of ") + write(limit.get());
          variants.add(
              Variant.near(
                  Kind.DATE,
                  Json.text(write(position)),
                  Validity.of(allows(position)),
                  write(position),
                  name,
                  lower,
                  beyond));
        }
      }
    }
    return variants;
  }

  private static BigDecimal steps(boolean lower, int beyond) {
    return BigDecimal.valueOf(lower ? -beyond : beyond);
  }

  /** An app may well refuse a date that is far off, so only a leap day has to pass as its eve. */
  List<Variant> landmarks() {
    List<Variant> variants = new ArrayList<>();
    if (scale == Scale.TIME) {
      landmark("2027-01-01T00:00", "midnight", variants);
      landmark("2027-01-01T23:59", "the end of the day", variants);
      return variants;
    }
    LANDMARKS.forEach(moment -> landmark(moment.getKey(), moment.getValue(), variants));
    for (int year :
        scale == Scale.DATE || scale == Scale.DATE_TIME
            ? List.of(2000, 2032)
            : List.<Integer>of()) {
      for (int day = 28; day <= 29; day++) {
        BigDecimal position = scale.positionOf(LocalDateTime.of(year, 2, day, 10, 0));
        String text = write(position);
        if (allows(position) && shape.allows(text)) {
          String words = text + (day == 29 ? ", a leap day" : ", the eve of a leap day");
          variants.add(
              new Variant(
                  Kind.DATE,
                  Json.text(text),
                  Validity.VALID,
                  words,
                  "leap day of " + year,
                  day - 29));
        }
      }
    }
    return variants;
  }

  private void landmark(String moment, String name, List<Variant> variants) {
    BigDecimal position = scale.positionOf(LocalDateTime.parse(moment));
    String text = write(position);
    if (allows(position) && shape.allows(text)) {
      variants.add(new Variant(Kind.DATE, Json.text(text), Validity.VALID, text + ", " + name));
      if (shape.format().equals("date-time") && name.endsWith("go back")) {
        String offset = text.replace("Z", "+02:00");
        variants.add(
            new Variant(Kind.DATE, Json.text(offset), Validity.OPEN, offset + ", with an offset"));
      }
    }
  }

  private boolean allows(BigDecimal position) {
    return limit(EARLIEST).filter(least -> position.compareTo(least) < 0).isEmpty()
        && limit(LATEST).filter(most -> position.compareTo(most) > 0).isEmpty();
  }

  private Optional<BigDecimal> limit(String keyword) {
    return scale.read(shape.get(keyword).asText().replaceFirst("Z$", ""));
  }

  private String write(BigDecimal position) {
    String text = scale.write(position);
    if (!shape.format().equals("date-time") && !shape.format().equals("time")) {
      return text;
    }
    return text + (text.matches(".*\\d\\d:\\d\\d:\\d\\d") ? "Z" : ":00Z");
  }
}
