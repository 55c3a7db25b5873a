package io.uiqa.maven;

import java.io.File;
import java.io.StringReader;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;

/** Maven's own objects for a build that never runs. */
final class FakeBuild {
  private FakeBuild() {}

  /** A session on one pom, started with the given goals and -D options. */
  @SuppressWarnings("deprecation") // The other constructors need a running container.
  static MavenSession session(String properties, String configuration, String... arguments)
      throws Exception {
    Model model =
        new MavenXpp3Reader()
            .read(
                new StringReader(
                    """
                    <project><artifactId>app</artifactId><properties>%s</properties>
                    <build><directory>out</directory><plugins><plugin>
                    <groupId>io.uiqa</groupId><artifactId>uiqa-maven-plugin</artifactId>
                    <configuration>%s</configuration></plugin></plugins></build></project>
                    """
                        .formatted(properties, configuration)));
    MavenProject project = new MavenProject(model);
    project.setOriginalModel(model);
    project.setFile(new File("pom.xml").getAbsoluteFile());
    MavenExecutionRequest request = new DefaultMavenExecutionRequest();
    for (String argument : arguments) {
      if (argument.startsWith("-D")) {
        String[] parts = argument.substring(2).split("=", 2);
        request.getUserProperties().setProperty(parts[0], parts[1]);
      } else {
        request.getGoals().add(argument);
      }
    }
    MavenSession session =
        new MavenSession(null, request, new DefaultMavenExecutionResult(), List.of(project));
    session.setAllProjects(List.of(project));
    return session;
  }

  /** An execution of one of our goals. The id {@code default-cli} puts it on the command line. */
  static MojoExecution execution(String goal, String id) {
    PluginDescriptor plugin = new PluginDescriptor();
    plugin.setGroupId("io.uiqa");
    plugin.setArtifactId("uiqa-maven-plugin");
    plugin.setVersion("1");
    MojoDescriptor mojo = new MojoDescriptor();
    mojo.setPluginDescriptor(plugin);
    mojo.setGoal(goal);
    return new MojoExecution(
        mojo,
        id,
        id.equals("default-cli") ? MojoExecution.Source.CLI : MojoExecution.Source.LIFECYCLE);
  }
}
