package io.uiqa.driver;

import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * How to start and use the browser.
 *
 * @param offline whether Selenium Manager must download nothing
 * @param seed what the page's {@code Math.random} starts from
 * @param settings where an engine finds its own, such as those of a Grid
 */
public record BrowserOptions(
    Optional<Path> browserBinary,
    Optional<Path> driverBinary,
    boolean headless,
    boolean offline,
    Duration pageTimeout,
    int threads,
    long seed,
    Settings settings) {
  public static BrowserOptions of(Settings settings, Path baseDirectory, boolean offline) {
    return new BrowserOptions(
        settings.get(Parameters.BROWSER_BINARY).map(baseDirectory::resolve),
        settings.get(Parameters.DRIVER_BINARY).map(baseDirectory::resolve),
        settings.get(Parameters.HEADLESS),
        offline,
        settings.get(Parameters.PAGE_TIMEOUT),
        settings.get(Parameters.THREADS),
        settings.get(Parameters.SEED),
        settings);
  }
}
