package io.uiqa.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Rewrites the schemas of OpenAPI 2.0, 3.0 and 3.1 and of the JSON Schema drafts into one dialect,
 * as they apply to a request. Keywords that make no sense are dropped.
 */
public final class Dialect {
  private static final Set<String> TYPES =
      Set.of("null", "boolean", "integer", "number", "string", "array", "object");
  private static final Map<String, String> FORMAT_NAMES = Map.of("url", "uri", "guid", "uuid");

  private final ObjectNode definitions = Json.object();
  private final UnaryOperator<JsonNode> resolver;

  @SuppressWarnings("IdentityHashMapUsage") // Equal schemas in two files refer to different things.
  private final Map<JsonNode, String> names = new IdentityHashMap<>();

  private final Deque<JsonNode> pending = new ArrayDeque<>();

  /**
   * One for all schemas of a document.
   *
   * @param resolver gives what an object with a {@code $ref} refers to, or throws
   */
  public Dialect(UnaryOperator<JsonNode> resolver) {
    this.resolver = resolver;
  }

  /** Throws what the resolver throws, for every schema that needs a broken reference. */
  public Schema read(JsonNode written) {
    List<JsonNode> begun = new ArrayList<>();
    try {
      JsonNode schema = rewrite(written);
      while (!pending.isEmpty()) {
        JsonNode target = pending.remove();
        begun.add(target);
        definitions.set(names.get(target), rewrite(target));
      }
      return new Schema(schema, definitions);
    } catch (RuntimeException e) {
      begun.addAll(pending);
      begun.forEach(target -> definitions.remove(names.remove(target)));
      pending.clear();
      throw e;
    }
  }

  private JsonNode rewrite(JsonNode written) {
    if (!written.isObject()) {
      return written.isBoolean() ? written : Json.object();
    }
    ObjectNode schema = Json.object();
    written.forEachEntry((keyword, value) -> copy(keyword, value, written, schema));
    exclusive(written, schema, "minimum", "exclusiveMinimum");
    exclusive(written, schema, "maximum", "exclusiveMaximum");
    if (isFile(written)) {
      ObjectNode file = Json.object();
      ObjectNode terms = file.putObject(Schema.FILE);
      terms.put("accept", written.path("contentMediaType").asText(""));
      if (schema.has("maxLength")) {
        terms.set("maxSize", schema.get("maxLength"));
      }
      return file;
    }
    if (schema.has("required")) {
      Set<String> readOnly = new HashSet<>();
      findReadOnly(written, readOnly, 0);
      schema.withArrayProperty("required").removeIf(name -> readOnly.contains(name.asText()));
    }
    if (written.path("nullable").asBoolean() || written.path("x-nullable").asBoolean()) {
      return nullable(schema);
    }
    return schema;
  }

  private void copy(String keyword, JsonNode value, JsonNode written, ObjectNode schema) {
    switch (keyword) {
      case "$ref" -> schema.put(keyword, "#/" + Schema.DEFINITIONS + "/" + nameOf(written));
      case "type" -> types(value, schema);
      case "format" ->
          schema.put(keyword, FORMAT_NAMES.getOrDefault(value.asText(), value.asText()));
      case "properties", "patternProperties", "dependentSchemas" ->
          value.forEachEntry(
              (name, inner) -> schema.withObjectProperty(keyword).set(name, rewrite(inner)));
      case "allOf", "oneOf", "anyOf", "prefixItems" ->
          value.forEach(
              inner -> schema.withArrayProperty(keyword).add(branch(inner, keyword, written)));
      case "items" -> {
        if (value.isArray()) {
          copy("prefixItems", value, written, schema);
        } else {
          schema.set(keyword, rewrite(value));
        }
      }
      case "additionalProperties",
          "unevaluatedProperties",
          "propertyNames",
          "contains",
          "not",
          "if",
          "then",
          "else" ->
          schema.set(keyword, rewrite(value));
      case "minimum",
          "maximum",
          "exclusiveMinimum",
          "exclusiveMaximum",
          "multipleOf",
          "minLength",
          "maxLength",
          "minItems",
          "maxItems",
          "minProperties",
          "maxProperties" ->
          limit(keyword, value, schema);
      case "required", "enum", "examples" -> {
        if (value.isArray() && !value.isEmpty()) {
          value.forEach(schema.withArrayProperty(keyword)::add);
        }
      }
      case "example", "x-example" -> schema.withArrayProperty("examples").add(value);
      case "pattern" -> schema.put(keyword, value.asText());
      case "const",
          "default",
          "readOnly",
          "writeOnly",
          "uniqueItems",
          "dependentRequired",
          Moments.EARLIEST,
          Moments.LATEST,
          Schema.GIVEN,
          Schema.FIXED,
          Schema.UNIQUE,
          Schema.FILE,
          Schema.UTF16 ->
          schema.set(keyword, value);
      default -> {}
    }
  }

