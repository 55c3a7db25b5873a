package io.uiqa.driver.cdp;

import io.uiqa.api.UiqaException;
import io.uiqa.driver.Browser;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.driver.Tab;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.page.Ability;
import io.uiqa.model.safety.Safety;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;

/** Chromium, on this machine or on a Grid. */
public final class CdpBrowser implements Browser {
  /** For the browser's own commands, which {@code pageTimeout} has no say in. */
  static final Duration OWN_LIMIT = Duration.ofSeconds(60);

  private static final Duration CLOSING_LIMIT = Duration.ofSeconds(2);

  private final BrowserOptions options;
  private final RunningBrowser process;
  private final DevTools devTools;
  private final RequestGuard guard;

  public CdpBrowser(BrowserOptions options, Safety safety, Consumer<NotChecked> refusals) {
    this.options = options;
    process =
        Grid.of(options.settings())
            .map(grid -> grid.launch(options.headless()))
            .orElseGet(() -> new BrowserProcess(Binaries.find(options), options.headless()));
    try {
      devTools = process.connect();
      guard = new RequestGuard(devTools, safety, refusals);
      guard.start(OWN_LIMIT);
      if (options.headless()) {
        TabWindow.minimiseAll(devTools);
      }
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

  /** How many are to run side by side. */
  public static int capacity(BrowserOptions options) {
    return Grid.of(options.settings()).map(Grid::sessions).orElse(1);
  }

  @Override
  public Tab newTab() {
    return new CdpTab(
        new TabSession(devTools, guard, options, new TabWindow(devTools, guard.contextSettings())));
  }

  @Override
  public Set<Ability> abilities() {
    return EnumSet.allOf(Ability.class);
  }

  @Override
  public boolean isAlive() {
    return devTools.isOpen();
  }

  @Override
  public void close() {
    guard.dropUnsent(CLOSING_LIMIT);
    // The guard lasts only as long as the socket, so the browser ends first.
    try {
      process.close();
    } finally {
      devTools.close();
    }
  }
}
