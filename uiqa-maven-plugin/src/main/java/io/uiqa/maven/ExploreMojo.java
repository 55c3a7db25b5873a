package io.uiqa.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Builds the app map only, saves it as <code>app-map.json</code>, and prints what it reached and
 * what would unlock the rest.
 */
@Mojo(
    name = "explore",
    defaultPhase = LifecyclePhase.INTEGRATION_TEST,
    requiresProject = false,
    threadSafe = true,
    configurator = RawConfigurator.NAME)
public final class ExploreMojo extends DocumentedMojo {
  @Override
  public void execute() throws MojoExecutionException {
    goal().explore();
  }
}
