package io.uiqa.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Runs again just what produced the saved finding that <code>finding</code> names, and fails if it
 * is still there.
 */
@Mojo(
    name = "replay",
    requiresProject = false,
    threadSafe = true,
    configurator = RawConfigurator.NAME)
public final class ReplayMojo extends DocumentedMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    goal().replay();
  }
}
