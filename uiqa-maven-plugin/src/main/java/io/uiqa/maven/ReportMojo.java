package io.uiqa.maven;

import io.uiqa.api.UiqaException;
import io.uiqa.finding.Picture;
import io.uiqa.finding.Results;
import io.uiqa.log.Log;
import io.uiqa.report.OutputDirectory;
import io.uiqa.report.Phrases;
import io.uiqa.run.Audits;
import io.uiqa.run.Configuration;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Written;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.doxia.sink.SinkFactory;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.reporting.MavenMultiPageReport;
import org.apache.maven.reporting.MavenReportException;
import org.jspecify.annotations.Nullable;

/**
 * Shows the saved results in the Maven site, when the plugin is named under <code>reporting</code>.
 * On its own, it writes <code>index.html</code> again from them. It audits nothing.
 */
@Mojo(name = "report", defaultPhase = LifecyclePhase.SITE, threadSafe = true)
public final class ReportMojo extends AbstractMojo implements MavenMultiPageReport {
  /** The name of the page, and of the folder beside it that holds the pictures. */
  private static final String NAME = "uiqa";

  /** Where the audit saved its results. Unless set, the audit's own setting is followed. */
  @Parameter(property = "uiqa.outputDirectory")
  private @Nullable String outputDirectory;

  @Parameter(defaultValue = "${session}", readonly = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  private MojoExecution execution;

  @Parameter(defaultValue = "${project.reporting.outputDirectory}", readonly = true)
  private File siteDirectory;

  private final Audits audits = new Audits();

  @Override
  public void execute() throws MojoExecutionException {
    Log log = MavenLog.of(getLog());
    OutputDirectory saved = saved();
    try {
      Optional<Results> results = saved.read();
      if (results.isEmpty()) {
        log.warn("There are no results in %s. Run mvn verify first.".formatted(saved.path()));
        return;
      }
      saved.write(results.get(), Map.of(), audits.rules());
      log.info(Phrases.tally(results.get()) + ".");
      log.info("Report: " + saved.report());
    } catch (UiqaException e) {
      throw new MojoExecutionException(Log.printable(String.valueOf(e.getMessage())));
    }
  }

  /** There is one page, but only this method has the same signature under Doxia 1 and 2. */
  @Override
  public void generate(Sink sink, SinkFactory pages, Locale locale) throws MavenReportException {
    generate(sink, locale);
  }

  @Override
  public void generate(Sink sink, Locale locale) throws MavenReportException {
    SitePage page = new SitePage(sink, NAME);
    OutputDirectory saved = saved();
    try {
      Optional<Results> results = saved.read();
      if (results.isEmpty()) {
        page.noResults();
        return;
      }
      Map<String, Picture> evidence = saved.evidence(results.get());
      new OutputDirectory(siteDirectory.toPath().resolve(NAME))
          .write(results.get(), evidence, audits.rules());
      page.show(results.get(), evidence.keySet());
    } catch (UiqaException e) {
      throw new MavenReportException(Log.printable(String.valueOf(e.getMessage())));
    }
  }

  /** Maven shows a report nothing of {@code <build>}, so the audit's setting is looked up there. */
  private OutputDirectory saved() {
    Sources sources =
        new Sources(
            session,
            new Expressions(new PluginParameterExpressionEvaluator(session, execution)),
            audits.settings());
    String name = Parameters.OUTPUT_DIRECTORY.name();
    Stream<Configuration> candidates;
    if (outputDirectory != null
        && !session.getUserProperties().containsKey(Sources.PREFIX + name)) {
      candidates = Stream.of(new Configuration(Written.NOTHING.with(name, outputDirectory)));
    } else {
      Stream<String> executions =
          new Pom(session.getCurrentProject())
              .plugin().stream()
                  .flatMap(plugin -> plugin.getExecutions().stream())
                  .map(PluginExecution::getId);
      candidates = Stream.concat(executions, Stream.of("default-cli")).map(sources::of);
    }
    Path base = sources.baseDirectory();
    List<OutputDirectory> folders =
        candidates.map(candidate -> new OutputDirectory(candidate.outputDirectory(base))).toList();
    return folders.stream()
        .filter(folder -> Files.exists(folder.findings()))
        .findFirst()
        .orElse(folders.get(0));
  }

  @Override
  @SuppressWarnings("deprecation") // Doxia 1 sites know no other name for it.
  public String getOutputName() {
    return NAME;
  }

  @Override
  public String getCategoryName() {
    return CATEGORY_PROJECT_REPORTS;
  }

  @Override
  public String getName(Locale locale) {
    return SitePage.TITLE;
  }

  @Override
  public String getDescription(Locale locale) {
    return "What uiqa found broken in the web app, with pictures.";
  }

  @Override
  public void setReportOutputDirectory(File directory) {
    siteDirectory = directory;
  }

  @Override
  public File getReportOutputDirectory() {
    return siteDirectory;
  }

  @Override
  public boolean isExternalReport() {
    return false;
  }

  /** A page that says there are no results is of more use than a missing menu entry. */
  @Override
  public boolean canGenerateReport() {
    return true;
  }
}
