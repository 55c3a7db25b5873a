package io.uiqa.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The values to try in a field that the app has objected to, drawn from what its message says. */
public final class Corrections {
  private static final int LONGEST = 200;
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.:/-])-?\\d{1,9}(\\.\\d{1,6})?(?![\\w:/-])");
  private static final Pattern QUOTED =
      Pattern.compile(
          "(?<!\\w)[\"'\u201c\u201e\u2018\u00ab](\\S{1,80}?)[\"'\u201d\u201c\u2019\u00bb](?!\\w)");

  /** What ends a message after a colon or an "e.g.", as an example does. */
  private static final Pattern LAST =
      Pattern.compile("(?::|e\\.g\\.,?) ([^:]{1,40}?)\\.?$", Pattern.MULTILINE);

  private static final Pattern EXPRESSION =
      Pattern.compile("[^\\s\"']*(\\[\\S+]|\\\\[dw])[^\\s\"']*");

  private Corrections() {}

  /**
   * The most promising first. An empty text comes after what the message suggests, since a field
   * that is left out is no longer in the way of the others.
   *
   * @param refused what the field held
   */
  public static List<String> of(String message, String refused) {
    String said = StringUtils.left(message, 600);
    List<String> expressions = matches(EXPRESSION, said, 0).toList();
    String prose = EXPRESSION.matcher(said).replaceAll("");
    List<String> numbers = matches(NUMBER, prose, 0).toList();
    Stream<String> lengths =
        numbers.stream()
            .filter(number -> number.matches("\\d{1,3}") && !NUMBER.matcher(refused).matches())
            .map(Integer::parseInt)
            .filter(length -> length > 0 && length <= LONGEST)
            .map(length -> StringUtils.rightPad(StringUtils.right(refused, length), length, 'a'));
    return Stream.of(
            expressions.stream().flatMap(Corrections::matching),
            between(numbers).stream(),
            matches(LAST, prose, 1).filter(text -> text.matches(".*\\d.*")),
            numbers.stream().limit(1),
            lengths,
            // A message often begins with the field's label in quotes.
            matches(QUOTED, prose.replaceAll("(?m)^\\W", ""), 1),
            Stream.of("2", ""),
            Stream.of(refused.replaceAll("[^\\p{Alnum}]", "") + "12"))
        .flatMap(values -> values)
        // An address from a message may be a real one, which the app would then write to.
        .filter(value -> !value.equals(refused) && !value.matches("(?s).*(@|//).*"))
        .distinct()
        .toList();
  }

  /** As {@link #of}, for a field that may be a record's key. An example may name a real record. */
  public static List<String> madeUp(String message, String refused) {
    List<String> generated =
        matches(EXPRESSION, StringUtils.left(message, 600), 0)
            .flatMap(Corrections::matching)
            .toList();
    return of(message, refused).stream()
        .filter(
            value -> value.isEmpty() || generated.contains(value) || value.matches("(?is).*uiqa.*"))
        .toList();
  }

  private static Stream<String> matches(Pattern pattern, String text, int group) {
    return pattern.matcher(text).results().map(found -> found.group(group));
  }

  private static Stream<String> matching(String expression) {
    FieldPattern pattern = new FieldPattern(StringUtils.stripEnd(expression, ".,"));
    return pattern.guesses(1, 0).filter(text -> !text.isEmpty() && pattern.allows(text)).limit(1);
  }

  /** A limit may itself be excluded, so a whole number just above the lower one is safest. */
  private static Optional<String> between(List<String> numbers) {
    List<BigDecimal> limits = numbers.stream().limit(2).map(BigDecimal::new).sorted().toList();
    return limits.stream()
        .findFirst()
        .map(least -> least.setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE))
        .filter(value -> limits.size() == 2 && value.compareTo(limits.get(1)) < 0)
        .map(BigDecimal::toPlainString);
  }
}
