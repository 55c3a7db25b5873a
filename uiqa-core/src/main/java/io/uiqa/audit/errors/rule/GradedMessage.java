package io.uiqa.audit.errors.rule;

import io.uiqa.audit.errors.grade.Marking;
import io.uiqa.audit.shared.requests.Message;
import java.util.List;

/**
 * One message, with every place where it showed.
 *
 * @param places the first speaks for all
 */
public record GradedMessage(List<ErrorPlace> places, Marking marking) {
  public Message message() {
    return places.get(0).said();
  }
}
