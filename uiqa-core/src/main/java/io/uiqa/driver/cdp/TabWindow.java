package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;

/** The window of one tab, and the browser context that holds its cookies and storage. */
final class TabWindow {
  private final DevTools devTools;
  private final String context;
  private final boolean ownsContext;
  private final String target;
  private final int window;

  /** Opens a window in a context of its own. */
  TabWindow(DevTools devTools, Map<String, ?> contextSettings) {
    this(
        devTools,
        devTools
            .call(
                DevTools.BROWSER,
                "Target.createBrowserContext",
                contextSettings,
                CdpBrowser.OWN_LIMIT)
            .path("browserContextId")
            .asText(),
        true);
    askContext("Browser.setDownloadBehavior", Map.of("behavior", "deny"));
  }

  private TabWindow(DevTools devTools, String context, boolean ownsContext) {
    this.devTools = devTools;
    this.context = context;
    this.ownsContext = ownsContext;
    Map<String, ?> blank =
        Map.of("url", "about:blank", "width", 200, "height", 200, "newWindow", true);
    target = askContext("Target.createTarget", blank).path("targetId").asText();
    window = windowOf(devTools, target);
  }

  /** The page with which the driver starts a browser would go on drawing 60 frames a second. */
  static void minimiseAll(DevTools devTools) {
    JsonNode targets = ask(devTools, "Target.getTargets", Map.of()).path("targetInfos");
    for (JsonNode one : targets) {
      if (one.path("type").asText().equals("page")) {
        show(devTools, windowOf(devTools, one.path("targetId").asText()), false);
      }
    }
  }

  private static int windowOf(DevTools devTools, String target) {
    return ask(devTools, "Browser.getWindowForTarget", Map.of("targetId", target))
        .path("windowId")
        .asInt();
  }

  /** Opens another window with the same cookies and storage. */
  TabWindow another() {
    return new TabWindow(devTools, context, false);
  }

  /** Which is also the id of its top-level frame. */
  String target() {
    return target;
  }

  /** Gives the id of a new session. */
  String attach() {
    return ask(devTools, "Target.attachToTarget", Map.of("targetId", target, "flatten", true))
        .path("sessionId")
        .asText();
  }

  void show(boolean shown) {
    show(devTools, window, shown);
  }

  private static void show(DevTools devTools, int window, boolean shown) {
    Map<String, ?> bounds = Map.of("windowState", shown ? "normal" : "minimized");
    ask(devTools, "Browser.setWindowBounds", Map.of("windowId", window, "bounds", bounds));
  }

  /** Gives the browser a command that concerns this context alone. */
  JsonNode askContext(String method, Map<String, ?> parameters) {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("browserContextId", context);
    return ask(devTools, method, all);
  }

  private static JsonNode ask(DevTools devTools, String method, Map<String, ?> parameters) {
    return devTools.call(DevTools.BROWSER, method, parameters, CdpBrowser.OWN_LIMIT);
  }

  void close() {
    if (ownsContext) {
      devTools.post(
          DevTools.BROWSER, "Target.disposeBrowserContext", Map.of("browserContextId", context));
    } else {
      devTools.post(DevTools.BROWSER, "Target.closeTarget", Map.of("targetId", target));
    }
  }
}
