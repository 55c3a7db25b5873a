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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Runs the experiments of all audits: reads, then writes, then what can be done only once. Within a
 * phase the audits take turns, each with its most telling experiments and on its share of the time.
 * What a turn or a phase leaves goes to the next, and round it goes until the work or the time
 * ends.
 */
public final class Runner {
  /**
   * How long the experiments that the end of the budget has interrupted get to let go of their
   * tabs.
   */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private static final Duration SHORT_TURN = Duration.ofSeconds(10);

  /** Why work was dropped, when the lookout has ended the run. */
  public static final String LOST = "The run had lost the app or its session";

  private static final String APP_GONE = "The app had stopped answering";

  private final App app;
  private final Budget budget;
  private final Log log;

  private final List<Worklist> lists = new ArrayList<>();
  private final Map<Object, Job<?>> shared = new ConcurrentHashMap<>();

  /** The audits that may have written since the app's data was last put back. */
  private final Set<Worklist> writers = new HashSet<>();

  private boolean cut;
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
   * @param writes whether its reads lead to writes, for which time is then kept
   */
  public Worklist add(String audit, int effort, boolean writes, Runnable afterTurn) {
    Worklist list = new Worklist(audit, effort, writes, afterTurn, shared);
    lists.add(list);
    return list;
  }

  /** What to tell the user, if something has ended the run, such as an app that has died. */
  public Optional<String> outage() {
    return outage;
  }

  /** Runs all that is handed in, before or meanwhile, until that or the time runs out. */
  public void run() {
    runUntilATurnIsCut();
    while (!budget.isSpent() && runRound(1)) {
      log.debug("The audits have had a further round");
    }
  }

  /** As {@link #run}, but what does not fit into its first turn waits for the next call. */
  public void runUntilATurnIsCut() {
    cut = false;
    boolean worked = true;
    // Work that has begun outlasts its turn, so the turns are planned short. Then the last audit
    // has one too.
    while (worked && !cut) {
      worked = runRound(1 - budget.shareToKeep() / 2);
    }
  }

  /**
   * Gives whether there was anything to do.
   *
   * @param scale the part of its share that each turn gets
   */
  private boolean runRound(double scale) {
    boolean worked = false;
    for (Phase phase : Phase.values()) {
      boolean inTime = true;
      // What one audit has done may have made work of another ready.
      while (inTime && !budget.isOver() && lists.stream().anyMatch(list -> list.hasWork(phase))) {
        List<Worklist> order = new TimeShares(lists, budget.leftOfPart()).orderIn(phase);
        for (Worklist list : order) {
          if (list.hasWork(phase) && !budget.isOver()) {
            TimeShares shares = new TimeShares(order, budget.leftOfPart());
            double share = shares.of(list, phase);
            if (share > 0) {
              budget.spend(scale * share, () -> takeTurn(list, phase, shares.keptFrom(list)));
              worked = true;
            }
            inTime &= !list.hasWork(phase);
          }
        }
      }
      cut |= !inTime;
    }
    return worked;
  }

  /**
   * @param kept the time at the end of the budget into which the turn may not run on
   */
  private void takeTurn(Worklist list, Phase phase, Duration kept) {
    // An audit that is in the middle of its writes may still need its records.
    if (!writers.contains(list)
        && writers.stream().noneMatch(one -> one.isWaitingIn(Phase.WRITE))) {
      reset(true);
    }
    if (phase != Phase.READ) {
      writers.add(list);
    }
    Duration before = budget.elapsed();
    int most = app.settings().get(Parameters.THREADS);
    // Fewer experiments at once end sooner, and so outlast a short turn by less.
    int threads = budget.leftOfPart().compareTo(SHORT_TURN) < 0 ? (most + 1) / 2 : most;
    ExecutorService workers =
        Executors.newFixedThreadPool(threads, task -> Threads.daemon("uiqa-tab", task));
    try {
      for (int worker = 0; worker < threads; worker++) {
        workers.execute(() -> work(list, phase, kept));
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
    list.endTurn(budget.elapsed().minus(before));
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

  private void work(Worklist list, Phase phase, Duration kept) {
    try {
      for (Optional<Job<?>> next = list.take(phase, budget::admits);
          next.isPresent();
          next = list.take(phase, budget::admits)) {
        Job<?> job = next.get();
        run(list, job, () -> mustEnd(list, job, kept));
      }
    } catch (UiqaException interrupted) {
      log.debug("The end of timeBudget has stopped a worker");
    }
  }

  /**
   * An experiment that outlasts its turn is broken off before it leaves another audit without any
   * result. That spares the first of its own audit, and those that others may be waiting for.
   */
  private boolean mustEnd(Worklist list, Job<?> job, Duration kept) {
    return budget.isOver()
        || (budget.isSpent()
            && budget.left().compareTo(kept) < 0
            && job.experiment().identity().isEmpty()
            && !list.longest().isZero());
  }

  private void run(Worklist list, Job<?> job, BooleanSupplier mustEnd) {
    Duration start = budget.elapsed();
    try {
      if (outage.isPresent()) {
        job.drop(dropped);
        return;
      }
      log.info(list.progress(job));
      job.run(() -> new RecordingSession(app, budget, mustEnd));
    } catch (RuntimeException e) {
      if (!mustEnd.getAsBoolean()) {
        list.fail(e);
      }
    } catch (Error e) {
      list.fail(new IllegalStateException(e));
    } finally {
      log.debug(
          "%s took %d ms"
              .formatted(job.experiment().subject(), budget.elapsed().minus(start).toMillis()));
      try {
        if (job.result().isEmpty()) {
          checkOnTheApp();
        }
      } finally {
        list.finished(budget.elapsed().minus(start));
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
    if (outage.isEmpty() && !budget.isOver()) {
      app.lostSession().ifPresent(cause -> endWith(cause, LOST));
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
