package io.uiqa.model.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Some work in the app, and when the runner may do it. The procedure judges its evidence at once
 * and returns little, since what it returns is kept until the run ends.
 *
 * @param subject what the log calls it
 * @param rank of an audit's experiments in one phase, the lowest go first, and then the earliest
 * @param alone whether nothing else may run beside it
 * @param after those that have to end before it begins
 * @param identity experiments with an equal one run once, whichever audits ask for them
 */
public record Experiment<R>(
    String subject,
    Phase phase,
    int rank,
    boolean alone,
    List<Planned<?>> after,
    Optional<Object> identity,
    Function<Session, R> procedure) {
  /** In the order in which the runner takes them. */
  public enum Phase {
    /** All of these see the same data. */
    READ,
    WRITE,
    /** Uses something up, such as a first visit. */
    ONCE
  }

  public static <R> Experiment<R> of(String subject, Phase phase, Function<Session, R> procedure) {
    return new Experiment<>(subject, phase, 0, false, List.of(), Optional.empty(), procedure);
  }

  public Experiment<R> ranked(int other) {
    return new Experiment<>(subject, phase, other, alone, after, identity, procedure);
  }

  public Experiment<R> byItself() {
    return new Experiment<>(subject, phase, rank, true, after, identity, procedure);
  }

  public Experiment<R> following(List<? extends Planned<?>> earlier) {
    return new Experiment<>(subject, phase, rank, alone, List.copyOf(earlier), identity, procedure);
  }

  public Experiment<R> sharedAs(Object same) {
    return new Experiment<>(subject, phase, rank, alone, after, Optional.of(same), procedure);
  }
}
