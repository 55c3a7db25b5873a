package io.uiqa.driver.cdp;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The isolated world of a tab's top frame, in which uiqa's scripts run. */
final class ScriptWorld {
  /** The browser makes every world that a frame has had anew for each document, so there is one. */
  static final String NAME = "uiqa";

  private static final ObjectMapper JSON = PageScript.newMapper();

  private final TabSession session;
  private volatile @Nullable Context current;

  /**
   * The world in one document. Commands name it by the id that is never used again: its number may
   * come to stand for another in the next process, as that of an error page is.
   */
  private record Context(String uniqueId, Set<PageScript> scripts) {}

  ScriptWorld(TabSession session) {
    this.session = session;
  }

  void onEvent(String event, JsonNode details) {
    switch (event) {
      case "Runtime.executionContextCreated" -> {
        JsonNode context = details.path("context");
        if (context.path("name").asText().equals(NAME)
            && context.at("/auxData/frameId").asText().equals(session.frame())) {
          current = new Context(context.path("uniqueId").asText(), new HashSet<>());
        }
      }
      case "Runtime.executionContextDestroyed" -> {
        if (isCurrent(details.path("executionContextUniqueId").asText())) {
          current = null;
        }
      }
      case "Runtime.executionContextsCleared" -> current = null;
      default -> {}
    }
  }

  private boolean isCurrent(String uniqueId) {
    Context context = current;
    return context != null && context.uniqueId.equals(uniqueId);
  }

  <T> T call(PageScript script, String function, Class<T> type, Object... arguments) {
    Context context = context();
    install(context, PageScript.BASE);
    install(context, script);
    JsonNode reply =
        session.send(
            "Runtime.callFunctionOn",
            Map.of(
                "functionDeclaration",
                "async (...given) => JSON.stringify((await " + function + "(...given)) ?? true)",
                "arguments",
                Arrays.stream(arguments).map(argument -> Map.of("value", argument)).toList(),
                "uniqueContextId",
                context.uniqueId,
                "awaitPromise",
                true));
    try {
      return JSON.readValue(resultOf(reply, context).asText(), type);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(function + " did not return a " + type.getSimpleName(), e);
    }
  }

  /** Reads an expression in the page's own world. */
  <T> T evaluate(String expression, Class<T> type) {
    Context context = context();
    JsonNode value =
        resultOf(
            session.send(
                "Runtime.evaluate",
                Map.of("expression", expression, "returnByValue", true, "awaitPromise", true)),
            context);
    return JSON.convertValue(value.isMissingNode() ? JSON.nullNode() : value, type);
  }

  private Context context() {
    if (current == null) {
      session.send(
          "Page.createIsolatedWorld", Map.of("frameId", session.frame(), "worldName", NAME));
    }
    Context context = current;
    if (context == null) {
      throw DevTools.navigated();
    }
    return context;
  }

  private void install(Context context, PageScript script) {
    if (context.scripts.contains(script)) {
      return;
    }
    script.needs().forEach(needed -> install(context, needed));
    JsonNode reply =
        session.send(
            "Runtime.evaluate",
            Map.of("expression", script.source(), "uniqueContextId", context.uniqueId));
    // An earlier try that was given up on may have arrived after all.
    if (!failureOf(reply).contains("has already been declared")) {
      resultOf(reply, context);
    }
    context.scripts.add(script);
  }

  private static String failureOf(JsonNode reply) {
    return reply.at("/exceptionDetails/exception/description").asText();
  }

  private JsonNode resultOf(JsonNode reply, Context context) {
    if (!reply.has("exceptionDetails")) {
      return reply.at("/result/value");
    }
    throw isCurrent(context.uniqueId)
        ? new PageTrouble(
            PageTrouble.Kind.REFUSED,
            "uiqa's script failed in the page: " + StringUtils.abbreviate(failureOf(reply), 300))
        : DevTools.navigated();
  }
}
