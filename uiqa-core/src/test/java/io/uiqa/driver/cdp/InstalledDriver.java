package io.uiqa.driver.cdp;

import io.uiqa.driver.BrowserOptions;
import io.uiqa.testing.Given;
import java.nio.file.Path;

/** Tells a test that starts Selenium by itself where the driver is, so that none is downloaded. */
public final class InstalledDriver {
  private InstalledDriver() {}

  public static Path path() {
    return Binaries.find(BrowserOptions.of(Given.settings(), Path.of(""), true)).driver();
  }
}
