package io.uiqa.model.safety;

import io.uiqa.config.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A text with some layers of escapes undone.
 *
 * @param origin gives, for a position in it, the position in the text as it was written
 */
record UnescapedText(String text, IntUnaryOperator origin) {
  /** Such as an address within an address, within HTML. */
  private static final int MOST_LAYERS = 3;

  /** Each matches what stands for one character: in a URL, in HTML, and in JSON or a shell. */
  private static final List<Pattern> ESCAPES =
      List.of(
          Pattern.compile(
              "(?i)%[0-7]X|%[cd]X%[89ab]X|%eX(?:%[89ab]X){2}|%f[0-4](?:%[89ab]X){3}"
                  .replace("X", "\\p{XDigit}")),
          Pattern.compile("&(?:#\\d{1,5}|#[xX]\\p{XDigit}{1,4}|\\p{Alnum}{2,8});"),
          Pattern.compile(
              "'\\\\''|%%|\\\\(?:u\\p{XDigit}{4}|x\\p{XDigit}{2}|[01][0-7]{2}|\\p{Punct})"));

  /** The text itself, and all that it may stand for. */
  static List<UnescapedText> readingsOf(String written) {
    List<UnescapedText> readings = new ArrayList<>(List.of(new UnescapedText(written, at -> at)));
    int done = 0;
    for (int layer = 0; layer < MOST_LAYERS; layer++) {
      for (int known = readings.size(); done < known; done++) {
        for (Pattern escapes : ESCAPES) {
          Matcher escape = escapes.matcher(readings.get(done).text);
          if (escape.find()) {
            UnescapedText next = readings.get(done).undoing(escape);
            if (readings.stream().noneMatch(earlier -> earlier.text.equals(next.text))) {
              readings.add(next);
            }
          }
        }
      }
    }
    return readings;
  }

  /**
   * @param escape stands at the first one
   */
  private UnescapedText undoing(Matcher escape) {
    StringBuilder plain = new StringBuilder();
    int[] positions = new int[text.length() + 1];
    boolean more = true;
    for (int at = 0; at < text.length(); ) {
      if (more && at == escape.start()) {
        for (char one : meaningOf(escape.group()).toCharArray()) {
          positions[plain.length()] = at;
          plain.append(one);
        }
        at = escape.end();
        more = escape.find();
      } else {
        positions[plain.length()] = at;
        plain.append(text.charAt(at++));
      }
    }
    positions[plain.length()] = text.length();
    return new UnescapedText(plain.toString(), at -> origin.applyAsInt(positions[at]));
  }

  private static String meaningOf(String escape) {
    return switch (escape.charAt(0)) {
      case '\'' -> "'";
      case '%' -> escape.equals("%%") ? "%" : Url.decode(escape);
      case '&' -> escape.equals("&apos;") ? "'" : StringEscapeUtils.unescapeHtml4(escape);
      default ->
          switch (escape.charAt(1)) {
            case 'u', 'x' -> Character.toString(Integer.parseInt(escape.substring(2), 16));
            case '0', '1' -> Character.toString(Integer.parseInt(escape.substring(1), 8));
            default -> escape.substring(1);
          };
    };
  }
}
