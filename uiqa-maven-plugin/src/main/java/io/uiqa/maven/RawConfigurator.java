package io.uiqa.maven;

import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.codehaus.plexus.component.configurator.AbstractComponentConfigurator;
import org.codehaus.plexus.component.configurator.ConfigurationListener;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/**
 * Keeps Maven from filling a goal's fields. It would drop unknown names in silence, and fail on a
 * bad value before the fault is recorded, which leaves the app running.
 */
public final class RawConfigurator extends AbstractComponentConfigurator {
  static final String NAME = "uiqa";

  @Override
  public void configureComponent(
      Object mojo,
      PlexusConfiguration configuration,
      ExpressionEvaluator evaluator,
      ClassRealm realm,
      ConfigurationListener listener) {
    ((UiqaMojo) mojo).evaluateWith(evaluator);
  }
}
