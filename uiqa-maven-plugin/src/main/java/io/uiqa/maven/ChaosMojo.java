package io.uiqa.maven;

import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Plays an angry user, and shrinks each failure to the fewest steps that show it. Fails the build
 * itself unless <code>verify</code> or another audit goal follows.
 */
@Mojo(
    name = "chaos",
    defaultPhase = LifecyclePhase.INTEGRATION_TEST,
    requiresProject = false,
    threadSafe = true,
    configurator = RawConfigurator.NAME)
public final class ChaosMojo extends DocumentedMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    goal().audit(Optional.of("chaos"));
  }
}
