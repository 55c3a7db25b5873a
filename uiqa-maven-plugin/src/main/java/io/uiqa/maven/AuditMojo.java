package io.uiqa.maven;

import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Runs every audit, or those in <code>audits</code>, on one app map and one browser. Fails the
 * build itself unless <code>verify</code> or another audit goal follows.
 */
@Mojo(
    name = "audit",
    defaultPhase = LifecyclePhase.INTEGRATION_TEST,
    requiresProject = false,
    threadSafe = true,
    configurator = RawConfigurator.NAME)
public final class AuditMojo extends DocumentedMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    goal().audit(Optional.empty());
  }
}
