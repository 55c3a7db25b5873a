package io.uiqa.model.finding;

import java.util.List;
import java.util.stream.IntStream;

/** Compares the names of operations, such as {@code GET /lots/{id}}. */
final class Operations {
  private static final String PARAMETER = "{}";

  private Operations() {}

  /** A document names its path parameters, and a request seen in the browser does not. */
  static String shape(String name) {
    return name.replaceAll("\\{[^}/]*}", PARAMETER);
  }

  /** Whether two releases, which disagree on what is a parameter, may have meant one operation. */
  static boolean mayBeSame(String one, String other) {
    List<String> left = List.of(shape(one).split("/", -1));
    List<String> right = List.of(shape(other).split("/", -1));
    return left.size() == right.size()
        && IntStream.range(0, left.size())
            .allMatch(
                at ->
                    left.get(at).equals(right.get(at))
                        || left.get(at).equals(PARAMETER)
                        || right.get(at).equals(PARAMETER));
  }
}
