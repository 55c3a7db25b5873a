package io.uiqa.audit.onboarding.empty;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.uiqa.input.schema.Json;
import io.uiqa.model.map.Totals;
import io.uiqa.model.network.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The response that an app would give if it had no records: its lists emptied, and their totals
 * zeroed.
 *
 * @param entries the texts of the entries that were taken out
 */
record EmptiedResponse(JsonNode body, List<List<String>> entries) {
  private static final int DEEPEST = 5;
  private static final int MOST_ENTRIES = 40;

  /** Lists that describe the entries, and would be there without any. */
  private static final Pattern DESCRIBES =
      Pattern.compile(
          "(?i)_?(columns|fields|headers|sort|orders?_?by|links|errors|warnings|permissions|roles|schema)");

  /** The reply is saved among a finding's steps, where no such header or field belongs. */
  private static final Pattern CREDENTIAL =
      Pattern.compile("(?i)auth|token|key|secret|session|[cx]srf");

  /** Empty when the body is no JSON, or is a record and not a list. */
  static Optional<EmptiedResponse> of(String text) {
    JsonNode body = Json.read(text);
    List<ArrayNode> lists = new ArrayList<>();
    find(body, 0, lists);
    long listed = lists.stream().mapToLong(list -> list.toString().length()).sum();
    if (lists.isEmpty() || 10 * listed < body.toString().length()) {
      return Optional.empty();
    }
    List<List<String>> entries =
        lists.stream()
            .flatMap(list -> list.valueStream().limit(MOST_ENTRIES))
            .map(entry -> textsOf(entry, 0).distinct().limit(12).toList())
            .toList();
    lists.forEach(ArrayNode::removeAll);
    Totals.zero(body);
    maskCredentials(body);
    return Optional.of(new EmptiedResponse(body, entries));
  }

  private static void find(JsonNode node, int depth, List<ArrayNode> lists) {
    if (node instanceof ArrayNode list) {
      if (!list.isEmpty()
          && list.valueStream().allMatch(entry -> entry.isContainerNode() || entry.isTextual())) {
        lists.add(list);
      }
    } else if (depth < DEEPEST) {
      // The tags of a record belong to it, and a list of records under it is its own.
      boolean isRecord = Stream.of("id", "_id", "uuid", "name", "title").anyMatch(node::has);
      node.properties().stream()
          .filter(field -> !DESCRIBES.matcher(field.getKey()).matches())
          .map(Map.Entry::getValue)
          .filter(value -> !isRecord || value.isObject() || value.path(0).isObject())
          .forEach(value -> find(value, depth + 1, lists));
    }
  }

  /** A short value, such as the key to sort by, is no credential, and the page may go by it. */
  private static void maskCredentials(JsonNode node) {
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      if (CREDENTIAL.matcher(field.getKey()).find()
          && field.getValue().asText().matches("\\S{16,}")) {
        field.setValue(TextNode.valueOf("***"));
      }
    }
    node.forEach(EmptiedResponse::maskCredentials);
  }

  private static Stream<String> textsOf(JsonNode node, int depth) {
    if (node.isTextual()) {
      return Stream.of(StringUtils.normalizeSpace(node.asText()))
          .filter(text -> text.length() >= 3 && text.length() <= 300);
    }
    return depth < 3
        ? node.valueStream().flatMap(inner -> textsOf(inner, depth + 1))
        : Stream.empty();
  }

  /** With those of the response's headers that a script may read, and their totals zeroed too. */
  Reply reply(String contentType, Map<String, String> headers) {
    Map<String, String> kept = new TreeMap<>();
    headers.forEach(
        (name, value) -> {
          if (name.equals("content-range")) {
            kept.put(name, value.replaceAll("\\d+", "0"));
          } else if (name.contains("next")) {
            kept.put(name, "");
          } else if (Totals.isTotal(name) && StringUtils.isNumeric(value)) {
            kept.put(name, "0");
          } else if (name.startsWith("x-")
              && !value.contains("\n")
              && !CREDENTIAL.matcher(name).find()) {
            kept.put(name, value);
          }
        });
    return new Reply(200, contentType, body.toString(), kept);
  }
}
