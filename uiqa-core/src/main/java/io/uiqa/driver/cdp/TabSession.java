package io.uiqa.driver.cdp;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.config.Url;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.TabLog;
import io.uiqa.model.safety.Safety;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.lang3.StringUtils;

/**
 * The protocol side of one tab in a browser context of its own: its commands, its events and its
 * isolated world.
 */
final class TabSession implements AutoCloseable {
  private static final ObjectMapper JSON = PageScript.newMapper();
  private static final PageScript CLOCK =
      PageScript.of(
          TabSession.class,
          "clock.js",
          "timeouts.js",
          "watchers.js",
          "listeners.js",
          "restraints.js");
  private static final int MOST_DIALOGS = 1000;

  private final DevTools devTools;
  private final Guard guard;
  private final BrowserOptions options;
  private final Duration limit;
  private final Traffic traffic;
  private final CdpNetwork network;
  private final CdpPageClock clock = new CdpPageClock(this);
  private final List<String> dialogs = new CopyOnWriteArrayList<>();
  private final TabLog log = new TabLog();
  private final History history = new History(this);
  private final Pulse pulse = new Pulse(this);
  private final TabWindow window;
  private final String frame;
  private final String session;
  private final Set<PageScript> installed = new HashSet<>();
  private final Documents documents;
  private volatile Safety policy;
  private volatile Optional<Map<String, String>> ownHeaders = Optional.empty();
  private volatile boolean crashed;
  private boolean drawing;
  private int worldDocument = -1;
  private int world;

  TabSession(DevTools devTools, Guard guard, BrowserOptions options, TabWindow window) {
    this.devTools = devTools;
    this.guard = guard;
    this.options = options;
    this.limit = options.pageTimeout();
    this.traffic = new Traffic(limit.dividedBy(3));
    this.network = new CdpNetwork(devTools, this);
    this.policy = guard.safety();
    this.window = window;
    frame = window.target();
    documents = new Documents(frame);
    session = window.attach();
    devTools.listen(session, this::onEvent);
    guard.watch(frame, this);
    post("Page.enable", Map.of());
    post("Inspector.enable", Map.of());
    // No larger response is kept, so none can fill the heap when it is read.
    post(
        "Network.enable",
        Map.of("maxResourceBufferSize", 16 << 20, "maxTotalBufferSize", 64 << 20));
    post("Network.setBypassServiceWorker", Map.of("bypass", true));
    post("Runtime.enable", Map.of());
    draw(true);
    post("Emulation.setScrollbarsHidden", Map.of("hidden", true));
    send(
        "Page.addScriptToEvaluateOnNewDocument",
        Map.of(
            "source",
            "{"
                + CLOCK.source()
                + "limitPopups(); dropSpeculationRules(); const clock = installClock("
                + (int) options.seed()
                + "); if (clock) { installTimeouts(clock.state);"
                + " installBrowserWaits(clock.commands); installWatchers(clock.commands);"
                + " installListenerLog(clock.commands); }}"));
  }

  private void onEvent(String event, JsonNode details) {
    network.onEvent(event, details);
    traffic.onEvent(event, details);
    log.onEvent(event, details);
    pulse.onEvent(event, details);
    documents.onEvent(event, details);
    switch (event) {
      case "Page.frameAttached" -> guard.watch(details.path("frameId").asText(), this);
      case "Page.frameNavigated" -> {
        if (details.path("frame").path("id").asText().equals(frame)) {
          dialogs.clear();
          traffic.keepOnly(details.path("frame").path("loaderId").asText());
        }
      }
      // Declining is the harmless answer, except where it would keep us on the page.
      case "Page.javascriptDialogOpening" -> {
        if (dialogs.size() < MOST_DIALOGS) {
          dialogs.add(details.path("message").asText());
        }
        post(
            "Page.handleJavaScriptDialog",
            Map.of("accept", details.path("type").asText().equals("beforeunload")));
      }
      case "Inspector.targetCrashed", "Inspector.detached" -> {
        crashed = true;
        devTools.abandon(session);
        traffic.keepOnly("");
      }
      default -> {}
    }
    history.onEvent(event, details);
  }

  JsonNode send(String method, Map<String, ?> parameters) {
    if (crashed) {
      throw new PageTrouble(PageTrouble.Kind.CRASHED, "The page crashed its tab");
    }
    return devTools.call(session, method, parameters, limit, pulse::check);
  }

