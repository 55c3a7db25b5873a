package io.uiqa.maven;

import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Sends invalid input to every API operation and form, and judges the answers. Fails the build
 * itself unless <code>verify</code> or another audit goal follows.
 */
@Mojo(
    name = "negative",
    defaultPhase = LifecyclePhase.INTEGRATION_TEST,
    requiresProject = false,
    threadSafe = true,
    configurator = RawConfigurator.NAME)
public final class NegativeMojo extends DocumentedMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    goal().audit(Optional.of("negative"));
  }
}
