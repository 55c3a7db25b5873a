package io.uiqa.experiment;

import io.uiqa.config.Budget;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.page.PageTrouble;
import java.util.function.Supplier;

/** An experiment in the runner's hands. */
final class Job<R> implements Planned<R> {
  private final Experiment<R> experiment;
  private volatile Attempt<R> attempt =
      new Attempt.Failed<>(new PageTrouble(PageTrouble.Kind.OUT_OF_TIME, Budget.NOT_REACHED));
  private volatile boolean begun;
  private volatile boolean ended;

  Job(Experiment<R> experiment) {
    this.experiment = experiment;
  }

  @Override
  public Experiment<R> experiment() {
    return experiment;
  }

  @Override
  public Attempt<R> attempt() {
    return attempt;
  }

  boolean isWaiting() {
    return !begun;
  }

  boolean isReady() {
    return !begun && experiment.after().stream().allMatch(earlier -> ((Job<?>) earlier).ended);
  }

  void begin() {
    begun = true;
  }

  /** Tries again after a dead tab or browser, unless a write may have been sent. */
  void run(Supplier<RecordingSession> sessions) {
    try {
      boolean crashedBefore = false;
      while (true) {
        try (RecordingSession session = sessions.get()) {
          try {
            attempt = new Attempt.Done<>(experiment.procedure().apply(session));
            return;
          } catch (PageTrouble trouble) {
            session.discardTab();
            attempt = new Attempt.Failed<>(trouble);
            boolean crashed = trouble.kind() == PageTrouble.Kind.CRASHED;
            boolean wrote = experiment.phase() != Experiment.Phase.READ && session.hasActed();
            // A browser that keeps ending ends the run, so this loop does too.
            if (!trouble.endsTheTab() || wrote || (crashed && crashedBefore)) {
              return;
            }
            crashedBefore |= crashed;
          }
        }
      }
    } finally {
      ended = true;
    }
  }

  /** Ends one that has not begun. */
  void drop(String reason) {
    attempt = new Attempt.Failed<>(new PageTrouble(PageTrouble.Kind.REFUSED, reason));
    begun = true;
    ended = true;
  }
}
