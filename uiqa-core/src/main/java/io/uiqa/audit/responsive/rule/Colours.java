package io.uiqa.audit.responsive.rule;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares CSS colours as browsers compute them. */
final class Colours {
  private static final Pattern RGB =
      Pattern.compile("rgba?\\((\\d+), (\\d+), (\\d+)(?:, ([\\d.]+))?\\)");

  /** In steps of 255 a channel. Less makes no edge that the eye picks up. */
  private static final int LEAST_DIFFERENCE = 5;

  private Colours() {}

  /** Whether a fill shows against what is behind it. An empty text is no colour. */
  static boolean differ(String fill, String behind) {
    Matcher front = RGB.matcher(fill);
    Matcher back = RGB.matcher(behind);
    if (!front.matches() || !back.matches()) {
      return !fill.isEmpty() && !fill.equals(behind);
    }
    double alpha = front.group(4) == null ? 1 : Double.parseDouble(front.group(4));
    return IntStream.rangeClosed(1, 3)
        .anyMatch(
            channel ->
                alpha
                        * Math.abs(
                            Integer.parseInt(front.group(channel))
                                - Integer.parseInt(back.group(channel)))
                    >= LEAST_DIFFERENCE);
  }
}
