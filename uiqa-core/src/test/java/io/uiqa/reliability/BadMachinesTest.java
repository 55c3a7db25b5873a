package io.uiqa.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.model.finding.Results;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 5, unit = TimeUnit.MINUTES)
class BadMachinesTest {
  private static final Map<String, ?> TWO_PAGES = Map.of("pages", "/a,/b", "threads", 1);

  private final List<ProcessHandle> others = ProcessHandle.current().children().toList();
  private final List<ProcessHandle> started = new CopyOnWriteArrayList<>();

  @TempDir private Path output;

  /** Kills the driver, or the browser, of this test's run during some visits to its second page. */
  private TestApp killing(boolean driver, IntPredicate visit) {
    AtomicInteger visits = new AtomicInteger();
    return new TestApp()
        .page("/a", Run.WIDE)
        .on(
            "/b",
            exchange -> {
              List<ProcessHandle> drivers =
                  ProcessHandle.current()
                      .children()
                      .filter(child -> !others.contains(child))
                      .toList();
              List<ProcessHandle> browsers =
                  drivers.stream().flatMap(ProcessHandle::descendants).toList();
              started.addAll(drivers);
              started.addAll(browsers);
              if (visit.test(visits.incrementAndGet())) {
                (driver ? drivers : browsers).forEach(ProcessHandle::destroyForcibly);
              }
              TestApp.send(exchange, 200, "text/html", Run.WIDE);
            });
  }

  private static void assertEnded(List<ProcessHandle> processes) {
    assertThat(processes)
        .hasSizeGreaterThan(2)
        .allSatisfy(process -> assertThat(process.onExit()).succeedsWithin(Duration.ofSeconds(30)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKilledBrowserOrDriverCostsNoPageAndLeavesNoProcess(boolean driver) {
    try (TestApp app = killing(driver, visit -> visit == 1)) {
      Results results = Run.of(app.url("/"), output, TWO_PAGES);

      assertThat(Run.widePages(results)).containsExactly("/a", "/b");
      assertEnded(started);
    }
  }

  /** So does a browser look whose Grid node has died, since the router keeps the socket open. */
  @Test
  void aBrowserThatFallsSilentCostsNoPage() {
    AtomicInteger visits = new AtomicInteger();
    try (TestApp app = new TestApp().page("/a", Run.WIDE)) {
      app.on(
          "/b",
          exchange -> {
            if (visits.incrementAndGet() == 1) {
              List<String> command =
                  new ArrayList<>(List.of("sh", "-c", "kill -STOP \"$@\"", "sh"));
              ProcessHandle.current()
                  .children()
                  .filter(child -> !others.contains(child))
                  .flatMap(ProcessHandle::descendants)
                  .forEach(started::add);
              started.forEach(process -> command.add(String.valueOf(process.pid())));
              new ProcessBuilder(command).start().onExit().join();
            }
            TestApp.send(exchange, 200, "text/html", Run.WIDE);
          });

      Results results =
          Run.of(app.url("/"), output, Map.of("pages", "/a,/b", "threads", 1, "pageTimeout", "5s"));

      assertThat(Run.widePages(results)).containsExactly("/a", "/b");
      assertEnded(started);
    }
  }

  @Test
  void aBrowserThatKeepsDyingFailsTheRunWhateverTheGateAllows() {
    try (TestApp app = killing(false, visit -> true)) {
      app.page("/", "<a href=/a>A</a> <a href=/b>B</a>");

      assertThatThrownBy(() -> Run.of(app.url("/"), output, Map.of("failOn", "none", "threads", 1)))
          .hasMessageContaining("The browser ended unexpectedly");
      assertEnded(started);
    }
  }

  @Test
  void anInterruptedRunLeavesNoProcessNoProfileAndTheEarlierResults(@TempDir Path scratch)
      throws Exception {
    Path temporary = Files.createDirectory(scratch.resolve("a b"));
    Path earlier = Files.writeString(output.resolve("findings.json"), "earlier");
    CountDownLatch browsing = new CountDownLatch(1);
    try (TestApp app = new TestApp()) {
      app.page("/", Run.WIDE + "<img src=/seen>").on("/seen", exchange -> browsing.countDown());
      Process run =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-Djava.io.tmpdir=" + temporary,
                  "-cp",
                  System.getProperty("java.class.path"),
                  Run.class.getName(),
                  app.url("/").toString(),
                  output.toString())
              .redirectErrorStream(true)
              .redirectOutput(scratch.resolve("log").toFile())
              .start();
      try {
        assertThat(browsing.await(2, TimeUnit.MINUTES)).isTrue();
        started.addAll(run.descendants().toList());
        assertThat(temporary).isNotEmptyDirectory();
      } finally {
        run.destroy();
      }

      assertThat(run.waitFor()).isNotZero();
    }
    assertEnded(started);
    assertThat(temporary).isEmptyDirectory();
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void aDriverOfAnotherVersionIsOneErrorWithItsWords(@TempDir Path folder) throws IOException {
    String refusal =
        "{'value': {'error': 'session not created', 'message': 'This version of ChromeDriver only"
            + " supports Chrome version 120'}}";
    try (TestApp app = new TestApp().page("/", Run.WIDE)) {
      app.on(
          "/session",
          exchange -> TestApp.send(exchange, 500, "application/json", refusal.replace('\'', '"')));
      Path driver =
          Files.writeString(
              folder.resolve("old driver"),
              "#!/bin/sh\necho started successfully on port %d.\nexec sleep 60\n"
                  .formatted(app.url("/").toUri().getPort()));
      Files.setPosixFilePermissions(driver, PosixFilePermissions.fromString("rwx------"));

      assertThatThrownBy(() -> Run.of(app.url("/"), output, Map.of("driverBinary", driver)))
          .hasMessageContainingAll(
              "only supports Chrome version 120", "a browser and a driver of the same version")
          .hasMessageNotContaining("Build info");
    }
  }
}
