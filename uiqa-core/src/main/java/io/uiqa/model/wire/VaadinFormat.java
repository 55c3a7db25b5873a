package io.uiqa.model.wire;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The messages of Vaadin Flow. They change a tree of nodes, which only its script can draw. */
final class VaadinFormat implements WireFormat {
  private static final String START = "for(;;);";

  /** A poll, and what grids and lists ask and confirm of the rows that they show. */
  private static final Pattern UPKEEP =
      Pattern.compile(
          "ui-poll|confirm(Parent)?Update|set(Parent)?(Viewport|Requested)Ranges?(ByIndexPath)?|resetDataCommunicator|sortersChanged");

  /**
   * A property, the result of a script that the server has run, or an event that only tells of a
   * state.
   */
  private static final Pattern VALUE =
      Pattern.compile(
          "mSync|channel|change|input|focus|blur|validated|unparsable-change|.*-changed");

  private static final Pattern GESTURE =
      Pattern.compile("(?i)click|key|mouse|pointer|touch|submit|drop");

  @Override
  public Optional<PageUpdate> read(String body) {
    if (!body.startsWith(START + "[{")) {
      return Optional.empty();
    }
    JsonNode error = Json.read(body.substring(START.length())).at("/0/meta/appError");
    return Optional.of(
        new PageUpdate(
            Map.of(),
            Optional.empty(),
            false,
            Optional.of(error)
                .filter(JsonNode::isObject)
                .map(
                    one -> one.path("caption").asText("") + " " + one.path("details").asText(""))));
  }

  @Override
  public String name() {
    return "Vaadin";
  }

  @Override
  public boolean speaks(Url url, String body) {
    return url.query().matches(".*[?&]v-r=.*");
  }

  @Override
  public Optional<WireMessage> message(Url url, String body) {
    if (body.isEmpty() && url.query().matches(".*[?&]v-r=(init|heartbeat|i18n)(&.*)?")) {
      return Optional.of(new WireMessage(name(), "upkeep", WireMessage.Load.UPKEEP));
    }
    JsonNode message = Json.read(body);
    if (!message.path("rpc").isArray()) {
      return Optional.of(new WireMessage(name(), "", WireMessage.Load.GESTURE));
    }
    List<JsonNode> calls = message.path("rpc").valueStream().toList();
    JsonNode chief =
        calls.stream().max(Comparator.comparing(VaadinFormat::loadOf)).orElse(Json.object());
    WireMessage.Load load = calls.isEmpty() ? WireMessage.Load.UPKEEP : loadOf(chief);
    Optional<Url> route =
        calls.stream()
            .filter(VaadinFormat::navigates)
            .flatMap(call -> routeOf(call, url).stream())
            .findFirst();
    String subject =
        switch (load) {
          case UPKEEP -> "upkeep";
          case READ -> "view";
          case VALUE -> "value";
          case CALL, GESTURE -> nameOf(chief).replaceAll("[^\\w-]", "");
        };
    return Optional.of(
        new WireMessage(
            name(),
            subject,
            load,
            route,
            Optional.of(
                url.query()
                    + message.path("csrfToken")
                    + message.path("clientId")
                    + calls.hashCode())));
  }

  private static WireMessage.Load loadOf(JsonNode call) {
    String name = nameOf(call);
    if (navigates(call)) {
      return WireMessage.Load.READ;
    }
    if (UPKEEP.matcher(name).matches()) {
      return WireMessage.Load.UPKEEP;
    }
    // The channel that brings one result of a script also takes the orders of a row's template.
    if (VALUE.matcher(name).matches() && call.path("args").size() <= 1) {
      return WireMessage.Load.VALUE;
    }
    return GESTURE.matcher(name).find() ? WireMessage.Load.GESTURE : WireMessage.Load.CALL;
  }

  /** That of its event, of the method that it calls, or of its kind. */
  private static String nameOf(JsonNode call) {
    return call.path("event")
        .asText(call.path("templateEventMethodName").asText(call.path("type").asText()));
  }

  private static boolean navigates(JsonNode call) {
    return nameOf(call).matches("ui-navigate|ui-leave-navigation|navigation|connectClient");
  }

  /** Routes count from the address to which the messages go. */
  private static Optional<Url> routeOf(JsonNode call, Url root) {
    String route =
        call.at("/data/route")
            .asText(call.path("location").asText(call.at("/templateEventMethodArgs/0").asText()));
    String query = call.at("/data/query").asText();
    return Url.parse(
        root.origin()
            + StringUtils.stripEnd(root.path(), "/")
            + "/"
            + StringUtils.stripStart(route, "/")
            + (query.isEmpty() ? "" : "?" + query));
  }
}
