package io.uiqa.model.safety;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what a machine has drawn at random from words, dates, numbers and addresses. */
final class TokenShape {

  static final Pattern UUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final Pattern TOKEN = Pattern.compile("[\\w.~+/=%:|!$-]+");
  private static final Pattern ADDRESS =
      Pattern.compile("https?://.*|\\.{0,2}/[a-z][a-z\\d_.-]+/.*|[a-z_-]{4,}/.*");
  private static final Pattern CAPITALISED_WORD =
      Pattern.compile("(?=[AEIOU]|.[a-z]?[aeiouy])[A-Z][a-z]{3,}");
  private static final Pattern LONG_RUN =
      Pattern.compile("\\p{Alnum}{24}|(?=\\d{0,15}[a-fA-F])\\p{XDigit}{16}");
  private static final Pattern CHANGE_OF_KIND =
      Pattern.compile("\\d(?=\\p{Alpha})|[a-z](?=[A-Z\\d])|[A-Z](?=[a-z\\d])");
  private static final int FEWEST_CHANGES = 5;
  private static final int FEWEST_CHARACTERS = 6;

  private TokenShape() {}

  /** Whether it could be a token, if its name or its place says that it is one. */
  static boolean isPossible(String value) {
    return TOKEN.matcher(value).matches()
        && !ADDRESS.matcher(value).matches()
        && value.chars().distinct().count() >= FEWEST_CHARACTERS
        // The values that uiqa enters come back in hidden fields and cookies.
        && !value.contains("uiqa");
  }

  static boolean isRandom(String value) {
    String rest = CAPITALISED_WORD.matcher(value).replaceAll(" ");
    return isPossible(value)
        && (UUID.matcher(value).find()
            || LONG_RUN.matcher(rest).find()
            || CHANGE_OF_KIND.matcher(rest).results().count() >= FEWEST_CHANGES);
  }

  /** Where the token ends that goes on at this position. */
  static int endOfToken(String text, int at) {
    Matcher rest = TOKEN.matcher(text).region(at, text.length());
    return rest.lookingAt() ? rest.end() : at;
  }
}