  private String nameOf(JsonNode reference) {
    JsonNode target = resolver.apply(reference);
    if (!names.containsKey(target)) {
      int number = names.size();
      while (definitions.has("d" + number)) {
        number++;
      }
      names.put(target, "d" + number);
      definitions.putObject("d" + number);
      pending.add(target);
    }
    return String.valueOf(names.get(target));
  }

  private static void types(JsonNode value, ObjectNode schema) {
    for (String type : value.isArray() ? Json.texts(value) : List.of(value.asText())) {
      if (TYPES.contains(type)) {
        schema.withArrayProperty("type").add(type);
      }
    }
  }

  private static void limit(String keyword, JsonNode value, ObjectNode schema) {
    if (value.isNumber() || NumberUtils.isParsable(value.asText())) {
      BigDecimal number = value.isNumber() ? value.decimalValue() : new BigDecimal(value.asText());
      boolean sane = Math.abs(number.scale()) <= 400;
      if (sane && (!keyword.equals("multipleOf") || number.signum() > 0)) {
        schema.set(keyword, Json.number(number));
      }
    }
  }

  /** Before draft 6, the exclusive keywords were switches on the inclusive ones. */
  private static void exclusive(JsonNode written, ObjectNode schema, String limit, String strict) {
    if (written.path(strict).isBoolean() && written.get(strict).asBoolean() && schema.has(limit)) {
      schema.set(strict, schema.remove(limit));
    }
  }

  private static boolean isFile(JsonNode written) {
    String media = written.path("contentMediaType").asText("");
    return written.path("type").asText().equals("file")
        || written.path("format").asText().equals("binary")
        || (!written.has("contentEncoding")
            && media.matches("(image|audio|video)/.*|application/(octet-stream|pdf|zip)"));
  }

  /** A branch that a discriminator selects has to carry the name that selects it. */
  private JsonNode branch(JsonNode inner, String keyword, JsonNode parent) {
    String property = parent.at("/discriminator/propertyName").asText();
    String target = inner.path("$ref").asText();
    if (property.isEmpty() || target.isEmpty() || !keyword.matches("oneOf|anyOf")) {
      return rewrite(inner);
    }
    String name = StringUtils.substringAfterLast(target, '/');
    ArrayNode mapped = Json.NODES.arrayNode();
    parent
        .at("/discriminator/mapping")
        .propertyStream()
        .filter(entry -> List.of(target, name).contains(entry.getValue().asText()))
        .forEach(entry -> mapped.add(entry.getKey()));
    ObjectNode selected = Json.object();
    ObjectNode selector = selected.putObject("properties").putObject(property);
    if (mapped.isEmpty()) {
      selector.put(Schema.GIVEN, name);
    } else {
      selector.set("enum", mapped);
    }
    return Schema.allOf(rewrite(inner), selected);
  }

  /** A read-only property is required of responses only, whichever part of an allOf marks it. */
  private void findReadOnly(JsonNode written, Set<String> found, int depth) {
    if (depth > 8) {
      return;
    }
    written
        .path("properties")
        .forEachEntry(
            (name, property) -> {
              JsonNode target = property.has("$ref") ? resolver.apply(property) : property;
              if (property.path("readOnly").asBoolean() || target.path("readOnly").asBoolean()) {
                found.add(name);
              }
            });
    written.path("allOf").forEach(part -> findReadOnly(part, found, depth + 1));
    if (written.has("$ref")) {
      findReadOnly(resolver.apply(written), found, depth + 1);
    }
  }

  private static JsonNode nullable(ObjectNode schema) {
    ObjectNode onlyNull = Json.object();
    onlyNull.putArray("type").add("null");
    return Json.object().set("anyOf", Json.array(List.of(schema, onlyNull)));
  }
}
