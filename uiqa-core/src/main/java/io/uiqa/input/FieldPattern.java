package io.uiqa.input;

import com.github.curiousoddman.rgxgen.RgxGen;
import com.github.curiousoddman.rgxgen.config.RgxGenOption;
import com.github.curiousoddman.rgxgen.config.RgxGenProperties;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pattern of HTML or JSON Schema. One that does not compile allows all, as in a browser. */
public final class FieldPattern {
  private static final int TRIES = 300;
  private static final Pattern LOOKAHEAD =
      Pattern.compile("\\(\\?[=!](?:\\\\.|\\[(?:\\\\.|[^]\\\\])*+]|\\([^()]*+\\)|[^()])*+\\)");
  private static final Pattern HUGE_COUNT = Pattern.compile("\\{(\\d*,)?\\d{5}");

  private final String source;
  private final Optional<Pattern> pattern;
  private final boolean whole;

  /** A {@code pattern} attribute, which has to match all of a text. */
  FieldPattern(String source) {
    this(source, source, true);
  }

  private FieldPattern(String source, String inJava, boolean whole) {
    this.source = source;
    this.pattern = source.isEmpty() ? Optional.empty() : compile(inJava);
    this.whole = whole;
  }

  /** A pattern of JSON Schema, which may match any part of a text. */
  public static FieldPattern anywhere(String source) {
    return new FieldPattern(source, EcmaSyntax.toJava(source), false);
  }

  private static Optional<Pattern> compile(String source) {
    try {
      return Optional.of(Pattern.compile(source));
    } catch (PatternSyntaxException ignoredByBrowsers) {
      return Optional.empty();
    }
  }

  public boolean allows(String text) {
    try {
      return pattern
          .map(known -> known.matcher(new Rationed(text)))
          .map(match -> whole ? match.matches() : match.find())
          .orElse(true);
    } catch (IllegalStateException | StackOverflowError backtracksForEver) {
      return false;
    }
  }

  /** Texts that are likely to match. Lookaheads are left to chance, so each needs checking. */
  public Stream<String> guesses(long seed, int minLength) {
    Random random = new Random(seed);
    return pattern.stream()
        .map(known -> LOOKAHEAD.matcher(source).replaceAll(""))
        .filter(plain -> !HUGE_COUNT.matcher(plain).find())
        .flatMap(
            plain ->
                IntStream.range(0, TRIES)
                    .mapToObj(turn -> guess(plain, random, turn % 2 == 0 ? 12 + 2 * minLength : 3)))
        .flatMap(Optional::stream)
        .filter(
            text -> text.equals(text.strip()) && text.chars().noneMatch(Character::isISOControl));
  }

  private static Optional<String> guess(String source, Random random, int mostRepeats) {
    RgxGenProperties properties = new RgxGenProperties();
    RgxGenOption.INFINITE_PATTERN_REPETITION.setInProperties(properties, mostRepeats);
    try {
      return Optional.of(RgxGen.parse(properties, source).generate(random));
    } catch (RuntimeException beyondTheGenerator) {
      return Optional.empty();
    }
  }

  /** A text that can be read only so often, which ends a match that backtracks without end. */
  private static final class Rationed implements CharSequence {
    private final String text;
    private int readsLeft;

    Rationed(String text) {
      this.text = text;
      this.readsLeft = 200_000 + 10 * text.length();
    }

    @Override
    public char charAt(int index) {
      if (--readsLeft < 0) {
        throw new IllegalStateException("The pattern backtracks too much");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
