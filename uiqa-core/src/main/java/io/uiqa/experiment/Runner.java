package io.uiqa.experiment;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Budget;
import io.uiqa.config.Log;
import io.uiqa.config.Parameters;
import io.uiqa.config.Threads;
import io.uiqa.model.experiment.Experiment.Phase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Runs the experiments of all audits: reads, then writes, then what can be done only once. Within a
 * phase the audits take turns, each with its most telling experiments and on its share of the time.
 * What a turn or a phase leaves goes to the next, and round it goes until the work or the time
 * ends.
 */
public final class Runner {
  /** Each phase's claim on the time, beside those of the later ones that have work. */
  private static final Map<Phase, Integer> WEIGHTS =
      Map.of(Phase.READ, 8, Phase.WRITE, 10, Phase.ONCE, 1);

  /**
   * How long the experiments that the end of the budget has interrupted get to let go of their
   * tabs.
   */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private static final String APP_GONE = "The app had stopped answering";

  private final App app;
  private final Budget budget;
  private final Log log;

  private final List<Worklist> lists = new ArrayList<>();
  private final Map<Object, Job<?>> shared = new ConcurrentHashMap<>();

  /** The audits that may have written since the app's data was last put back. */
  private final Set<Worklist> writers = new HashSet<>();

  private volatile String dropped = "";
  private volatile Optional<String> outage = Optional.empty();

  public Runner(App app, Budget budget, Log log) {
    this.app = app;
    this.budget = budget;
    this.log = log;
  }

  /**
   * Adds an audit, which has its turns after those added earlier.
   *
   * @param effort its claim on the time, beside the others'
   */
  public Worklist add(String audit, int effort, Runnable afterTurn) {
    Worklist list = new Worklist(audit, effort, afterTurn, shared);
    lists.add(list);
    return list;
  }

  /** What to tell the user, if something has ended the run, such as an app that has died. */
  public Optional<String> outage() {
    return outage;
  }

  /** Runs all that is handed in, before or meanwhile, until that or the time runs out. */
  public void run() {
    List<Phase> phases = List.of(Phase.values());
    // The first round begins even if exploring has overrun its share.
    boolean first = true;
    while ((first || !budget.isSpent())
        && !budget.isOver()
        && phases.stream().anyMatch(this::hasWork)) {
      first = false;
      for (int at = 0; at < phases.size(); at++) {
        Phase phase = phases.get(at);
        int later =
            phases.stream()
                .skip(at + 1L)
                .filter(one -> lists.stream().anyMatch(list -> list.isWaitingIn(one)))
                .mapToInt(Runner::weightOf)
                .sum();
        budget.spend((double) weightOf(phase) / (weightOf(phase) + later), () -> runPhase(phase));
      }
    }
  }

  private static int weightOf(Phase phase) {
    return Objects.requireNonNull(WEIGHTS.get(phase));
  }

  private boolean hasWork(Phase phase) {

    return lists.stream().anyMatch(list -> list.hasWork(phase));
  }

  private void runPhase(Phase phase) {
    do {
      for (int at = 0; at < lists.size() && !budget.isOver(); at++) {
        Worklist list = lists.get(at);
        if (list.hasWork(phase)) {
          int efforts =
              lists.stream()
                  .skip(at)
                  .filter(one -> one.hasWork(phase))
                  .mapToInt(Worklist::effort)
                  .sum();
          budget.spend((double) list.effort() / efforts, () -> takeTurn(list, phase));
        }
      }
    } while (hasWork(phase) && !budget.isSpent() && !budget.isOver());
  }

  private void takeTurn(Worklist list, Phase phase) {
    // An audit that is in the middle of its writes may still need its records.
    if (!writers.contains(list)
        && writers.stream().noneMatch(one -> one.isWaitingIn(Phase.WRITE))) {
      reset(true);
    }
    if (phase != Phase.READ) {
      writers.add(list);
    }
    long start = System.nanoTime();
    int threads = app.settings().get(Parameters.THREADS);
    ExecutorService workers =
        Executors.newFixedThreadPool(threads, task -> Threads.daemon("uiqa-tab", task));
    try {
      for (int worker = 0; worker < threads; worker++) {
        workers.execute(() -> work(list, phase));
      }
      workers.shutdown();
      if (!workers.awaitTermination(budget.left().toNanos(), TimeUnit.NANOSECONDS)) {
        workers.shutdownNow();
        boolean unused = workers.awaitTermination(GRACE.toNanos(), TimeUnit.NANOSECONDS);
      }
    } catch (InterruptedException e) {
      workers.shutdownNow();
      throw Threads.interrupted(e);
    }
    list.endTurn(Duration.ofNanos(System.nanoTime() - start));
    checkOnTheApp();
  }

  /**
   * Leaves the app's data as it was, where the user has said how.
   *
   * @param written whether something else than an experiment has changed it
   */
  public void finish(boolean written) {
    writers.addAll(written ? lists : List.of());
    reset(false);
  }

  private void reset(boolean goesOn) {
    if (!writers.isEmpty() && outage.isEmpty()) {
      writers.clear();
      app.reset(goesOn).ifPresent(cause -> endWith(cause, "The reset had failed"));
    }
  }

  private void work(Worklist list, Phase phase) {
    try {
      for (Optional<Job<?>> next = list.take(phase, budget::admits);
          next.isPresent();
          next = list.take(phase, budget::admits)) {
        run(list, next.get());
      }
    } catch (UiqaException interrupted) {
      log.debug("The end of timeBudget has stopped a worker");
    }
  }

  private void run(Worklist list, Job<?> job) {
    long start = System.nanoTime();
    try {
      if (outage.isPresent()) {
        job.drop(dropped);
        return;
      }
      log.info(list.progress(job));
      job.run(() -> new RecordingSession(app, budget));
    } catch (RuntimeException e) {
      if (!budget.isOver()) {
        list.fail(e);
      }
    } catch (Error e) {
      list.fail(new IllegalStateException(e));
    } finally {
      log.debug(
          "%s took %d ms"
              .formatted(job.experiment().subject(), (System.nanoTime() - start) / 1_000_000));
      try {
        if (job.result().isEmpty()) {
          checkOnTheApp();
        }
      } finally {
        list.finished();
      }
    }
  }

  /**
   * Tells an app that has died from one with a bad page, before more work fails for that reason.
   */
  public void checkOnTheApp() {
    if (outage.isEmpty() && !budget.isOver()) {
      app.outage().ifPresent(cause -> endWith(cause, APP_GONE));
    }
  }

  /**
   * Ends the run, unless something else has.
   *
   * @param reason why the work that is left was not done
   */
  public synchronized void endWith(String cause, String reason) {
    if (outage.isEmpty()) {
      outage = Optional.of(cause);
      dropped = reason;
    }
  }
}
