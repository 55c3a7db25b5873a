package io.uiqa.model.leak;

import io.uiqa.config.Resources;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a data file whose lines hold a name, two spaces or more, and a regular expression. */
final class Signatures {
  record Signature(String name, Pattern pattern) {}

  private Signatures() {}

  static List<Signature> read(String resource) {
    return Resources.text(Signatures.class, resource)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(" {2,}", 2))
        .map(parts -> new Signature(parts[0], Pattern.compile(parts[1])))
        .toList();
  }
}
