package io.uiqa.model.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Viewport widths in CSS pixels as media queries see them, both ends inclusive. */
public record WidthRange(int min, int max) {
  public WidthRange {
    if (min > max) {
      throw new IllegalArgumentException(
          "A range of widths cannot run from " + min + " down to " + max);
    }
  }

  public boolean contains(int width) {
    return width >= min && width <= max;
  }

  /** The fewest ranges that cover the same widths, in order. */
  public static List<WidthRange> union(Collection<WidthRange> ranges) {
    List<WidthRange> joined = new ArrayList<>();
    for (WidthRange next :
        ranges.stream().sorted(Comparator.comparingInt(WidthRange::min)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && next.min <= joined.get(last).max + 1) {
        joined.set(
            last, new WidthRange(joined.get(last).min, Math.max(joined.get(last).max, next.max)));
      } else {
        joined.add(next);
      }
    }
    return List.copyOf(joined);
  }

  /** Ranges as the end of a sentence: "from 320 to 611 px and at 768 px". */
  public static String describe(List<WidthRange> ranges) {
    return ranges.stream()
        .map(
            range ->
                range.min == range.max
                    ? "at " + range.min + " px"
                    : "from " + range.min + " to " + range.max + " px")
        .collect(Collectors.joining(" and "));
  }
}
