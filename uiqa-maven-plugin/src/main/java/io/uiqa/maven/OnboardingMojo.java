package io.uiqa.maven;

import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Visits the app with a clean profile, and walks its wizards, tours and empty states. Fails the
 * build itself unless <code>verify</code> or another audit goal follows.
 */
@Mojo(
    name = "onboarding",
    defaultPhase = LifecyclePhase.INTEGRATION_TEST,
    requiresProject = false,
    threadSafe = true,
    configurator = RawConfigurator.NAME)
public final class OnboardingMojo extends DocumentedMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    goal().audit(Optional.of("onboarding"));
  }
}
