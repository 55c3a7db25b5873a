package io.uiqa.driver.cdp;

import io.uiqa.model.page.PageScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The world of the page's own scripts, for what an isolated world cannot see or patch. */
public final class OwnWorld {
  private final TabSession session;
  private final List<String> scripts = new ArrayList<>();

  OwnWorld(TabSession session) {
    this.session = session;
  }

  /**
   * Runs a script in each document and frame that follows, before the page's scripts. It has a
   * scope of its own, so it leaves on {@code window} what {@code evaluate} is to read. It holds
   * until the tab goes back to its pool.
   */
  public void runFirst(PageScript script) {
    scripts.add(
        session
            .send(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of("source", "(() => {" + script.source() + "\n})();"))
            .path("identifier")
            .asText());
  }

  void restore() {
    scripts.forEach(
        script ->
            session.send("Page.removeScriptToEvaluateOnNewDocument", Map.of("identifier", script)));
    scripts.clear();
  }
}
