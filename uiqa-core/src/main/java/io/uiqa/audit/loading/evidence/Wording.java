package io.uiqa.audit.loading.evidence;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a text speaks of, in the languages of {@code words.txt}. Behaviour decides in the others.
 */
public enum Wording {
  BUSY,
  WAITING,
  EMPTY,
  RETRY,
  /** A time that is told as so long ago. */
  TIME,
  /** The label of a control that is meant to be used again and again. */
  REPEAT;

  private final Pattern phrases = read(name().toLowerCase(Locale.ROOT) + ":");

  public boolean isIn(String text) {
    return phrases.matcher(text.toLowerCase(Locale.ROOT)).find();
  }

  public boolean isAllOf(String text) {
    return phrases.matcher(text.toLowerCase(Locale.ROOT)).matches();
  }

  private static Pattern read(String kind) {
    try (InputStream words =
        Objects.requireNonNull(Wording.class.getResourceAsStream("words.txt"))) {
      return Pattern.compile(
          new String(words.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.startsWith(kind))
              .flatMap(line -> Arrays.stream(line.substring(kind.length()).split(",")))
              .map(phrase -> whole(phrase.strip()))
              .collect(Collectors.joining("|")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Scripts that put no space between words match anywhere. */
  private static String whole(String phrase) {
    return Pattern.matches(
            ".*[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsHangul}].*", phrase)
        ? Pattern.quote(phrase)
        : "(?<!\\p{L})" + Pattern.quote(phrase) + "(?!\\p{L})";
  }
}
