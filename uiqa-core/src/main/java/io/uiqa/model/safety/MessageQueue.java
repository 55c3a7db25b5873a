package io.uiqa.model.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Keeps track of a page that sends one numbered message at a time. Such a message need not come of
 * the last input: it holds all that has waited, and it is sent again until it is answered.
 */
final class MessageQueue {
  private final List<UsedInput> waiting = new ArrayList<>();
  private final Map<String, List<Optional<UsedInput>>> causes = new HashMap<>();
  private final Map<String, Ruling> refused = new HashMap<>();

  void add(UsedInput input) {
    waiting.add(input);
  }

  /** What has waited is lost with its document. */
  void clear() {
    waiting.clear();
  }

  /** The strictest ruling for any input since the message before. A refusal is final. */
  Ruling judge(
      String serial, Optional<UsedInput> last, Function<Optional<UsedInput>, Ruling> byCause) {
    Ruling ruling =
        causes.computeIfAbsent(serial, first -> takeWaiting(last)).stream()
            .map(byCause)
            .max(Comparator.comparing(Ruling::kind))
            .orElseThrow();
    if (ruling.objection().isPresent()) {
      refused.putIfAbsent(serial, ruling);
    }
    return refused.getOrDefault(serial, ruling);
  }

  private List<Optional<UsedInput>> takeWaiting(Optional<UsedInput> last) {
    List<Optional<UsedInput>> all =
        waiting.isEmpty() ? List.of(last) : waiting.stream().map(Optional::of).toList();
    waiting.clear();
    return all;
  }
}
