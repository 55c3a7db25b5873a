package io.uiqa.browser;

import io.uiqa.api.UiqaException;
import io.uiqa.finding.NotChecked;
import io.uiqa.safety.Safety;
import java.time.Duration;
import java.util.function.Consumer;

/** A running browser whose guard is up. */
final class Browser implements AutoCloseable {
  /** For the browser's own commands, which {@code pageTimeout} has no say in. */
  static final Duration OWN_LIMIT = Duration.ofSeconds(60);

  private final BrowserOptions options;
  private final Launched process;
  private final DevTools devTools;
  private final Guard guard;

  Browser(BrowserOptions options, Safety safety, Consumer<NotChecked> refusals) {
    this.options = options;
    process =
        options
            .grid()
            .map(grid -> grid.launch(options.headless()))
            .orElseGet(() -> new BrowserProcess(Binaries.find(options), options.headless()));
    try {
      devTools = process.connect();
      guard = new Guard(devTools, safety, refusals);
      guard.start(OWN_LIMIT);
    } catch (RuntimeException e) {
      process.close();
      throw e instanceof UiqaException
          ? e
          : new UiqaException(
              "The browser %s started, but could not be driven: %s. Use a current Chromium, Chrome or Edge."
                  .formatted(process.name(), e.getMessage()),
              e);
    }
  }

  Tab newTab() {
    return new Tab(newSession());
  }

  TabSession newSession() {
    return new TabSession(
        devTools, guard, options, new TabWindow(devTools, guard.contextSettings()));
  }

  boolean isAlive() {
    return devTools.isOpen();
  }

  @Override
  public void close() {
    devTools.close();
    process.close();
  }
}
