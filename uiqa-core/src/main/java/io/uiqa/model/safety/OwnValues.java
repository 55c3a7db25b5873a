package io.uiqa.model.safety;

import io.uiqa.model.safety.InputTarget.Entry;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What one visit has entered and sent, by which it knows its own records when a page shows them.
 */
final class OwnValues {
  /** So many common values in one place are no coincidence. */
  private static final int TELLING = 3;

  private static final int SHORTEST = 3;
  private static final int LONGEST = 200;

  private final Set<String> values = new LinkedHashSet<>();

  void add(List<Entry> form) {
    form.stream()
        .filter(field -> field.entered() && field.isText())
        .map(field -> field.value().strip())
        .filter(value -> value.length() >= SHORTEST && value.length() <= LONGEST)
        .forEach(values::add);
  }

  List<String> list() {
    return List.copyOf(values);
  }

  boolean has(String value) {
    return values.contains(value.strip());
  }

  /** Whether only a record of this visit would have these values. */
  boolean areTelling(Collection<String> some) {
    List<String> own = some.stream().filter(this::has).distinct().toList();
    return own.size() >= TELLING || own.stream().anyMatch(KnownRecords::isMarked);
  }

  /** An earlier record may show a value too, such as its last comment, but is not named by it. */
  boolean owns(InputTarget.Row row) {
    return values.stream().anyMatch(row.lead()::contains)
        && areTelling(values.stream().filter(row.text()::contains).toList());
  }
}
