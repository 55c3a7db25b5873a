package io.uiqa.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Fails the build if this build's audits found more than <code>failOn</code> and the thresholds
 * allow, or could not do their work. By then <code>post-integration-test</code> has stopped the
 * app.
 */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true,
    configurator = RawConfigurator.NAME)
public final class VerifyMojo extends DocumentedMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    goal().verify();
  }
}
