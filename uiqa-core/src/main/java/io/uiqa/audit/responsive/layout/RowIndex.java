package io.uiqa.audit.responsive.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds what lies in an area without comparing everything with everything. */
public final class RowIndex<T> {
  private static final int ROW_HEIGHT = 64;

  /** Things taller than this many rows are few, and are tried every time. */
  private static final int MOST_ROWS = 64;

  private final Map<Integer, List<Entry<T>>> rows = new HashMap<>();
  private final List<Entry<T>> tall = new ArrayList<>();

  private record Entry<T>(T item, Rect rect) {}

  public RowIndex(List<T> items, Function<T, Rect> place) {
    for (T item : items) {
      Entry<T> entry = new Entry<>(item, place.apply(item));
      if (entry.rect.height() > MOST_ROWS * ROW_HEIGHT) {
        tall.add(entry);
        continue;
      }
      for (int row = rowOf(entry.rect.top()); row <= rowOf(entry.rect.bottom()); row++) {
        rows.computeIfAbsent(row, empty -> new ArrayList<>()).add(entry);
      }
    }
  }

  private static int rowOf(double y) {
    return (int) Math.floor(y / ROW_HEIGHT);
  }

  /** The items that overlap an area, each once. */
  public List<T> within(Rect area) {
    List<T> found = new ArrayList<>();
    tall.stream()
        .filter(entry -> overlap(entry.rect, area))
        .forEach(entry -> found.add(entry.item));
    for (int row = rowOf(area.top()); row <= rowOf(area.bottom()); row++) {
      for (Entry<T> entry : rows.getOrDefault(row, List.of())) {
        if (overlap(entry.rect, area) && rowOf(Math.max(entry.rect.top(), area.top())) == row) {
          found.add(entry.item);
        }
      }
    }
    return found;
  }

  private static boolean overlap(Rect one, Rect other) {
    return one.left() < other.right()
        && other.left() < one.right()
        && one.top() < other.bottom()
        && other.top() < one.bottom();
  }
}
