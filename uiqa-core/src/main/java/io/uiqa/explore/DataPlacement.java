package io.uiqa.explore;

import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Where a response's data shows. Pages that show it in different places treat its request with
 * different code.
 */
final class DataPlacement {
  private static final int MOST_TEXTS = 500;

  private DataPlacement() {}

  /** Equal for the same part of a layout on any page. Empty when none of the data can be seen. */
  static String of(String response, Appearance seen) {
    List<Mark> quoted =
        seen.marks().stream()
            .filter(mark -> mark.isText() && mark.look().length() >= 4)
            .limit(MOST_TEXTS)
            .filter(
                mark ->
                    response.contains('"' + mark.look() + '"')
                        || response.contains('>' + mark.look() + '<'))
            .toList();
    return quoted.isEmpty()
        ? ""
        : seen.lineage(quoted.get(quoted.size() / 2).key()).stream()
            .filter(node -> node.parent() != 0)
            .map(Appearance.Node::kind)
            .collect(Collectors.joining(" "))
            .replaceAll("\\d+", "");
  }
}
