package io.uiqa.driver.cdp;

import io.uiqa.api.UiqaException;
import io.uiqa.driver.BrowserOptions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.manager.SeleniumManager;

/**
 * The browser and its driver: as set, else on the PATH or in the usual places, else from Selenium
 * Manager.
 */
record Binaries(Path browser, Path driver) {
  private static final List<String> BROWSERS =
      List.of(
          "chromium",
          "chromium-browser",
          "google-chrome",
          "google-chrome-stable",
          "chrome",
          "microsoft-edge",
          "msedge");
  private static final List<String> USUAL_PLACES =
      List.of(
          "/usr/bin/chromium",
          "/snap/bin/chromium",
          "/opt/google/chrome/chrome",
          "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
          "/Applications/Chromium.app/Contents/MacOS/Chromium",
          "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
          "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
          "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe");
  private static final String CURE =
      "Install Chromium, Chrome or Edge with its driver (Debian: apt-get install chromium"
          + " chromium-driver), or set browserBinary and driverBinary.";

  static Binaries find(BrowserOptions options) {
    Optional<Path> browser =
        options
            .browserBinary()
            .map(path -> required("browserBinary", path))
            .or(
                () ->
                    firstProgram(
                            Stream.concat(
                                BROWSERS.stream().flatMap(Binaries::onPath),
                                USUAL_PLACES.stream().map(Path::of)))
                        .map(found -> options.headless() ? shellOf(found) : found));
    boolean edge = browser.filter(Binaries::isEdge).isPresent();
    Optional<Path> driver =
        options
            .driverBinary()
            .map(path -> required("driverBinary", path))
            .or(() -> firstProgram(onPath(edge ? "msedgedriver" : "chromedriver")));
    if (browser.isPresent() && driver.isPresent()) {
      return new Binaries(browser.get(), driver.get());
    }
    List<String> arguments =
        new ArrayList<>(List.of("--browser", edge ? "edge" : "chrome", "--avoid-stats"));
    browser.ifPresent(path -> arguments.addAll(List.of("--browser-path", path.toString())));
    if (options.offline()) {
      arguments.add("--offline");
    }
    String missing =
        browser
            .map(path -> "No driver was found for the browser " + path)
            .orElse("No browser was found");
    try {
      var found = SeleniumManager.getInstance().getBinaryPaths(arguments);
      return new Binaries(
          browser
              .or(() -> program(found.getBrowserPath()))
              .orElseThrow(() -> new UiqaException(missing + ". " + CURE)),
          driver
              .or(() -> program(found.getDriverPath()))
              .orElseThrow(() -> new UiqaException(missing + ". " + CURE)));
    } catch (WebDriverException e) {
      throw new UiqaException(missing + ", and Selenium Manager could not provide one. " + CURE, e);
    }
  }

  /**
   * The headless shell loads a page in two thirds of the time. Only the one beside a browser is
   * sure to fit its driver.
   */
  private static Path shellOf(Path browser) {
    return firstProgram(
            Stream.of(browser.resolveSibling(browser.getFileName() + "-headless-shell")))
        .orElse(browser);
  }

  static boolean isEdge(Path browser) {
    return String.valueOf(browser.getFileName()).toLowerCase(Locale.ROOT).contains("edge");
  }

  private static Path required(String parameter, Path path) {
    return firstProgram(Stream.of(path))
        .orElseThrow(
            () ->
                new UiqaException(
                    "No browser can be started: %s is %s, which is not an executable file. %s"
                        .formatted(parameter, path, CURE)));
  }

  private static Optional<Path> program(@Nullable String path) {
    return firstProgram(Stream.ofNullable(path).map(Path::of));
  }

  private static Stream<Path> onPath(String name) {
    return Arrays.stream(
            StringUtils.split(Objects.toString(System.getenv("PATH"), ""), File.pathSeparatorChar))
        .map(folder -> new File(folder, SystemUtils.IS_OS_WINDOWS ? name + ".exe" : name))
        .filter(File::isFile)
        .map(File::toPath);
  }

  private static Optional<Path> firstProgram(Stream<Path> candidates) {
    return candidates
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .findFirst();
  }
}
