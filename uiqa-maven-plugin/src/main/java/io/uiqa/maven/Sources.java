package io.uiqa.maven;

import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Written;
import io.uiqa.run.Configuration;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.apache.maven.execution.MavenSession;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Gathers a goal's parameters. The command line beats {@code <configuration>}, which beats system
 * properties, which beat the project's properties.
 */
final class Sources {
  static final String PREFIX = "uiqa.";

  private static final List<String> SKIP_FLAGS = List.of("skipTests", "skipITs", "maven.test.skip");

  private final MavenSession session;
  private final Pom pom;
  private final Expressions expressions;
  private final List<String> known;

  Sources(MavenSession session, Expressions expressions, List<Setting<?>> settings) {
    this.session = session;
    this.pom = new Pom(session.getCurrentProject());
    this.expressions = expressions;
    this.known = settings.stream().map(Setting::name).toList();
  }

  Path baseDirectory() {
    return pom.exists()
        ? pom.project().getBasedir().toPath()
        : Path.of(session.getExecutionRootDirectory());
  }

  Configuration of(String executionId) {
    Written written = pom.configuration(executionId).map(this::written).orElse(Written.NOTHING);
    for (Map.Entry<String, String> fallback : fallbacks().entrySet()) {
      if (written.at(fallback.getKey()).isEmpty()) {
        written = written.with(fallback.getKey(), fallback.getValue());
      }
    }
    for (Map.Entry<String, String> override : overrides().entrySet()) {
      written = written.with(override.getKey(), override.getValue());
    }
    return new Configuration(written);
  }

  private Map<String, String> fallbacks() {
    Map<String, String> values = new TreeMap<>();
    if (pom.exists()) {
      values.put(
          Parameters.OUTPUT_DIRECTORY.name(),
          Path.of(pom.project().getBuild().getDirectory(), "uiqa").toString());
    }
    values.putAll(prefixed(pom.project().getProperties()));
    values.putAll(prefixed(session.getSystemProperties()));
    // A property may serve a sibling module or a filtered file, so only a likely slip is an error.
    values
        .keySet()
        .removeIf(name -> !known.contains(name) && (!isSlip(name) || pom.uses(PREFIX + name)));
    return values;
  }

  private Map<String, String> overrides() {
    Map<String, String> values = prefixed(session.getUserProperties());
    values.keySet().removeIf(name -> !known.contains(name) && pom.uses(PREFIX + name));
    // These two are alternatives, so naming one on the command line sets the pom's other one aside.
    List<String> targets = List.of(Parameters.BASE_URL.name(), Parameters.WEB_DIRECTORY.name());
    if (targets.stream().anyMatch(name -> !values.getOrDefault(name, "").isEmpty())) {
      targets.forEach(name -> values.putIfAbsent(name, ""));
    }
    if (SKIP_FLAGS.stream().anyMatch(expressions::isTrue)) {
      values.put(Parameters.SKIP.name(), "true");
    }
    return values;
  }

  private boolean isSlip(String name) {
    String given = name.toLowerCase(Locale.ROOT);
    int slack = given.length() > 7 ? 2 : 1;
    return known.stream()
        .map(setting -> setting.toLowerCase(Locale.ROOT))
        .flatMap(setting -> Stream.of(setting, setting.substring(setting.indexOf('.') + 1)))
        .anyMatch(setting -> new DamerauLevenshteinDistance().apply(given, setting) <= slack);
  }

  private Map<String, String> prefixed(Properties properties) {
    Map<String, String> values = new TreeMap<>();
    for (String name : properties.stringPropertyNames()) {
      if (name.startsWith(PREFIX)) {
        values.put(name.substring(PREFIX.length()), expressions.fill(properties.getProperty(name)));
      }
    }
    return values;
  }

  private Written written(Xpp3Dom element) {
    return new Written(
        element.getName(),
        expressions.fill(Objects.toString(element.getValue(), "")),
        Arrays.stream(element.getChildren()).map(this::written).toList());
  }
}
