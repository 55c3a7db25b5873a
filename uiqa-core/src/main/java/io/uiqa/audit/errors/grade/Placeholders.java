package io.uiqa.audit.errors.grade;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a program shows where it meant to show a value or a translation. */
public final class Placeholders {
  private static final Pattern UNFILLED =
      Pattern.compile(
          "\\[object \\w{1,30}]|(?<![\\p{L}\\p{N}_/-])(?:undefined|NaN)(?![\\p{L}\\p{N}_/-])"
              + "|\\$\\{[\\w.]{1,40}}|\\{\\{ ?[\\w.]{1,40} ?}}|%\\{\\w{1,40}}"
              // A quantifier in a pattern and a parameter in a path are meant to be there.
              + "|(?<![\\w\\])/}])\\{(?:\\d|[a-zA-Z][\\w.]{1,60})}|(?<![\\w%])%(?:\\d\\$)?[sd]\\b");

  /** In German it is the word for zero, and in English "null and void" is a phrase. */
  private static final Pattern NULL =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_/-])(?<!not be |not |non )null(?![\\p{L}\\p{N}_/-]| and void)");

  private static final Pattern VALUE_NULL = Pattern.compile("(?:^|[:(\"'] ?)null(?=$|[.)\"'])");

  /** A host or file name is no key, and the last part tells. */
  private static final Pattern KEY =
      Pattern.compile(
          "\\?\\?[\\w.]{3,80}\\?\\?|(?i:translation missing)|(?:^|(?<=:"
              + " ))[A-Za-z][\\w-]{1,40}+(?:[.:][A-Za-z][\\w-]{1,40}+){1,8}+$"
              + "|^[a-z]{2,30}+(?:_[a-z]{2,30}+){1,8}+$"
              + "|(?<![\\w./@-])(?:errors?|validation|messages?)(?:\\.[a-zA-Z_]{2,40}+){2,6}+(?!@)");

  private static final Pattern HOST_OR_FILE =
      Pattern.compile(
          "(?i).*\\.(?:[a-z]{2}|com|org|net|app|dev|pdf|png|jpe?g|gif|svg|txt|csv|json|xml|ya?ml|html?|zip|docx?|xlsx?)");

  private Placeholders() {}

  public static Optional<String> in(String text, String language) {
    return Stream.of(UNFILLED, language.equals("en") ? NULL : VALUE_NULL, KEY)
        .flatMap(pattern -> pattern.matcher(text).results())
        .map(MatchResult::group)
        .filter(found -> !HOST_OR_FILE.matcher(found).matches())
        .map(found -> found.endsWith("null") && found.length() <= 6 ? "null" : found)
        .findFirst();
  }
}
