package io.uiqa.audit;

import io.uiqa.browser.TabPool;
import io.uiqa.discovery.Site;
import io.uiqa.finding.Gate;
import io.uiqa.log.Log;
import io.uiqa.safety.Safety;
import io.uiqa.settings.Budget;
import io.uiqa.settings.Settings;
import io.uiqa.settings.Url;
import io.uiqa.signin.Secrets;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * What an audit works with.
 *
 * @param baseDirectory what relative paths start from
 * @param base the app, which is up
 * @param secrets what is masked in all output. An audit adds those that it learns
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
    Browsing browsing) {

  /** The browser and the app's pages. Neither exists until it is first asked for. */
  public interface Browsing {
    TabPool tabs();

    Site site();

    /** What an earlier audit has found out under this key, or else what the work gives. */
    <T> T once(String key, Class<T> type, Supplier<T> work);
  }

  /** The pages. The first call signs in and discovers them, so it must not come from a tab. */
  public Site site() {
    return browsing.site();
  }

  /** The tabs. The first call starts the browser. */
  public TabPool tabs() {
    return browsing.tabs();
  }
}
