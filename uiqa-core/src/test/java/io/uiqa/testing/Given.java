package io.uiqa.testing;

import io.uiqa.config.Log;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.config.Written;
import java.util.List;

/** Short ways to write the values that tests start from. */
public final class Given {
  private Given() {}

  /** Settings from entries such as {@code maxPages=3}. */
  public static Settings settings(String... entries) {
    Written written = Written.NOTHING;
    for (String entry : entries) {
      String[] parts = entry.split("=", 2);
      written = written.with(parts[0], parts[1]);
    }
    return new Settings(written, Parameters.ALL);
  }

  public static Url url(String text) {
    return Url.parse(text).orElseThrow();
  }

  /** A log that adds lines such as {@code WARN text} to a list. */
  public static Log logInto(List<String> lines) {
    return new Log((level, line) -> lines.add(level + " " + line));
  }
}
