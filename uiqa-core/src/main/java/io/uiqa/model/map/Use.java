package io.uiqa.model.map;

import java.util.List;
import java.util.Optional;

/**
 * What came of using one control.
 *
 * @param fields the labels of those that it sends
 * @param requests the names of those that it caused
 * @param opens the state that it brings up on its page
 * @param leadsTo the name of the page that it leads to, or empty
 */
public record Use(
    Action action,
    List<String> fields,
    List<String> requests,
    Optional<State> opens,
    String leadsTo) {
  public boolean isForm() {
    return action.purpose().sendsForm();
  }
}
