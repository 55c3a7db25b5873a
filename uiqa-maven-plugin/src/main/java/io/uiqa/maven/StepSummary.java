package io.uiqa.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.uiqa.config.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The summary that GitHub Actions shows for a step. */
final class StepSummary {
  /** GitHub drops the whole summary when it is any larger. */
  private static final int MOST_BYTES = 1 << 20;

  private StepSummary() {}

  /** A summary that cannot be added costs a warning, since the verdict does not depend on it. */
  static synchronized void append(Path summary, @Nullable String target, Log log) {
    if (target == null || target.isBlank()) {
      return;
    }
    try {
      Path file = Path.of(target);
      String text = "\n" + Files.readString(summary);
      if ((Files.exists(file) ? Files.size(file) : 0) + text.getBytes(UTF_8).length > MOST_BYTES) {
        log.warn("The step summary is full, so %s is not added to it.".formatted(summary));
        return;
      }
      Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException | InvalidPathException e) {
      log.warn(
          "Cannot add %s to the step summary %s. Check GITHUB_STEP_SUMMARY."
              .formatted(summary, target));
    }
  }
}
