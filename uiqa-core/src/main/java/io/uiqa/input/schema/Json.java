package io.uiqa.input.schema;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** JSON trees whose numbers are exact. */
public final class Json {
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();
  public static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** Stands for a value that is left out. */
  public static final JsonNode ABSENT = NODES.missingNode();

  private static final int LONGEST_WHOLE = 40;

  private Json() {}

  /** {@link #ABSENT} for what is no JSON. */
  public static JsonNode read(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException | NumberFormatException notJson) {
      return ABSENT;
    }
  }

  public static String write(JsonNode value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ObjectNode object() {
    return NODES.objectNode();
  }

  public static ArrayNode array(List<? extends JsonNode> items) {
    return NODES.arrayNode().addAll(items);
  }

  public static JsonNode text(String text) {
    return NODES.textNode(text);
  }

  /** A whole number is written without a point or an exponent. */
  public static JsonNode number(BigDecimal number) {
    BigDecimal plain = number.stripTrailingZeros();
    return plain.scale() <= 0 && plain.precision() - plain.scale() <= LONGEST_WHOLE
        ? NODES.numberNode(plain.toBigInteger())
        : NODES.numberNode(plain);
  }

  /** Written as it stands, such as {@code NaN}. */
  public static JsonNode literal(String token) {
    return NODES.rawValueNode(new RawValue(token));
  }

  /** The Java object that a node stands for, such as an {@link Upload}. */
  public static <T> Optional<T> held(JsonNode node, Class<T> type) {
    return node instanceof POJONode holder && type.isInstance(holder.getPojo())
        ? Optional.of(type.cast(holder.getPojo()))
        : Optional.empty();
  }

  /** A value as a query string or a form carries it. */
  public static String plain(JsonNode value) {
    if (value.isContainerNode() || value.isPojo()) {
      return write(value);
    }
    return value.isNull() ? "" : value.asText();
  }

  public static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  /** Sets or removes a value in place. Nothing happens where its parent is missing. */
  public static void put(JsonNode root, JsonPointer at, JsonNode value) {
    JsonNode parent = root.at(at.head());
    if (parent instanceof ObjectNode object) {
      if (value.isMissingNode()) {
        object.remove(at.last().getMatchingProperty());
      } else {
        object.set(at.last().getMatchingProperty(), value);
      }
    } else if (parent instanceof ArrayNode array && !value.isMissingNode()) {
      int index = at.last().getMatchingIndex();
      if (index >= 0 && index < array.size()) {
        array.set(index, value);
      } else {
        array.add(value);
      }
    }
  }
}
