package io.uiqa.experiment;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Budget;
import io.uiqa.config.Threads;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.driver.Tab;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.page.Ability;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.safety.Safety;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Runs work in several tabs at once, and replaces a tab or a browser when it dies. */
public final class TabPool implements AutoCloseable {
  /** A tab's process keeps a little of each page that it has shown, so a worn tab is replaced. */
  public static final int MOST_USES = 100;

  private final Budget budget;
  private final ExecutorService workers;
  private final Queue<Lease> idle = new ConcurrentLinkedQueue<>();
  private final Set<NotChecked> refusals = ConcurrentHashMap.newKeySet();
  private final Browsers browsers;

  /** A tab that has been taken from the pool, and how often it was before. */
  record Lease(Tab tab, int times) {}

  /** A pool with no time budget. */
  public TabPool(BrowserOptions options, Safety safety) {
    this(options, safety, Budget.of(Optional.empty()));
  }

  /** Starts the browser in the background. A failure to start shows at its first use. */
  public TabPool(BrowserOptions options, Safety safety, Budget budget) {
    this.budget = budget;
    this.workers =
        Executors.newFixedThreadPool(options.threads(), task -> Threads.daemon("uiqa-tab", task));
    this.browsers = new Browsers(options, safety, refusals::add);
  }

  public Budget budget() {
    return budget;
  }

  public Set<Ability> abilities() {
    return browsers.next().abilities();
  }

  /** Waits until the browser runs, or says why it does not. */
  public void awaitStart() {
    browsers.awaitStart();
  }

  /**
   * Does the work for each item. The results are in the order of the items, whatever the threads
   * did.
   */
  public <T, R> List<Attempt<R>> map(List<T> items, BiFunction<Tab, T, R> work) {
    return each(items, item -> attempt(tab -> work.apply(tab, item), true));
  }

  /**
   * As {@link #map}, but the items that the time budget does not reach fail. Those are the last.
   */
  public <T, R> List<Attempt<R>> mapInTime(List<T> items, BiFunction<Tab, T, R> work) {
    IntPredicate reached = budget.inOrder();
    return each(
        IntStream.range(0, items.size()).boxed().toList(),
        index ->
            reached.test(index)
                ? attempt(tab -> work.apply(tab, items.get(index)), true)
                : new Attempt.Failed<R>(
                    new PageTrouble(PageTrouble.Kind.REFUSED, Budget.NOT_REACHED)));
  }

  private <T, R> List<R> each(List<T> items, Function<T, R> work) {
    AtomicBoolean givenUp = new AtomicBoolean();
    List<CompletableFuture<R>> attempts =
        items.stream()
            .map(
                item ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          if (givenUp.get()) {
                            throw new UiqaException("The run was cut short.");
                          }
                          return work.apply(item);
                        },
                        workers))
            .toList();
    try {
      return attempts.stream().map(TabPool::await).toList();
    } finally {
      givenUp.set(true);
    }
  }

  /**
   * Does work in a new tab on the calling thread, which may be one that {@link #map} runs. The tab
   * has the usual clock and network, and is closed afterwards.
   */
  public <R> R inNewTab(Function<Tab, R> work) {
    Tab tab = browsers.next().newTab();
    try {
      return work.apply(tab);
    } finally {
      tab.close();
    }
  }

  private <R> Attempt<R> attempt(Function<Tab, R> work, boolean mayRetry) {
    Tab tab = null;
    try {
      Lease used = lease();
      tab = used.tab;
      R result = work.apply(tab);
      giveBack(used);
      return new Attempt.Done<>(result);
    } catch (PageTrouble trouble) {
      if (tab != null) {
        tab.close();
      }
      if (trouble.kind() == PageTrouble.Kind.BROWSER_GONE) {
        // That is no reason to leave a page out. A browser that keeps ending ends the run.
        return attempt(work, mayRetry);
      }
      return mayRetry && trouble.kind() == PageTrouble.Kind.CRASHED
          ? attempt(work, false)
          : new Attempt.Failed<>(trouble);
    }
  }

  Lease lease() {
    for (Lease used = idle.poll(); used != null; used = idle.poll()) {
      if (used.times < MOST_USES && used.tab.isAlive() && isRestored(used.tab)) {
        return used;
      }
      used.tab.close();
    }
    return new Lease(browsers.next().newTab(), 0);
  }

  void giveBack(Lease used) {
    idle.add(new Lease(used.tab, used.times + 1));
  }

  private static boolean isRestored(Tab tab) {
    try {
      tab.restore();
      return true;
    } catch (PageTrouble beyondRepair) {
      return false;
    }
  }

  static <T> T await(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** What the safety guard refused since the last call, in a fixed order. */
  public List<NotChecked> takeRefusals() {
    List<NotChecked> taken =
        refusals.stream()
            .sorted(Comparator.comparing(NotChecked::subject).thenComparing(NotChecked::reason))
            .toList();
    taken.forEach(refusals::remove);
    return taken;
  }

  @Override
  public synchronized void close() {
    browsers.close();
    workers.shutdownNow();
  }
}
