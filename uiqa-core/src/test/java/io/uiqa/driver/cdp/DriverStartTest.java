package io.uiqa.driver.cdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.testing.Given;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverStartTest {
  @TempDir private Path folder;

  private BrowserProcess withDriverThatFails(int times) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("driver"),
            """
            #!/bin/sh
            echo >> "$0.starts"
            [ "$(wc -l < "$0.starts")" -gt %d ] && exec '%s' "$@"
            echo 'IPv4 port not available'
            """
                .formatted(times, InstalledDriver.path()));
    assertThat(script.toFile().setExecutable(true)).isTrue();
    BrowserOptions options =
        BrowserOptions.of(Given.settings("driverBinary=" + script), folder, true);
    return new BrowserProcess(Binaries.find(options), true);
  }

  @Test
  void aDriverThatEndsAtOnceIsStartedAgain() throws IOException {
    try (BrowserProcess process = withDriverThatFails(2);
        DevTools socket = process.connect()) {
      assertThat(socket.isOpen()).isTrue();
    }
  }

  @Test
  void oneThatKeepsEndingIsQuoted() throws IOException {
    try (BrowserProcess process = withDriverThatFails(3)) {
      assertThatThrownBy(process::connect)
          .isInstanceOf(UiqaException.class)
          .hasMessageContaining("the driver ended at once (IPv4 port not available)");
    }
  }
}
