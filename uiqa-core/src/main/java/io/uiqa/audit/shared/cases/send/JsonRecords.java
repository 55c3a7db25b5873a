package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds records, lists and ids in answers, with or without an envelope. */
public final class JsonRecords {
  private static final List<String> ENVELOPES = List.of("data", "result", "item", "payload");
  private static final List<String> LISTS =
      List.of("items", "content", "data", "results", "records", "elements", "_embedded");

  private JsonRecords() {}

  static JsonNode record(JsonNode answer) {
    if (idOf(answer, "id").isPresent()) {
      return answer;
    }
    return Stream.concat(
            ENVELOPES.stream().map(answer::path),
            answer.valueStream().filter(only -> answer.size() == 1))
        .filter(JsonNode::isObject)
        .findFirst()
        .orElse(answer);
  }

  /**
   * The id of a record.
   *
   * @param key the name by which paths refer to it
   */
  public static Optional<JsonNode> idOf(JsonNode record, String key) {
    return Stream.of(key, "id", "_id", "uuid", "Id", "ID")
        .map(record::path)
        .filter(id -> id.isNumber() || (id.isTextual() && !id.asText().isBlank()))
        .findFirst();
  }

  /** The property that holds a record's own id. */
  public static Optional<String> keyIn(JsonNode record) {
    return record
        .propertyStream()
        .map(Map.Entry::getKey)
        .filter(
            name ->
                Names.isIdentity(name)
                    && (record.get(name).isNumber() || record.get(name).isTextual()))
        .findFirst();
  }

  /** {@link Json#ABSENT} when the answer holds no list. */
  public static JsonNode list(JsonNode answer) {
    if (!answer.isObject()) {
      return answer.isArray() ? answer : Json.ABSENT;
    }
    return LISTS.stream()
        .map(answer::path)
        .map(JsonRecords::list)
        .filter(JsonNode::isArray)
        .findFirst()
        .or(
            () ->
                answer
                    .valueStream()
                    .filter(JsonNode::isArray)
                    .max(Comparator.comparing(JsonNode::size)))
        .orElse(Json.ABSENT);
  }
}
