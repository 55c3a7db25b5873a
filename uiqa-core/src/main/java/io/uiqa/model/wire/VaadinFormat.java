package io.uiqa.model.wire;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Json;
import io.uiqa.model.safety.Request;
import java.util.Map;
import java.util.Optional;

/** The messages of Vaadin Flow. They change a tree of nodes, which only its script can draw. */
final class VaadinFormat implements WireFormat {
  private static final String START = "for(;;);";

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
  public boolean speaks(Request request) {
    return request.url().query().matches(".*[?&]v-r=.*");
  }
}
