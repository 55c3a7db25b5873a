package io.uiqa.testing;

import io.uiqa.config.Settings;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Safety;
import java.nio.file.Path;
import java.util.List;

/** A browser with one tab and an app for it, which the tests of a class share. */
public final class OneTab implements AutoCloseable {
  private static final PageScript PROBE =
      new PageScript(
          """
          const keyAt = (css) => keyOf(allElements(css)[0]);
          const propertyAt = (css, name) => String(allElements(css)[0][name]);
          """);

  private final TestApp app = new TestApp();
  private final TabPool pool;
  private final Tab tab;

  public OneTab(Settings settings) {
    pool =
        new TabPool(
            BrowserOptions.of(settings, Path.of(""), true), new Safety(app.url("/"), settings));
    tab = ((Attempt.Done<Tab>) pool.map(List.of(0), (taken, item) -> taken).get(0)).result();
  }

  public TestApp app() {
    return app;
  }

  public Tab tab() {
    return tab;
  }

  public void show(String html) {
    tab.open(app.page("/", "<body>" + html).url("/"), Screen.DESKTOP);
  }

  /** The key of the first match, which may be in a shadow root or a frame. */
  public int key(String css) {
    return tab.call(PROBE, "keyAt", Integer.class, css);
  }

  public String property(String css, String name) {
    return tab.call(PROBE, "propertyAt", String.class, css, name);
  }

  @Override
  public void close() {
    pool.close();
    app.close();
  }
}
