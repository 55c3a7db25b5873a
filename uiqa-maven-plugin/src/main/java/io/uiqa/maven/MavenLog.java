package io.uiqa.maven;

import io.uiqa.config.Log;

/** Leads the core's log into Maven's. */
final class MavenLog {
  private MavenLog() {}

  static Log of(org.apache.maven.plugin.logging.Log maven) {
    return new Log(
        (level, line) -> {
          switch (level) {
            case DEBUG -> maven.debug(line);
            case INFO -> maven.info(line);
            case WARN -> maven.warn(line);
            case ERROR -> maven.error(line);
          }
        });
  }
}
