package io.uiqa.maven;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Log;
import io.uiqa.run.Acceptance;
import io.uiqa.run.Host;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;

/**
 * Accepts the last saved findings into <code>baselineFile</code>, and drops the entries that their
 * run has shown to be fixed. It needs no running app. From the command line, it does so for each
 * module and each app that has results.
 */
@Mojo(
    name = "baseline",
    requiresProject = false,
    threadSafe = true,
    configurator = RawConfigurator.NAME)
public final class BaselineMojo extends DocumentedMojo {
  @Override
  public void execute() throws MojoExecutionException {
    MavenSession session = expressions().require("session", MavenSession.class);
    MojoExecution execution = expressions().require("mojoExecution", MojoExecution.class);
    boolean everywhere = execution.getExecutionId().equals(Apps.COMMAND_LINE);
    try {
      List<Acceptance> all = new ArrayList<>();
      for (MavenProject project :
          everywhere ? session.getProjects() : List.of(session.getCurrentProject())) {
        Apps apps = Apps.of(project, session, execution);
        Host host = new Host(MavenLog.of(getLog()), apps.baseDirectory(), "", true, List.of());
        (everywhere
                ? apps.all().stream().map(Apps.App::configuration)
                : Stream.of(apps.of(execution.getExecutionId())))
            .forEach(configuration -> all.add(new Acceptance(configuration, host)));
      }
      List<Acceptance> ready = all.stream().filter(Acceptance::hasResults).toList();
      // With no results anywhere, the first says where it has looked.
      (ready.isEmpty() ? all : ready).forEach(Acceptance::accept);
    } catch (UiqaException e) {
      throw new MojoExecutionException(Log.printable(String.valueOf(e.getMessage())));
    }
  }
}
