package io.uiqa.leak;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads a data file whose lines hold a name, two spaces or more, and a regular expression. */
final class Signatures {
  record Signature(String name, Pattern pattern) {}

  private Signatures() {}

  static List<Signature> read(String resource) {
    try (InputStream in = Objects.requireNonNull(Signatures.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" {2,}", 2))
          .map(parts -> new Signature(parts[0], Pattern.compile(parts[1])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
