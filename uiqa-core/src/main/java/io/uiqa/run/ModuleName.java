package io.uiqa.run;

import io.uiqa.api.UiqaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/**
 * What a shared baseline calls a module. It comes from the pom and not from Maven, so that a test
 * that calls the library has the name under which the baseline goal accepts its findings.
 */
final class ModuleName {
  private ModuleName() {}

  /** As {@code groupId:artifactId}. Empty for a folder with no pom. */
  static Optional<String> of(Path folder) {
    Path file = folder.resolve("pom.xml");
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      Document pom = Jsoup.parse(file, null, "", Parser.xmlParser());
      String group = pom.select(":root > groupId").text();
      return Optional.of(
          (group.isEmpty() ? pom.select(":root > parent > groupId").text() : group)
              + ":"
              + pom.select(":root > artifactId").text());
    } catch (IOException e) {
      throw new UiqaException(
          "Cannot read %s, which names this module in the baseline. Make it readable."
              .formatted(file),
          e);
    }
  }
}
