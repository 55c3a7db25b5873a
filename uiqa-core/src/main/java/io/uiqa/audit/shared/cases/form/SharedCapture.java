package io.uiqa.audit.shared.cases.form;

import io.uiqa.audit.shared.cases.form.PageRequests.Trigger;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Experiments;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.page.PageTrouble;
import java.util.Optional;

/** What a page sends, as one experiment of either audit finds it out for both. */
public final class SharedCapture {
  private final Trigger trigger;
  private final Planned<Optional<CapturedRequest>> planned;
  private volatile Optional<CapturedRequest> own = Optional.empty();
  private volatile boolean hasOwn;

  /**
   * Hands in the experiment.
   *
   * @param shared false where the other audit's would be of no use
   */
  public SharedCapture(Trigger trigger, Experiments experiments, int rank, boolean shared) {
    this.trigger = trigger;
    Experiment<Optional<CapturedRequest>> capture =
        Experiment.of(trigger.name(), Experiment.Phase.WRITE, this::own).ranked(rank);
    this.planned = experiments.submit(shared ? capture.sharedAs(trigger) : capture);
  }

  public Planned<?> planned() {
    return planned;
  }

  /** What the experiment has found. If that has not run yet, this session does its work. */
  public Optional<CapturedRequest> get(Session session) {
    Optional<PageTrouble> trouble = planned.trouble();
    if (trouble.isPresent() && trouble.get().kind() != PageTrouble.Kind.OUT_OF_TIME) {
      throw trouble.get();
    }
    return planned.result().orElseGet(() -> own(session));
  }

  /** Whether it is the other audit's, which may have used up its tokens or what it asks for. */
  public boolean isBorrowed() {
    return !hasOwn;
  }

  public Optional<CapturedRequest> own(Session session) {
    if (!hasOwn) {
      own = trigger.capture(session);
      hasOwn = true;
    }
    return own;
  }
}
