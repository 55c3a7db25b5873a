package io.uiqa.audit.chaos;

import io.uiqa.config.Budget;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.State;
import io.uiqa.model.page.PageTrouble;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Experiments that run one after the other, each followed by the reproduction of what it has seen
 * first. The fixed order makes it the same one that sees a failure first, whatever the threads do.
 */
final class ExperimentChain {
  /**
   * Each chain has a range of the numbers that make form values unique, above the other audits'.
   */
  private static final int FIRST_NUMBER = 1_000_000;

  private static final int NUMBERS_OF_A_CHAIN = 100_000;
  private static final int NUMBERS_OF_A_PART = 1000;

  private final ChaosContext chaos;
  private final int position;
  private final Experiment.Phase phase;
  private final boolean alone;
  private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();
  private final Set<String> suspected = new HashSet<>();
  private final List<Investigation> investigations = new CopyOnWriteArrayList<>();
  private volatile Optional<Planned<?>> latest = Optional.empty();
  private int parts;

  /**
   * @param wanted is asked when the tasks before it have ended
   * @param advance does a short piece of the work, and gives whether more is left
   */
  private record Task(
      String subject,
      int rank,
      RoughVisit visit,
      BooleanSupplier wanted,
      BooleanSupplier advance) {}

  private record Investigation(
      Suspicion suspicion, Planned<?> planned, AtomicReference<Optional<ShrunkFailure>> best) {}

  /**
   * @param position its place among the chains of the run
   * @param alone whether nothing else may run beside it
   */
  ExperimentChain(ChaosContext chaos, int position, Experiment.Phase phase, boolean alone) {
    this.chaos = chaos;
    this.position = position;
    this.phase = phase;
    this.alone = alone;
  }

  RoughVisit visit(State start, RoughVisit.Entry entry) {
    return new RoughVisit(chaos, start, entry, nextNumbers());
  }

  private int nextNumbers() {
    return FIRST_NUMBER
        + position % 20_000 * NUMBERS_OF_A_CHAIN
        + parts++ * NUMBERS_OF_A_PART % NUMBERS_OF_A_CHAIN;
  }

  /** Adds an experiment that does each piece of work until that has no more to do. */
  void add(
      String what, int rank, RoughVisit visit, BooleanSupplier wanted, BooleanSupplier... work) {
    Deque<BooleanSupplier> left = new ArrayDeque<>(List.of(work));
    BooleanSupplier advance =
        () -> {
          if (!left.element().getAsBoolean()) {
            left.remove();
          }
          return !left.isEmpty();
        };
    tasks.add(
        new Task(what + " " + ChaosContext.nameOf(visit.start()), rank, visit, wanted, advance));
  }

  /** Work that is one piece. */
  static BooleanSupplier once(Runnable work) {
    return () -> {
      work.run();
      return false;
    };
  }

  /** Hands the next experiment to the runner. */
  void proceed() {
    while (!tasks.isEmpty() && !tasks.element().wanted.getAsBoolean()) {
      tasks.remove();
    }
    Task next = tasks.peek();
    if (next != null) {
      latest = Optional.of(submit(next.subject, next.rank, session -> run(next, session)));
    }
  }

  private void run(Task task, Session session) {
    task.visit.continueIn(session);
    try {
      boolean unfinished;
      do {
        unfinished = !task.visit.isOver() && task.advance.getAsBoolean();
      } while (unfinished && !session.isTurnOver());
      if (!unfinished) {
        tasks.remove();
      }
    } finally {
      task.visit.takeSuspicions().stream()
          .filter(suspicion -> suspected.add(suspicion.identity(chaos.rules())))
          .forEach(this::investigate);
    }
    proceed();
  }

  /** What has been seen goes before all that might be. */
  private void investigate(Suspicion suspicion) {
    int numbers = nextNumbers();
    AtomicReference<Optional<ShrunkFailure>> best = new AtomicReference<>(Optional.empty());
    Consumer<Session> work =
        session ->
            new Reproduction(
                    chaos, session, suspicion.start(), numbers, chaos.get(ChaosSettings.RATE))
                .investigate(suspicion, found -> best.set(Optional.of(found)));
    investigations.add(
        new Investigation(suspicion, submit("Replaying " + suspicion, 0, work), best));
  }

  private Planned<Boolean> submit(String subject, int rank, Consumer<Session> work) {
    Experiment<Boolean> experiment =
        Experiment.of(
                subject,
                phase,
                session -> {
                  work.accept(session);
                  return true;
                })
            .ranked(rank);
    return chaos.audit().experiments().submit(alone ? experiment.byItself() : experiment);
  }

  /** Gives what it has found, and lists what it has not got to. */
  List<ShrunkFailure> conclude() {
    String reason =
        latest.flatMap(Planned::trouble).map(PageTrouble::reason).orElse(Budget.NOT_REACHED);
    tasks.stream()
        .filter(task -> task.wanted.getAsBoolean())
        .forEach(task -> chaos.cutShort(task.subject, reason));
    List<ShrunkFailure> found = new ArrayList<>();
    for (Investigation one : investigations) {
      Objects.requireNonNull(one.best.get())
          .ifPresentOrElse(
              found::add,
              () ->
                  one.planned
                      .trouble()
                      .ifPresent(
                          trouble ->
                              chaos.cutShort("The replay of " + one.suspicion, trouble.reason())));
    }
    return found;
  }
}
