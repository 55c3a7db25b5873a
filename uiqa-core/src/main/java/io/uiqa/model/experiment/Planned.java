package io.uiqa.model.experiment;

import io.uiqa.model.page.PageTrouble;
import java.util.Optional;

/** An experiment that the runner has taken on. */
public interface Planned<R> {
  /** Of several with one identity, the first that was handed in. */
  Experiment<R> experiment();

  /** How it ended. One that has not run reads as not reached within the time budget. */
  Attempt<R> attempt();

  default Optional<R> result() {
    return attempt() instanceof Attempt.Done<R> done
        ? Optional.of(done.result())
        : Optional.empty();
  }

  /** Why it has no result. */
  default Optional<PageTrouble> trouble() {
    return attempt() instanceof Attempt.Failed<R> failed
        ? Optional.of(failed.trouble())
        : Optional.empty();
  }
}
