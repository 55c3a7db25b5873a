package io.uiqa.config.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Splits labels, paths and identifiers into words without case and accents. */
public final class Words {
  private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]");
  private static final Pattern UNSPACED =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]");

  private Words() {}

  /** In scripts that put no spaces between words, each character counts as a word. */
  public static List<String> of(String text) {
    String plain = StringUtils.isAsciiPrintable(text) ? text : spaced(text);
    List<String> words = new ArrayList<>();
    int start = 0;
    int last = ' ';
    for (int at = 0; at <= plain.length(); at += Character.charCount(last)) {
      int next = at < plain.length() ? plain.codePointAt(at) : ' ';
      if (!isInWord(last)) {
        start = at;
      } else if (!isInWord(next) || beginsWord(last, next)) {
        words.add(plain.substring(start, at).toLowerCase(Locale.ROOT));
        start = at;
      }
      last = next;
    }
    return Collections.unmodifiableList(words);
  }

  private static String spaced(String text) {
    String plain = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return UNSPACED.matcher(plain).replaceAll(" $0 ");
  }

  private static boolean isInWord(int character) {
    int type = Character.getType(character);
    return Character.isLetterOrDigit(character)
        || type == Character.LETTER_NUMBER
        || type == Character.OTHER_NUMBER;
  }

  /** As in {@code signOut} and {@code item7}. */
  private static boolean beginsWord(int last, int next) {
    return (Character.getType(last) == Character.LOWERCASE_LETTER
            && Character.getType(next) == Character.UPPERCASE_LETTER)
        || (Character.isLetter(last) && next >= '0' && next <= '9');
  }
}