  CompletableFuture<JsonNode> ask(String method, Map<String, ?> parameters) {
    return devTools.ask(session, method, parameters);
  }

  void post(String method, Map<String, ?> parameters) {
    devTools.post(session, method, parameters);
  }

  <T> T call(PageScript script, String function, Class<T> type, Object... arguments) {
    install(PageScript.BASE);

    install(script);
    JsonNode reply =
        send(
            "Runtime.callFunctionOn",
            Map.of(
                "functionDeclaration",
                "async (...given) => JSON.stringify((await " + function + "(...given)) ?? true)",
                "arguments",
                Arrays.stream(arguments).map(argument -> Map.of("value", argument)).toList(),
                "executionContextId",
                world,
                "awaitPromise",
                true));
    try {
      return JSON.readValue(checked(reply).path("value").asText(), type);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(function + " did not return a " + type.getSimpleName(), e);
    }
  }

  /** Reads an expression in the page's own world. */
  <T> T evaluate(String expression, Class<T> type) {
    install(PageScript.BASE);
    JsonNode value =
        checked(
                send(
                    "Runtime.evaluate",
                    Map.of("expression", expression, "returnByValue", true, "awaitPromise", true)))
            .path("value");
    return JSON.convertValue(value.isMissingNode() ? JSON.nullNode() : value, type);
  }

  private void install(PageScript script) {
    int document = documents.count();
    if (worldDocument != document) {
      world =
          send("Page.createIsolatedWorld", Map.of("frameId", frame, "worldName", "uiqa" + document))
              .path("executionContextId")
              .asInt();
      worldDocument = document;
      installed.clear();
    }
    if (installed.add(script)) {
      script.needs().forEach(this::install);
      checked(send("Runtime.evaluate", Map.of("expression", script.source(), "contextId", world)));
    }
  }

  private JsonNode checked(JsonNode reply) {
    if (!reply.has("exceptionDetails")) {
      return reply.path("result");
    }
    if (worldDocument != documents.count()) {
      throw new PageTrouble(
          PageTrouble.Kind.NAVIGATED, "The page navigated away while it was being checked");
    }
    throw new PageTrouble(
        PageTrouble.Kind.REFUSED,
        "uiqa's script failed in the page: "
            + StringUtils.abbreviate(
                reply.at("/exceptionDetails/exception/description").asText(), 300));
  }

  /**
   * A window that is minimised, and is not told that it has the focus, draws no frames. One that a
   * person watches always does.
   */
  void draw(boolean wanted) {
    if (drawing != wanted && (wanted || options.headless())) {
      window.show(wanted);
      send("Emulation.setFocusEmulationEnabled", Map.of("enabled", wanted));
      drawing = wanted;
    }
  }

  boolean isDrawing() {
    return drawing;
  }

  CdpNetwork network() {
    return network;
  }

  TabLog log() {
    return log;
  }

  History history() {
    return history;
  }

  Pulse pulse() {
    return pulse;
  }

  /** Opens another tab with the same cookies and storage. */
  TabSession another() {
    return new TabSession(devTools, guard, options, window.another());
  }

  TabWindow window() {
    return window;
  }

  CdpPageClock clock() {
    return clock;
  }

  Safety policy() {
    return policy;
  }

  List<String> dialogs() {
    return List.copyOf(dialogs);
  }

  Traffic traffic() {
    return traffic;
  }

  String frame() {
    return frame;
  }

  Guard guard() {
    return guard;
  }

  Duration limit() {
    return limit;
  }

  /** How many documents the tab has shown. */
  int documents() {
    return documents.count();
  }

  /** The response that brought the current document. */
  JsonNode response() {
    return documents.response();
  }

  /** The app gets these headers in place of the main user's, if there are any. */
  void sendAs(Optional<Map<String, String>> headers) {
    ownHeaders = headers;
  }

  Map<String, String> headersFor(Url url) {
    return ownHeaders.filter(any -> policy.isApp(url)).orElseGet(() -> policy.headersFor(url));
  }

  void answerTo(Safety safety) {
    policy = safety;
  }

  boolean isAlive() {
    return !crashed && devTools.isOpen();
  }

  @Override
  public void close() {
    devTools.abandon(session);
    window.close();
  }
}
