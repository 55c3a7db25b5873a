package example;

import org.apache.wicket.ConverterLocator;
import org.apache.wicket.IConverterLocator;
import org.apache.wicket.Page;
import org.apache.wicket.RuntimeConfigurationType;
import org.apache.wicket.protocol.http.WebApplication;

public class ShedApplication extends WebApplication {
  private final boolean faulty;
  private final Shed shed;

  ShedApplication(boolean faulty) {
    this.faulty = faulty;
    shed = new Shed(faulty ? 40 : 80);
  }

  /** Whether the faults of planted.txt are switched on. */
  static boolean faulty() {
    return ((ShedApplication) get()).faulty;
  }

  static Shed shed() {
    return ((ShedApplication) get()).shed;
  }

  @Override
  public Class<? extends Page> getHomePage() {
    return HomePage.class;
  }

  @Override
  public RuntimeConfigurationType getConfigurationType() {
    return RuntimeConfigurationType.DEPLOYMENT;
  }

  @Override
  protected IConverterLocator newConverterLocator() {
    ConverterLocator converters = new ConverterLocator();
    converters.set(Integer.class, new WholeNumberConverter());
    return converters;
  }

  @Override
  protected void init() {
    mountPage("/tools", ToolsPage.class);
    mountPage("/repairs", RepairsPage.class);
    getApplicationSettings()
        .setInternalErrorPage(ServerErrorPage.class)
        .setPageExpiredErrorPage(ExpiredPage.class)
        .setAccessDeniedPage(ExpiredPage.class);
  }
}
