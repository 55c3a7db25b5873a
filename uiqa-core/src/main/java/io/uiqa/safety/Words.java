package io.uiqa.safety;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Splits labels, paths and identifiers into words without case and accents. */
public final class Words {
  private static final Pattern GAP =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
  private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]");
  private static final Pattern UNSPACED =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]");

  private Words() {}

  /** In scripts that put no spaces between words, each character counts as a word. */
  public static List<String> of(String text) {
    // Most names in a request are one plain word or a number.
    if (StringUtils.isAsciiPrintable(text)
        && (StringUtils.isAllLowerCase(text) || StringUtils.isNumeric(text))) {
      return List.of(text);
    }
    String plain = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return GAP.splitAsStream(UNSPACED.matcher(plain).replaceAll(" $0 "))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
