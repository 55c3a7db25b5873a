package io.uiqa.experiment;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Threads;
import io.uiqa.driver.Browser;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.driver.cdp.CdpBrowser;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.safety.Safety;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The browsers of a pool: one on this machine, or several on a Grid. They take new tabs in turn.
 * This is the one place that chooses a driver.
 */
final class Browsers implements AutoCloseable {
  private static final int MOST_RESTARTS = 2;

  private final Supplier<Browser> launch;
  private final CompletableFuture<List<Browser>> started;
  private int restarts;
  private int turn;

  /** Starts them in the background. A failure to start shows at the first use. */
  Browsers(BrowserOptions options, Safety safety, Consumer<NotChecked> refusals) {
    this.launch = () -> new CdpBrowser(options, safety, refusals);
    this.started =
        CompletableFuture.supplyAsync(
            () -> start(Math.min(options.threads(), CdpBrowser.capacity(options))),
            Browsers::inThread);
  }

  private static void inThread(Runnable task) {
    Threads.daemon("uiqa-launch", task).start();
  }

  /** Fails only if none starts. */
  private List<Browser> start(int count) {
    List<CompletableFuture<Browser>> all =
        Stream.generate(() -> CompletableFuture.supplyAsync(launch, Browsers::inThread))
            .limit(count)
            .toList();
    List<Browser> running = new ArrayList<>();
    all.forEach(
        one ->
            one.handle((browser, failure) -> Optional.ofNullable(browser))
                .join()
                .ifPresent(running::add));
    if (running.isEmpty()) {
      TabPool.await(all.get(0));
    }
    return running;
  }

  /** A dead one is replaced only when it was the last: a Grid may have no room for another. */
  synchronized Browser next() {
    List<Browser> running = TabPool.await(started);
    List<Browser> dead = running.stream().filter(browser -> !browser.isAlive()).toList();
    running.removeAll(dead);
    dead.forEach(Browser::close);
    if (running.isEmpty()) {
      if (restarts++ >= MOST_RESTARTS) {
        throw new UiqaException(
            "The browser ended unexpectedly, again and again. Give it more memory, or lower"
                + " threads.");
      }
      running.add(launch.get());
    }
    return running.get(Math.floorMod(turn++, running.size()));
  }

  void awaitStart() {
    TabPool.await(started);
  }

  @Override
  public synchronized void close() {
    started.exceptionally(failure -> List.of()).join().forEach(Browser::close);
    restarts = MOST_RESTARTS;
  }
}
