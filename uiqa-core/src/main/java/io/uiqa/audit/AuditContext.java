package io.uiqa.audit;

import io.uiqa.browser.TabPool;
import io.uiqa.finding.Gate;
import io.uiqa.log.Log;
import io.uiqa.map.AppMap;
import io.uiqa.safety.Safety;
import io.uiqa.settings.Budget;
import io.uiqa.settings.Settings;
import io.uiqa.settings.Url;
import io.uiqa.signin.Secrets;
import java.nio.file.Path;

/**
 * What an audit works with.
 *
 * @param baseDirectory what relative paths start from
 * @param base the app, which is up
 * @param secrets what is masked in all output. An audit adds those that it learns
 * @param audited where an audit notes the forms and operations that it has judged
 */
public record AuditContext(
    Settings settings,
    Gate gate,
    Log log,
    Path baseDirectory,
    Url base,
    Safety safety,
    Secrets secrets,
    Budget budget,
    Audited audited,
    Browsing browsing) {

  /** The browser and the app map. Neither exists until it is first asked for. */
  public interface Browsing {
    TabPool tabs();

    AppMap map();
  }

  /** The app map. The first call signs in and explores, so it must not come from a tab. */
  public AppMap map() {
    return browsing.map();
  }

  /** The same, for a part of the app. */
  public AuditContext on(AppMap part) {
    return new AuditContext(
        settings,
        gate,
        log,
        baseDirectory,
        base,
        safety,
        secrets,
        budget,
        audited,
        new Part(tabs(), part));
  }

  private record Part(TabPool tabs, AppMap map) implements Browsing {}

  /** The tabs. The first call starts the browser. */
  public TabPool tabs() {
    return browsing.tabs();
  }
}
