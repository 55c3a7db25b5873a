package io.uiqa.report;

import io.uiqa.model.finding.WidthRange;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Viewport widths laid along a line, as SVG percentages.
 *
 * @param faultyPin where the picture of the fault was taken
 * @param goodPin where the picture without it was taken
 */
record Ruler(
    String description,
    List<Band> bands,
    List<Tick> ticks,
    @Nullable String faultyPin,
    @Nullable String goodPin) {

  private static final int NARROWEST = 320;
  private static final int LINEAR_END = 1920;
  private static final int WIDE = 2560;
  private static final int WIDEST = 3840;

  /** A stretch of faulty widths. It is drawn with a stroke, so that one pixel still shows. */
  record Band(String x, String length) {}

  /**
   * A labelled width.
   *
   * @param crowded its label has no room on a phone
   */
  record Tick(int width, String x, String anchor, boolean crowded) {}

  static Ruler of(List<WidthRange> widths, @Nullable Integer faulty, @Nullable Integer good) {
    List<WidthRange> ranges = WidthRange.union(widths);
    return new Ruler(
        WidthRange.describe(ranges),
        ranges.stream().map(Ruler::band).toList(),
        IntStream.of(NARROWEST, 480, 768, 1024, 1280, 1600, LINEAR_END, WIDE, WIDEST)
            .mapToObj(Ruler::tick)
            .toList(),
        faulty == null ? null : percent(position(faulty)),
        good == null ? null : percent(position(good)));
  }

  /** From 0 to 100. Few layouts change above 1920 px, so those widths share the last fifth. */
  static double position(int width) {
    if (width <= LINEAR_END) {
      return 80 * share(width, NARROWEST, LINEAR_END);
    }
    return 80 + 10 * share(width, LINEAR_END, WIDE) + 10 * share(width, WIDE, WIDEST);
  }

  private static double share(int width, int from, int to) {
    return Math.max(0, Math.min(1, ((double) width - from) / (to - from)));
  }

  private static Band band(WidthRange range) {
    double start = position(range.min());
    // SVG draws nothing, not even the stroke, of a rectangle with no width.
    return new Band(percent(start), percent(Math.max(0.05, position(range.max()) - start)));
  }

  private static Tick tick(int width) {
    String anchor =
        switch (width) {
          case NARROWEST -> "start";
          case WIDEST -> "end";
          default -> "middle";
        };
    boolean crowded = List.of(480, 1024, 1600, WIDE).contains(width);
    return new Tick(width, percent(position(width)), anchor, crowded);
  }

  private static String percent(double value) {
    return String.format(Locale.ROOT, "%.2f%%", value);
  }
}
