package io.uiqa.model.map;

import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.stream.Stream;

/**
 * A place in the app: a page on a screen, and what has been opened on it.
 *
 * @param steps those that open a menu, a tab or a dialog. None of them writes
 */
public record State(Page page, Screen screen, List<Step> steps) {
  public static State of(Page page, Screen screen) {
    return new State(page, screen, List.of());
  }

  public Step lastStep() {
    return steps.get(steps.size() - 1);
  }

  public State then(List<Step> more) {
    return new State(page, screen, Stream.concat(steps.stream(), more.stream()).toList());
  }
}
