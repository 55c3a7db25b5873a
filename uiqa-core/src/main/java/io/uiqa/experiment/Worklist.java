package io.uiqa.experiment;

import io.uiqa.config.Threads;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Experiments;
import io.uiqa.model.experiment.Planned;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.ObjectUtils;

/** The experiments of one audit, and what they have cost. */
public final class Worklist implements Experiments {
  private final String audit;
  private final int effort;
  private final boolean writes;
  private final Runnable afterTurn;
  private final Map<Object, Job<?>> shared;
  private final List<Job<?>> jobs = new ArrayList<>();
  private int running;
  private boolean reserved;
  private Duration spent = Duration.ZERO;
  private Duration longest = Duration.ZERO;
  private Optional<RuntimeException> fault = Optional.empty();

  Worklist(
      String audit, int effort, boolean writes, Runnable afterTurn, Map<Object, Job<?>> shared) {
    this.audit = audit;
    this.effort = effort;
    this.writes = writes;
    this.afterTurn = afterTurn;
    this.shared = shared;
  }

  @Override
  @SuppressWarnings(
      "unchecked") // Those who share an identity share the procedure, and so its type.
  public synchronized <R> Planned<R> submit(Experiment<R> experiment) {
    Job<R> own = new Job<>(experiment);
    Job<R> job =
        experiment
            .identity()
            .map(same -> (Job<R>) shared.computeIfAbsent(same, any -> own))
            .orElse(own);
    if (!jobs.contains(job)) {
      jobs.add(job);
    }
    notifyAll();
    return job;
  }

  String audit() {
    return audit;
  }

  /** The time of its longest experiment, which is zero only before the first. */
  synchronized Duration longest() {
    return longest;
  }

  int effort() {
    return effort;
  }

  /** The time of its turns. */
  public synchronized Duration spent() {
    return spent;
  }

  /** What one of its procedures has thrown, and so has ended the audit. */
  public synchronized Optional<RuntimeException> fault() {
    return fault;
  }

  synchronized boolean hasWork(Experiment.Phase phase) {
    return next(phase).isPresent();
  }

  /** The phases in which it has work, or is to get some. */
  synchronized List<Experiment.Phase> phasesLeft() {
    return Arrays.stream(Experiment.Phase.values())
        .filter(
            phase ->
                isWaitingIn(phase)
                    || (writes
                        && phase == Experiment.Phase.WRITE
                        && isWaitingIn(Experiment.Phase.READ)))
        .toList();
  }

  /** Whether anything is left in this phase, ready or not. */
  synchronized boolean isWaitingIn(Experiment.Phase phase) {
    return fault.isEmpty()
        && jobs.stream().anyMatch(job -> job.isWaiting() && job.experiment().phase() == phase);
  }

  private Optional<Job<?>> next(Experiment.Phase phase) {
    return jobs.stream()
        .filter(job -> fault.isEmpty() && job.experiment().phase() == phase && job.isReady())
        .min(Comparator.comparingInt(job -> job.experiment().rank()));
  }

  /**
   * Waits until an experiment may begin. Empty once none can, with none running that could add one.
   */
  synchronized Optional<Job<?>> take(Experiment.Phase phase, BooleanSupplier inTime) {
    while (true) {
      Optional<Job<?>> next = next(phase);
      if (next.isEmpty() && running == 0) {
        return next;
      }
      if (next.isPresent() && !reserved && (running == 0 || !next.get().experiment().alone())) {
        if (!inTime.getAsBoolean()) {
          return Optional.empty();
        }
        running++;
        reserved = next.get().experiment().alone();
        next.get().begin();
        return next;
      }
      try {
        wait();
      } catch (InterruptedException e) {
        throw Threads.interrupted(e);
      }
    }
  }

  synchronized void finished(Duration time) {
    longest = ObjectUtils.max(longest, time.plusNanos(1));
    running--;
    reserved = false;
    notifyAll();
  }

  synchronized void fail(RuntimeException cause) {
    fault = fault.or(() -> Optional.of(cause));
  }

  synchronized String progress(Job<?> job) {
    long begun = jobs.stream().filter(one -> !one.isWaiting()).count();
    return "%s: %d of %d, %s".formatted(audit, begun, jobs.size(), job.experiment().subject());
  }

  void endTurn(Duration time) {
    synchronized (this) {
      spent = spent.plus(time);
    }
    afterTurn.run();
  }
}
