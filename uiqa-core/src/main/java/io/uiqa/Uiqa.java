package io.uiqa;

import io.uiqa.api.Finding;
import io.uiqa.api.Outcome;
import io.uiqa.api.UiqaException;
import io.uiqa.config.Log;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.Verdict;
import io.uiqa.run.Audits;
import io.uiqa.run.Build;
import io.uiqa.run.Configuration;
import io.uiqa.run.Host;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Runs uiqa from a program or a test, without Maven. */
public final class Uiqa {
  private Uiqa() {}

  /**
   * Audits an app, writes the result files, and applies the gate. The log goes to the {@link
   * System.Logger} named {@code io.uiqa}.
   *
   * <pre>{@code
   * Outcome outcome = Uiqa.audit(Map.of("baseUrl", "http://localhost:8080", "maxPages", 10));
   * }</pre>
   *
   * @param parameters those of the Maven plugin, but for {@code skip}. A nested one is a map or a
   *     dotted key, and a list is a collection. Relative paths start from the working directory
   * @throws UiqaException if a parameter is wrong, or the run could not do its work
   */
  public static Outcome audit(Map<String, ?> parameters) {
    Configuration configuration = new Configuration(Written.of(parameters));
    if (configuration.skips()) {
      throw new UiqaException(
          "The parameter 'skip' is for Maven builds. To skip the audit, leave out the call.");
    }
    Host host =
        new Host(
            systemLog(),
            Path.of("").toAbsolutePath(),
            UUID.randomUUID().toString(),
            false,
            command(configuration.written()));
    Build build = new Build(new Audits(), configuration, host);
    Results results = build.audit(Optional.empty());
    build.summarize(results);
    Verdict verdict = results.verdict();
    if (verdict.status() == Verdict.Status.ERROR) {
      throw new UiqaException(String.join(" ", verdict.reasons()));
    }
    return new Judged(
        verdict.status() == Verdict.Status.PASSED,
        List.copyOf(results.newFindings()),
        build.report());
  }

  private static Log systemLog() {
    System.Logger logger = System.getLogger("io.uiqa");
    return new Log(
        (level, line) -> {
          // Blank lines only space out a console. As log records they would be noise.
          if (!line.isEmpty()) {
            logger.log(
                switch (level) {
                  case DEBUG -> System.Logger.Level.DEBUG;
                  case INFO -> System.Logger.Level.INFO;
                  case WARN -> System.Logger.Level.WARNING;
                  case ERROR -> System.Logger.Level.ERROR;
                },
                line);
          }
        });
  }

  /** A program has no command line of its own, so its findings get that of the plugin. */
  private static List<String> command(Written written) {
    String version = Uiqa.class.getPackage().getImplementationVersion();
    List<String> words = new ArrayList<>();
    words.add("mvn");
    words.add("io.uiqa:uiqa-maven-plugin" + (version == null ? "" : ":" + version) + ":replay");
    written.children().forEach(parameter -> addProperties("-Duiqa", parameter, words));
    return words;
  }

  private static void addProperties(String prefix, Written part, List<String> words) {
    String name = prefix + "." + part.name();
    List<Written> children = part.children();
    if (children.isEmpty()) {
      words.add(name + "=" + part.text());
    } else if (!children.get(0).name().isEmpty()) {
      children.forEach(child -> addProperties(name, child, words));
    } else if (children.stream().allMatch(item -> item.children().isEmpty())) {
      words.add(name + "=" + String.join(",", part.items()));
    }
  }

  private record Judged(boolean passed, List<Finding> findings, Path report) implements Outcome {}
}
