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

  private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();
  private final Set<String> suspected = new HashSet<>();
  private final List<Investigation> investigations = new CopyOnWriteArrayList<>();
  private volatile Optional<Planned<?>> latest = Optional.empty();
  private int parts;

  /** What an experiment does, and its rank. The most telling go first, and replays before all. */
  enum Part {
    STORED_MARKUP("Stored markup from", 0),
    TOUR("The tour of", 1),
    PASTING("Pasting on", 2),
    MONKEY("The monkey on", 3),
    HISTORY("Links and history from", 4),
    TABS("Further tabs of", 4),
    VISITOR("A visitor's steps on", 4),
    FURTHER_SCREEN("The monkey on", 5),
    SIGNING_OUT("Signing out in a second tab of", 6);

    private final String wording;
    private final int rank;

    Part(String wording, int rank) {
      this.wording = wording;
      this.rank = rank;
    }
  }

  private record Task(
      Part part, RoughVisit visit, BooleanSupplier wanted, Deque<BooleanSupplier> work) {
    String subject() {
      return part.wording + " " + ChaosContext.nameOf(visit.start());
    }
  }

  private record Investigation(
      Suspicion suspicion, Planned<?> planned, AtomicReference<Optional<ShrunkFailure>> best) {}

  /**
   * @param position its place among the chains of the run
   */
  ExperimentChain(ChaosContext chaos, int position) {
    this.chaos = chaos;
    this.position = position;
  }

  RoughVisit visit(State start, RoughVisit.Entry entry) {
    return new RoughVisit(chaos, start, entry, nextNumbers());
  }

  private int nextNumbers() {
    return FIRST_NUMBER
        + position % 20_000 * NUMBERS_OF_A_CHAIN
        + parts++ * NUMBERS_OF_A_PART % NUMBERS_OF_A_CHAIN;
  }

  void add(Part part, RoughVisit visit, BooleanSupplier... work) {
    addIf(() -> true, part, visit, work);
  }

  /**
   * @param wanted is asked when the experiments before it have ended
   * @param work each does a short piece, and gives whether it has more to do
   */
  void addIf(BooleanSupplier wanted, Part part, RoughVisit visit, BooleanSupplier... work) {
    tasks.add(new Task(part, visit, wanted, new ArrayDeque<>(List.of(work))));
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
      latest =
          Optional.of(submit(next, next.subject(), next.part.rank, session -> run(next, session)));
    }
  }

  private void run(Task task, Session session) {
    task.visit.continueIn(session);
    try {
      do {
        if (task.visit.isOver() || !task.work.element().getAsBoolean()) {
          task.work.remove();
        }
      } while (!task.work.isEmpty() && !session.isTurnOver());
      if (task.work.isEmpty()) {
        tasks.remove();
      }
    } finally {
      task.visit.takeSuspicions().stream()
          .filter(suspicion -> suspected.add(suspicion.identity(chaos.rules())))
          .forEach(suspicion -> investigate(task, suspicion));
    }
    proceed();
  }

  private void investigate(Task task, Suspicion suspicion) {
    int numbers = nextNumbers();
    AtomicReference<Optional<ShrunkFailure>> best = new AtomicReference<>(Optional.empty());
    Consumer<Session> work =
        session ->
            new Reproduction(chaos, session, suspicion.start(), numbers)
                .investigate(suspicion, found -> best.set(Optional.of(found)));
    investigations.add(
        new Investigation(suspicion, submit(task, "Replaying " + suspicion, 0, work), best));
  }

  /** Some apps end all sessions of a user at once, so signing out comes last, and runs alone. */
  private Planned<?> submit(Task task, String subject, int rank, Consumer<Session> work) {
    boolean last = task.part == Part.SIGNING_OUT;
    return chaos.submit(
        subject, last ? Experiment.Phase.ONCE : Experiment.Phase.WRITE, rank, last, work);
  }

  /** Gives what it has found, and lists what it has not got to. */
  List<ShrunkFailure> conclude() {
    String reason =
        latest.flatMap(Planned::trouble).map(PageTrouble::reason).orElse(Budget.NOT_REACHED);
    tasks.stream()
        .filter(task -> task.wanted.getAsBoolean())
        .forEach(task -> chaos.cutShort(task.subject(), reason));
    List<ShrunkFailure> found = new ArrayList<>();
    for (Investigation one : investigations) {
      Optional<ShrunkFailure> best = Objects.requireNonNull(one.best.get());
      best.ifPresentOrElse(
          found::add, () -> chaos.listIfUnfinished("The replay of " + one.suspicion, one.planned));
    }
    return found;
  }
}
