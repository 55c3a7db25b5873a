package io.uiqa.driver.cdp;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Threads;
import io.uiqa.driver.Shutdown;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * A driver and the browser that it started. Closing it, or the end of the JVM, leaves no process
 * and no profile.
 */
final class BrowserProcess implements RunningBrowser {
  private static final Pattern LISTENING = Pattern.compile("started successfully on port (\\d+)");
  private static final Duration START_LIMIT = Duration.ofSeconds(60);
  private static final int MOST_STARTS = 3;

  private final Binaries binaries;
  private final boolean headless;
  private final Path folder;
  private final ProcessBuilder command;
  private final Thread onExit;
  private volatile Process driver;

  /** Remembered, because a driver that dies no longer knows its children. */
  private final Set<ProcessHandle> started = ConcurrentHashMap.newKeySet();

  BrowserProcess(Binaries binaries, boolean headless) {
    this.binaries = binaries;
    this.headless = headless;
    Path driverBinary = binaries.driver();
    Shutdown.check();
    try {
      folder = Files.createTempDirectory("uiqa");
      command = new ProcessBuilder(driverBinary.toString(), "--port=0").redirectErrorStream(true);
      command.environment().put("TMPDIR", folder.toString());
      driver = command.start();
    } catch (IOException e) {
      throw new UiqaException(
          "The driver %s did not start: %s. Check driverBinary and the folder for temporary files."
              .formatted(driverBinary, e.getMessage()),
          e);
    }
    onExit = Shutdown.addHook("uiqa-browser-shutdown", this::end);
  }

  @Override
  public DevTools connect() {
    // No listener waits, so handing each message to another thread would only cost time.
    return new DevTools(
        HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).executor(Runnable::run).build(),
        launch(),
        Map.of());
  }

  @Override
  public String name() {
    return binaries.browser().toString();
  }

  /** Starts the browser through WebDriver, and gives the address of its DevTools socket. */
  URI launch() {
    List<String> arguments = BrowserFlags.arguments(headless);

    if ("root".equals(SystemUtils.USER_NAME)) {
      arguments.add("--no-sandbox");
    }
    String vendor = Binaries.isEdge(binaries.browser()) ? "ms:edgeOptions" : "goog:chromeOptions";

    Capabilities wanted =
        new ImmutableCapabilities(
            vendor,
            Map.of(
                "binary",
                binaries.browser().toString(),
                "args",
                arguments,
                "prefs",
                BrowserFlags.PREFERENCES));
    // A driver that gives up ends only the script that wraps the browser, and orphans the rest.
    ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    ScheduledFuture<?> watching =
        watch.scheduleWithFixedDelay(this::remember, 200, 200, TimeUnit.MILLISECONDS);
    try {
      new RemoteWebDriver(URI.create("http://127.0.0.1:" + port()).toURL(), wanted, false);
      List<String> socket = Files.readAllLines(portFile());
      return URI.create("ws://127.0.0.1:" + socket.get(0) + socket.get(1));
    } catch (WebDriverException | IOException | CompletionException e) {
      String said =
          e instanceof WebDriverException refusal ? refusal.getRawMessage() : e.getMessage();
      String cause =
          StringUtils.normalizeSpace(
              String.valueOf(said)
                  .replaceAll("(?s)^.*?Message: |^java\\S+: |\\s(Host|Build) info:.*", ""));
      throw new UiqaException(
          "The browser %s did not start with the driver %s: %s. Use a browser and a driver of the same version, or set browserBinary and driverBinary."
              .formatted(binaries.browser(), binaries.driver(), StringUtils.stripEnd(cause, ".")),
          e);
    } finally {
      watching.cancel(false);
      watch.shutdown();
      remember();
    }
  }

  private void remember() {
    driver.descendants().forEach(started::add);
  }

  /** The driver makes the profile. Given one, it would open no first page in the headless shell. */
  private Path portFile() throws IOException {
    try (Stream<Path> profiles = Files.list(folder)) {
      return profiles
          .map(profile -> profile.resolve("DevToolsActivePort"))
          .filter(Files::exists)
          .findFirst()
          .orElseThrow(() -> new IOException("it named no DevTools port"));
    }
  }

  /** A driver that cannot listen on the port that it has picked ends at once. */
  private int port() throws IOException {
    for (int start = 1; ; start++) {
      try {
        return announcedPort(driver);
      } catch (CompletionException e) {
        if (start == MOST_STARTS || !(e.getCause() instanceof IOException)) {
          throw e;
        }
        startAgain();
      }
    }
  }

  private synchronized void startAgain() throws IOException {
    Shutdown.check();
    driver.destroyForcibly();
    driver = command.start();
  }

  private static int announcedPort(Process process) {
    CompletableFuture<Integer> port = new CompletableFuture<>();
    Threads.daemon("uiqa-driver-output", () -> read(process, port)).start();
    return port.orTimeout(START_LIMIT.toSeconds(), TimeUnit.SECONDS).join();
  }

  /** Reads on to the end: a full pipe would stop the driver. */
  private static void read(Process process, CompletableFuture<Integer> port) {
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      String last = "";
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        Matcher listening = LISTENING.matcher(line);
        if (listening.find()) {
          port.complete(Integer.parseInt(listening.group(1)));
        }
        last = line.isBlank() ? last : " (" + StringUtils.abbreviate(line.strip(), 200) + ")";
      }
      throw new IOException("the driver ended at once" + last);
    } catch (IOException e) {
      port.completeExceptionally(e);
    }
  }

  @Override
  public void close() {
    end();
    Shutdown.removeHook(onExit);
  }

  private synchronized void end() {
    started.add(driver.toHandle());
    List.copyOf(started).forEach(process -> process.descendants().forEach(started::add));
    started.forEach(ProcessHandle::destroyForcibly);
    started.clear();
    try {
      driver.waitFor(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    // A process that is being killed can still add a file behind the deletion.
    for (int attempt = 0; attempt < 20 && Files.exists(folder); attempt++) {
      delete(folder.toFile());
    }
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    Stream.ofNullable(children).flatMap(Arrays::stream).forEach(BrowserProcess::delete);
    file.delete();
  }
}
