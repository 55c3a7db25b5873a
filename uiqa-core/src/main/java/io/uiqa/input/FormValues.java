package io.uiqa.input;

import io.uiqa.config.FieldValue;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Chooses values that suit their fields and agree with each other. */
public final class FormValues {
  /** Sets apart two unique fields of one form, such as a sender's and a friend's email. */
  private static final int ATTEMPTS_PER_FIELD = 26 * 26 * 6;

  private static final int TRIES_FOR_FRESH = 6;

  private final Meanings meanings = new Meanings();
  private final List<FieldValue> given;
  private final Texts texts;
  private final Positions positions;

  public FormValues(List<FieldValue> given, long seed, LocalDate today) {
    this.given = given;
    this.texts = new Texts(seed, meanings);
    this.positions = new Positions(meanings, today);
  }

  /** What the fields should hold, by their keys. One that nothing suits is left out. */
  public Map<Integer, String> of(List<Field> form, int attempt) {
    Map<Integer, String> values = new LinkedHashMap<>();
    for (Field field : form) {
      givenFor(field)
          .or(() -> Optional.of(field.value()).filter(value -> field.kept()))
          .ifPresent(value -> values.put(field.key(), value));
    }
    List<Field> endsLast = form.stream().sorted(Comparator.comparing(this::isEnd)).toList();
    for (Field field : endsLast) {
      if (!values.containsKey(field.key())) {
        choose(field, endsLast, values, attempt).ifPresent(value -> values.put(field.key(), value));
      }
    }
    return values;
  }

  /**
   * A value other than the one that the field holds. Only one that the user gave may be the same.
   */
  public Optional<String> freshFor(Field field, int attempt) {
    if (field.isCheckbox()) {
      return givenFor(field)
          .or(() -> Optional.of(String.valueOf(!Boolean.parseBoolean(field.value()))));
    }
    Stream<String> candidates =
        field.isChoice()
            ? IntStream.range(0, field.options().size())
                .mapToObj(
                    turn ->
                        field
                            .options()
                            .get(Math.floorMod((long) attempt + turn, field.options().size()))
                            .value())
            : IntStream.range(0, TRIES_FOR_FRESH)
                .boxed()
                .flatMap(turn -> choose(field, List.of(field), Map.of(), attempt + turn).stream());
    return givenFor(field)
        .or(() -> candidates.filter(value -> !value.equals(field.value())).findFirst());
  }

  public String fileName(int attempt) {
    return texts.word(attempt);
  }

  /**
   * What a text field may take that has refused the value for its meaning: a number, or a word of
   * some length.
   */
  public List<String> fallbacks(int attempt) {
    String word = texts.word(attempt);
    return List.of(
        "2",
        StringUtils.right(word, 12),
        StringUtils.right(word, 5),
        StringUtils.right(word, 2).toUpperCase(Locale.ROOT),
        word + "@example.com");
  }

  private Optional<String> givenFor(Field field) {
    return field.given() < 0 ? Optional.empty() : Optional.of(given.get(field.given()).text());
  }

  private Optional<String> choose(
      Field field, List<Field> form, Map<Integer, String> values, int attempt) {
    if (field.isCheckbox()) {
      return Optional.of("true")
          .filter(ticked -> field.constraints().required() || meanings.hints(field, "consent"));
    }
    if (field.isChoice()) {
      return field.options().stream().map(Field.Option::value).findFirst();
    }
    Optional<Scale> scale = Scale.of(field.type());
    if (scale.isPresent()) {
      return positions.valueFor(
          field, scale.get(), stepsOf(field, scale.get(), form, values), attempt);
    }
    return positions.writtenDateFor(field, attempt).or(() -> textFor(field, form, values, attempt));
  }

  /** Leaves a start before its end, and an end after its start. */
  private Steps stepsOf(Field field, Scale scale, List<Field> form, Map<Integer, String> values) {
    Steps steps = Steps.of(scale, field);
    if (!isBound(field, scale)) {
      return steps;
    }
    boolean isEnd = isEnd(field);
    for (Field other : form) {
      if (other.key() == field.key()
          || !other.type().equals(field.type())
          || !isBound(other, scale)) {
        continue;
      }
      boolean otherIsEnd = isEnd(other);
      Optional<String> value = Optional.ofNullable(values.get(other.key()));
      // Where no word says which is the end, the later field is.
      boolean follows = isEnd == otherIsEnd ? form.indexOf(other) < form.indexOf(field) : isEnd;
      steps =
          follows
              ? value.flatMap(scale::read).map(steps::after).orElse(steps)
              : steps.before(value.flatMap(scale::read).orElseGet(Steps.of(scale, other)::last));
    }
    return steps;
  }

  private boolean isEnd(Field field) {
    return Scale.of(field.type()).isPresent() && meanings.hints(field, "end");
  }

  private boolean isBound(Field field, Scale scale) {
    return scale == Scale.NUMBER
        ? meanings.hints(field, "start") || meanings.hints(field, "end")
        : !meanings.of(field).is("birth");
  }

  private Optional<String> textFor(
      Field field, List<Field> form, Map<Integer, String> values, int attempt) {
    Meaning meaning = meanings.of(field);
    List<Field> alike =
        form.stream()
            .filter(other -> !other.isChoice() && !other.isCheckbox())
            .filter(other -> meanings.of(other).equals(meaning))
            .toList();
    int place = alike.indexOf(field);
    if (place > 0 && repeats(alike, place)) {
      return Optional.ofNullable(values.get(alike.get(place - 1).key()));
    }
    boolean confirmed = place + 1 < alike.size() && repeats(alike, place + 1);
    return texts.valueFor(
        alike.subList(place, place + (confirmed ? 2 : 1)), attempt + place * ATTEMPTS_PER_FIELD);
  }

  /** The last of several passwords is a confirmation in any language. */
  private boolean repeats(List<Field> alike, int place) {
    Field field = alike.get(place);
    Meaning meaning = meanings.of(field);
    return (meaning.is("password") && place == alike.size() - 1)
        || (!meaning.is("text") && meanings.hints(field, "confirmation"));
  }
}
