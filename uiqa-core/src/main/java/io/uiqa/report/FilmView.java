package io.uiqa.report;

import io.uiqa.model.finding.Filmstrip;
import io.uiqa.model.finding.Occurrence;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What {@code film.mustache} shows. */
record FilmView(Filmstrip strip, String trigger, boolean phone, List<Cell> cells) {

  /**
   * One frame.
   *
   * @param telling whether it is the one that shows the finding
   */
  record Cell(String label, String time, String note, @Nullable String file, boolean telling) {}

  static FilmView of(Filmstrip strip) {
    return marking(strip, index -> false);
  }

  static FilmView of(Filmstrip strip, Occurrence place) {
    return marking(strip, index -> strip.tellsOf(place, index));
  }

  boolean marked() {
    return cells.stream().anyMatch(Cell::telling);
  }

  private static FilmView marking(Filmstrip strip, IntPredicate telling) {
    return new FilmView(
        strip,
        StringUtils.abbreviateMiddle(Captions.trigger(strip.steps()), " ... ", 300),
        !strip.screen().startsWith("desktop"),
        IntStream.range(0, strip.frames().size())
            .mapToObj(index -> cell(strip.frames().get(index), telling.test(index)))
            .toList());
  }

  private static Cell cell(Filmstrip.Frame frame, boolean telling) {
    String file = FindingView.isRelativePath(frame.screenshot()) ? frame.screenshot() : null;
    return new Cell(frame.label(), Captions.moment(frame.atMs()), frame.note(), file, telling);
  }
}
