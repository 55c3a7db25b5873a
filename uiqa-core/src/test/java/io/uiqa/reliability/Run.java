package io.uiqa.reliability;

import io.uiqa.Uiqa;
import io.uiqa.model.finding.Results;
import io.uiqa.report.OutputDirectory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Whole runs, by default of a responsive audit that is cut down to its widths. */
final class Run {
  /** A page with one fault, which shows that the page was audited. */
  static final String WIDE =
      "<!doctype html><meta name=viewport content='width=device-width'><title>Wide</title><p"
          + " id=wide style='width:900px;background:#ddd'>Größe</p>";

  private Run() {}

  static Results of(Object baseUrl, Path output, Map<String, ?> more) {
    Map<String, Object> all =
        new HashMap<>(
            Map.of(
                "baseUrl",
                baseUrl,
                "outputDirectory",
                output,
                "audits",
                "responsive",
                "responsive.devices",
                "none",
                "responsive.desktops",
                "none",
                "responsive.zooms",
                "none"));
    all.putAll(more);
    Uiqa.audit(all);
    return new OutputDirectory(output).read().orElseThrow();
  }

  static List<String> widePages(Results results) {
    return results.findings().stream()
        .filter(finding -> finding.rule().equals("responsive/horizontal-overflow"))
        .flatMap(finding -> finding.pages().stream())
        .distinct()
        .toList();
  }

  /** For a JVM that a test ends: the base URL, and the output directory. */
  public static void main(String[] arguments) {
    of(arguments[0], Path.of(arguments[1]), Map.of());
  }
}
