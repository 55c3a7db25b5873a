package io.uiqa.config.words;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Phrases that match as whole words, whatever their letter case and kind of apostrophe. */
public final class Phrases {
  /** These scripts put no space between words. */
  private static final String UNSPACED =
      "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsHangul}ー";

  private static final String LETTER = "[\\p{L}\\p{N}&&[^" + UNSPACED + "]]";
  private static final Pattern IS_LETTER = Pattern.compile(LETTER);

  private final Pattern pattern;

  public Phrases(Collection<String> phrases) {
    List<String> longestFirst =
        phrases.stream()
            .map(Phrases::plain)
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
    // One look behind for all, or each phrase would take its own at every letter of a text.
    pattern =
        Pattern.compile(
            "(?<!%s)%s|%s"
                .formatted(
                    LETTER,
                    anyOf(longestFirst.stream().filter(Phrases::startsAWord)),
                    anyOf(longestFirst.stream().filter(phrase -> !startsAWord(phrase)))));
  }

  private static boolean startsAWord(String phrase) {
    return IS_LETTER.matcher(StringUtils.left(phrase, 1)).matches();
  }

  private static String anyOf(Stream<String> phrases) {
    List<String> patterns = phrases.map(Phrases::whole).toList();
    return patterns.isEmpty() ? "(?!)" : "(?:" + String.join("|", patterns) + ")";
  }

  /** The form in which texts are compared. */
  public static String plain(String text) {
    return StringUtils.normalizeSpace(Normalizer.normalize(text, Normalizer.Form.NFKC))
        .toLowerCase(Locale.ROOT)
        .replace('’', '\'');
  }

  private static String whole(String phrase) {
    // The hyphen in "Sign-up" is no minus.
    if (phrase.matches("[-+−]")) {
      return "(?<!\\p{L})" + Pattern.quote(phrase) + "(?!\\p{L})";
    }
    boolean closes = IS_LETTER.matcher(StringUtils.right(phrase, 1)).matches();
    return Pattern.quote(phrase) + (closes ? "(?!" + LETTER + ")" : "");
  }

  public boolean areIn(String text) {
    return pattern.matcher(plain(text)).find();
  }

  public boolean areAllOf(String text) {
    return pattern.matcher(plain(text)).matches();
  }

  /** Those that the text holds, each once. */
  public List<String> in(String text) {
    return pattern.matcher(plain(text)).results().map(MatchResult::group).distinct().toList();
  }

  /** Whether one starts the text. Scripts without spaces put their verbs anywhere. */
  public boolean open(String text) {
    return pattern.matcher(plain(text)).lookingAt()
        || in(text).stream().anyMatch(found -> !IS_LETTER.matcher(found).find());
  }

  public String withoutFirst(String text) {
    return pattern.matcher(plain(text)).replaceFirst("");
  }

  public String removedFrom(String text) {
    return pattern.matcher(plain(text)).replaceAll(" ");
  }
}
