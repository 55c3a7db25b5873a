package io.uiqa.maven;

import io.uiqa.run.Audits;
import io.uiqa.run.Configuration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;

/**
 * The apps that the executions of one module audit. The first keeps {@code outputDirectory} and
 * {@code baselineFile}. A later one that would share them gets its own, named after its execution.
 */
final class Apps {
  static final String COMMAND_LINE = "default-cli";

  /**
   * One folder of results.
   *
   * @param execution the first that records there
   */
  record App(String execution, Configuration configuration) {}

  private final Sources sources;
  private final List<String> audited;

  Apps(Sources sources, Pom pom) {
    this.sources = sources;
    this.audited =
        pom.plugin().stream()
            .flatMap(plugin -> plugin.getExecutions().stream())
            .filter(execution -> execution.getGoals().stream().anyMatch(Plan::audits))
            .map(PluginExecution::getId)
            .toList();
  }

  /** Those of any module of the build. */
  static Apps of(MavenProject project, MavenSession session, MojoExecution execution) {
    MavenSession there = session.clone();
    there.setCurrentProject(project);
    Expressions expressions =
        new Expressions(new PluginParameterExpressionEvaluator(there, execution));
    return new Apps(new Sources(there, expressions, new Audits().settings()), new Pom(project));
  }

  Path baseDirectory() {
    return sources.baseDirectory();
  }

  /** The parameters of an execution. */
  Configuration of(String execution) {
    return forAppOf(execution, execution);
  }

  /** The parameters of {@code execution}, for the app that {@code other} audits. */
  Configuration forAppOf(String execution, String other) {
    Configuration given = sources.of(execution);
    List<String> app = sources.of(other).app();
    List<Configuration> before = new ArrayList<>();
    for (String id : audited) {
      Configuration candidate = sources.of(id);
      if (candidate.app().equals(app)) {
        return given.apartFrom(before, id, baseDirectory());
      }
      before.add(candidate);
    }
    return given;
  }

  /**
   * Whether a verify goal judges what an audit goal records: that of its own app, and of any other
   * app in its {@code outputDirectory} that none of the {@code verifiers} names.
   */
  boolean verifies(String verify, String audit, List<String> verifiers) {
    Path base = baseDirectory();
    Configuration recorded = sources.of(audit);
    Predicate<String> sharesFolder =
        id -> sources.of(id).outputDirectory(base).equals(recorded.outputDirectory(base));
    Predicate<String> namesApp = id -> sources.of(id).app().equals(recorded.app());
    return sharesFolder.test(verify)
        && (namesApp.test(verify) || verifiers.stream().noneMatch(sharesFolder.and(namesApp)));
  }

  /** The folders that the pom's executions and a goal on the command line record in. */
  List<App> all() {
    Map<Path, App> byFolder = new LinkedHashMap<>();
    Stream.concat(audited.stream(), Stream.of(COMMAND_LINE))
        .map(id -> new App(id, of(id)))
        .forEach(
            app ->
                byFolder.putIfAbsent(app.configuration().resultsDirectory(baseDirectory()), app));
    return List.copyOf(byFolder.values());
  }
}
