package io.uiqa.audit.loading.rule;

import io.uiqa.audit.loading.evidence.Busy;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Operation;
import io.uiqa.model.page.Element;
import java.util.List;
import java.util.Optional;

/** Parts of the rules' messages. */
final class Say {
  private Say() {}

  /** Such as {@code GET /api/items, after a click on "Search",}. */
  static String request(Reading reading) {
    Operation operation = reading.operation();
    return operation.action().isLoad()
        ? operation.name()
        : "%s (after %s)".formatted(operation.name(), operation.action().describe());
  }

  /** An indicator by its text, or else by its element. */
  static String indicator(Moment moment, List<Mark> marks) {
    return marks.stream()
        .filter(Busy::says)
        .findFirst()
        .map(mark -> '"' + mark.look() + '"')
        .or(() -> moment.nameOf(marks).map(Element::name))
        .orElse("the indicator");
  }

  static String time(long millis) {
    return millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms";
  }

  static Optional<Element> trigger(Reading reading) {
    return reading.operation().action().trigger().map(Control::element);
  }
}
