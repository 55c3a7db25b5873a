package io.uiqa.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader meets the old content or the new, and never a part. */
final class AtomicFile {
  private AtomicFile() {}

  static void replace(Path file, byte[] content) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    // Files.createTempFile would make the file private, and a CI server could not publish it.
    Path draft =
        file.resolveSibling(
            ".%s.%x.tmp".formatted(file.getFileName(), ThreadLocalRandom.current().nextLong()));
    try {
      Files.write(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return failure instanceof FileAlreadyExistsException clash
        ? clash.getFile() + " is a file"
        : String.valueOf(failure.getMessage());
  }
}
