package io.uiqa.maven;

import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Sends the values at and around each limit to every API operation and form. Fails the build itself
 * unless <code>verify</code> or another audit goal follows.
 */
@Mojo(
    name = "boundary",
    defaultPhase = LifecyclePhase.INTEGRATION_TEST,
    requiresProject = false,
    threadSafe = true,
    configurator = RawConfigurator.NAME)
public final class BoundaryMojo extends DocumentedMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    goal().audit(Optional.of("boundary"));
  }
}
