package io.uiqa.browser;

import io.uiqa.settings.Parameters;
import io.uiqa.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * How to start and use the browser.
 *
 * @param offline whether Selenium Manager must download nothing
 * @param seed what the page's {@code Math.random} starts from
 */
public record BrowserOptions(
    Optional<Path> browserBinary,
    Optional<Path> driverBinary,
    boolean headless,
    boolean offline,
    Duration pageTimeout,
    int threads,
    long seed,
    Optional<Grid> grid) {
  public static BrowserOptions of(Settings settings, Path baseDirectory, boolean offline) {
    return new BrowserOptions(
        settings.get(Parameters.BROWSER_BINARY).map(baseDirectory::resolve),
        settings.get(Parameters.DRIVER_BINARY).map(baseDirectory::resolve),
        settings.get(Parameters.HEADLESS),
        offline,
        settings.get(Parameters.PAGE_TIMEOUT),
        settings.get(Parameters.THREADS),
        settings.get(Parameters.SEED),
        Grid.of(settings));
  }
}
