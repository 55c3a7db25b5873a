package io.uiqa.model.experiment;

import io.uiqa.model.page.PageTrouble;

/** How one piece of work in a tab ended. */
public sealed interface Attempt<R> {
  /** The work is done. */
  record Done<R>(R result) implements Attempt<R> {}

  /** The page kept it from being done. */
  record Failed<R>(PageTrouble trouble) implements Attempt<R> {}
}
