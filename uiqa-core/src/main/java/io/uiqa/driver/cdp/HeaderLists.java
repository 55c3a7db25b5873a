package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;

/** HTTP headers as the protocol spells them. */
final class HeaderLists {
  private HeaderLists() {}

  /** From an object, or from a list of names and values. The names come in lower case. */
  static Map<String, String> read(JsonNode headers) {
    Map<String, String> named = new LinkedHashMap<>();
    BiConsumer<String, JsonNode> add =
        (name, value) ->
            named.merge(
                name.toLowerCase(Locale.ROOT), value.asText(), (one, other) -> one + ", " + other);
    if (headers.isArray()) {
      headers.forEach(header -> add.accept(header.path("name").asText(), header.path("value")));
    } else {
      headers.forEachEntry(add);
    }
    return named;
  }

  static List<Map<String, String>> write(Map<String, String> headers) {
    return headers.entrySet().stream()
        .map(header -> Map.of("name", header.getKey(), "value", header.getValue()))
        .toList();
  }
}
