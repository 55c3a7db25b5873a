package io.uiqa.maven;

import io.uiqa.config.Log;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** While it is open, what Selenium logs through JUL shows only under {@code mvn -X}. */
final class SeleniumLog extends Handler {
  /** JUL forgets the settings of a logger that nobody holds. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final Log log;

  private SeleniumLog(Log log) {
    this.log = log;
  }

  static SeleniumLog open(Log log) {
    SeleniumLog handler = new SeleniumLog(log);
    // Never undone, since under mvn -T another module may still be auditing.
    SELENIUM.setUseParentHandlers(false);
    SELENIUM.addHandler(handler);
    return handler;
  }

  @Override
  public void publish(LogRecord entry) {
    log.debug("Selenium: " + new SimpleFormatter().formatMessage(entry));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    SELENIUM.removeHandler(this);
  }
}
