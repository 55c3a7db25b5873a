package io.uiqa.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Makes up values for the fields that take free text. */
final class Texts {
  private static final String UNIQUE = "{unique}";
  private static final int LONGEST_PADDING = 10_000;

  private final long seed;
  private final Meanings meanings;

  Texts(long seed, Meanings meanings) {
    this.seed = seed;
    this.meanings = meanings;
  }

  /** A value that all the fields take. The first one says what it should look like. */
  Optional<String> valueFor(List<Field> fields, int attempt) {
    Field field = fields.get(0);
    Meaning meaning = meanings.of(field);
    int least =
        Math.min(
            LONGEST_PADDING,
            Math.max(
                0,
                fields.stream().mapToInt(each -> each.constraints().minLength()).max().orElse(0)));
    int most = fields.stream().mapToInt(each -> each.constraints().longest()).min().orElse(0);
    Predicate<String> taken =
        fields.stream().map(Texts::takenBy).reduce(Predicate::and).orElseThrow();
    Optional<String> fitted =
        samplesOf(meaning)
            .map(sample -> fit(variant(sample, attempt), tag(attempt), least, most))
            .filter(taken)
            .findFirst();
    return meaning.isAddress()
        ? fitted
        : fitted
            .or(() -> fromPattern(fields, attempt, least, taken))
            .or(() -> Optional.of(exampleIn(field)).filter(taken));
  }

  private Stream<String> samplesOf(Meaning meaning) {
    return meaning.isAddress() || meaning.is("color")
        ? meaning.samples().stream()
        : Stream.concat(meaning.samples().stream(), meanings.named("text").samples().stream());
  }

  private Optional<String> fromPattern(
      List<Field> fields, int attempt, int least, Predicate<String> taken) {
    return fields.stream()
        .map(field -> new FieldPattern(field.constraints().pattern()))
        .flatMap(pattern -> pattern.guesses(seed * 1_000_003 + attempt, least))
        .filter(taken)
        .findFirst();
  }

  static Predicate<String> takenBy(Field field) {
    FieldPattern pattern = new FieldPattern(field.constraints().pattern());
    return text -> field.constraints().allowsLengthOf(text) && pattern.allows(text);
  }

  private static String exampleIn(Field field) {
    return field
        .clues()
        .placeholder()
        .replaceFirst("(?i)^(e\\.?g\\.?|ex\\.|example|z\\. ?B\\.)[:, ]+", "");
  }

  /** A date as a placeholder such as {@code dd/mm/yyyy} asks for it, if it is one. */
  static Optional<String> dateLike(String placeholder, LocalDate date) {
    String format =
        placeholder
            .toLowerCase(Locale.ROOT)
            .replaceAll("jjjj|aaaa", "yyyy")
            .replaceAll("tt|jj", "dd");
    if (!format.matches("(dd|mm|yy|yyyy)( ?[-./] ?(dd|mm|yy|yyyy)){1,2}")) {
      return Optional.empty();
    }
    String[] iso = StringUtils.split(date.toString(), '-');
    return Optional.of(
        format
            .replace("yyyy", iso[0])
            .replace("yy", iso[0].substring(2))
            .replace("mm", iso[1])
            .replace("dd", iso[2]));
  }

  static String variant(String sample, int attempt) {
    String[] variants = StringUtils.split(sample, '|');
    return variants[Math.floorMod(attempt, variants.length)];
  }

  /** One of at least twelve letters, whose last ones are unique. */
  String word(int attempt) {
    return StringUtils.leftPad("uiqa" + tag(attempt), 12, 'x');
  }

  /** Letters only, which every kind of name takes. The attempt is in the last ones. */
  private String tag(int attempt) {
    return letters(Math.floorMod(seed, 26 * 26 * 26), 3)
        + letters(Integer.toUnsignedLong(attempt), 2);
  }

  private static String letters(long number, int width) {
    StringBuilder letters = new StringBuilder();
    for (long rest = number; rest > 0 || letters.length() < width; rest /= 26) {
      letters.append((char) ('a' + rest % 26));
    }
    return letters.reverse().toString();
  }

  /** A sample with a unique part grows and shrinks there, so that an address keeps its domain. */
  private static String fit(String sample, String tag, int least, int most) {
    if (sample.contains(UNIQUE)) {
      int rest = sample.length() - UNIQUE.length();
      String part = StringUtils.leftPad("uiqa" + tag, least - rest, 'x');
      return sample.replace(UNIQUE, StringUtils.right(part, Math.max(1, most - rest)));
    }
    String padded =
        StringUtils.rightPad(sample, least, sample.contains(" ") ? " " + sample : sample);
    return StringUtils.left(padded, most).replaceFirst(" $", "s");
  }
}
