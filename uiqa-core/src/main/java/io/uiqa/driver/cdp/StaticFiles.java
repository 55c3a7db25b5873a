package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Url;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.SiteData;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Lets a tab keep an app's style sheets, scripts, fonts and pictures from one load to the next.
 * Servers in development forbid that or say nothing, and fetching and parsing the same files is
 * then most of what a load costs.
 */
final class StaticFiles {
  private static final Pattern CODE = Pattern.compile("(?i).*\\.(css|m?js|woff2?|[ot]tf)");
  private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(svg|png|jpe?g|webp|avif)");
  private static final Pattern SAME_FOR_ALL =
      Pattern.compile("(?i)(accept-encoding|origin|access-control-request-\\w+|[, ])*+");
  private static final Set<String> TYPES = Set.of("Stylesheet", "Script", "Font", "Image");
  private static final Set<String> FRESHNESS = Set.of("cache-control", "expires", "pragma");

  private final TabSession session;
  private final Map<String, Url> underWay = new ConcurrentHashMap<>();
  private final Set<Url> settingCookies = ConcurrentHashMap.newKeySet();

  /** Empty when what is kept may serve nobody. */
  private volatile Optional<SiteData> user = Optional.of(SiteData.NONE);

  private boolean wanted = true;
  private boolean offline;
  private volatile boolean keeping = true;

  StaticFiles(TabSession session) {
    this.session = session;
  }

  /** Forgets what another user has loaded, which this one may be refused. */
  void serve(SiteData next) {
    if (!user.equals(Optional.of(next))) {
      keep(false);
      keep(wanted && !offline);
    }
    user = Optional.of(next);
    underWay.clear();
  }

  /** From now on, it is not known whose files these are. */
  void signsIn() {
    user = Optional.empty();
  }

  void useCache(boolean use) {
    wanted = use;
    keep(wanted && !offline);
  }

  /** What fails without a connection must not depend on what the tab has shown before. */
  void goOffline(boolean cut) {
    offline = cut;
    keep(wanted && !offline);
  }

  /** Switching the cache off empties it. */
  private void keep(boolean on) {
    if (keeping != on) {
      session.send("Network.setCacheDisabled", Map.of("cacheDisabled", !on));
      keeping = on;
    }
  }

  /** Whether its response is worth a look. A picture with a query may be there to count visits. */
  boolean mayKeep(String id, Request request) {
    String path = request.url().path();
    boolean may =
        keeping
            && !settingCookies.contains(request.url())
            && request.kind() == Request.Kind.ASSET
            && (CODE.matcher(path).matches()
                || (PICTURE.matcher(path).matches() && request.url().query().isEmpty()));
    if (may) {
      underWay.put(id, request.url());
    }
    return may;
  }

  /** Interception does not show that a response sets a cookie, so that is learned afterwards. */
  void onEvent(String event, JsonNode details) {
    if (event.equals("Network.responseReceivedExtraInfo")) {
      Url file = underWay.remove(details.path("requestId").asText());
      if (file != null && HeaderLists.read(details.path("headers")).containsKey("set-cookie")) {
        settingCookies.add(file);
        user = Optional.empty();
      }
    }
  }

  /**
   * Whether a response is the same each time: its server says nothing else, or dates it as a file.
   */
  static boolean isFile(String type, Map<String, String> headers) {
    boolean dated = headers.containsKey("last-modified") || headers.containsKey("etag");
    return TYPES.contains(type)
        && SAME_FOR_ALL.matcher(headers.getOrDefault("vary", "")).matches()
        && (dated || FRESHNESS.stream().noneMatch(headers::containsKey));
  }

  static Map<String, String> lasting(Map<String, String> headers) {
    Map<String, String> changed = new LinkedHashMap<>(headers);
    changed.keySet().removeAll(FRESHNESS);
    changed.put("cache-control", "max-age=31536000");
    return changed;
  }
}
