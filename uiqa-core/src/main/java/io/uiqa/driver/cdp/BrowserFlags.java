package io.uiqa.driver.cdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How the browser is started, wherever it runs. */
final class BrowserFlags {
  /** What a page's speculation rules preload does not pass the guard, so preloading is off. */
  static final Map<String, ?> PREFERENCES = Map.of("net.network_prediction_options", 2);

  private static final List<String> ARGUMENTS =
      List.of(
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--disable-quic",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--disable-extensions",
          "--disable-breakpad",
          "--disable-domain-reliability",
          "--no-pings",
          "--mute-audio",
          "--disable-background-timer-throttling",
          "--disable-renderer-backgrounding",
          "--disable-backgrounding-occluded-windows",
          "--disable-smooth-scrolling",
          "--force-color-profile=srgb",
          "--disable-lcd-text",
          // Gives text the same widths in the headless shell as in the whole browser.
          "--font-render-hinting=none",
          // Without it, a picture taken just after a scroll may lack some of its tiles.
          "--run-all-compositor-stages-before-draw",
          "--lang=en-US",
          // The headless shell would send no such header.
          "--accept-lang=en-US,en",
          // Keeps a tab in one process, so that its frames' requests are seen and a reload is
          // cheap.
          "--disable-site-isolation-trials",
          "--disable-features=BackForwardCache,RenderDocument,ProactivelySwapBrowsingInstance,SpareRendererForSitePerProcess,PaintHolding,Prerender2,Translate,OptimizationHints,MediaRouter,AutofillServerCommunication,NetworkTimeServiceQuerying,HttpsUpgrades,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI",
          "--host-resolver-rules=MAP " + RequestGuard.DEAD_END + " ~NOTFOUND");

  private BrowserFlags() {}

  static List<String> arguments(boolean headless) {
    List<String> arguments = new ArrayList<>(ARGUMENTS);
    if (headless) {
      arguments.add("--headless=new");
    }
    return arguments;
  }
}
