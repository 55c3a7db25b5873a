package io.uiqa.input.schema;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.lang3.reflect.FieldUtils;

/**
 * Lets Jackson write and read schemas and values as texts, without losing a digit or an absence.
 */
public final class SchemaStorage {
  private SchemaStorage() {}

  public static SimpleModule module() {
    SimpleModule module = new SimpleModule();
    Map<String, JsonNode> declarations = new ConcurrentHashMap<>();
    asText(module, JsonPointer.class, JsonPointer::toString, JsonPointer::compile);
    asText(
        module,
        JsonNode.class,
        value -> value.isMissingNode() ? "" : Json.write(Fresh.draw(value, 0)),
        Json::read);
    asText(
        module,
        Schema.class,
        schema -> Json.write(schema.standalone()),
        text -> schemaOf(Json.read(text)));
    asText(
        module,
        Shape.class,
        SchemaStorage::write,
        text -> {
          JsonNode stored = Json.read(text);
          // Fields that one place declares have the very same node.
          JsonNode node =
              declarations.computeIfAbsent(
                  stored.get("declaration").asText(), none -> stored.at("/source/allOf/0"));
          return new Shape(stored.get("keywords"), schemaOf(stored.get("source")).with(node));
        });
    return module;
  }

  private static String write(Shape shape) {
    ObjectNode stored = Json.object().put("declaration", shape.declaration());
    try {
      stored.set("keywords", (JsonNode) FieldUtils.readField(shape, "keywords", true));
      return Json.write(
          stored.set(
              "source", ((Schema) FieldUtils.readField(shape, "source", true)).standalone()));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Schema schemaOf(JsonNode standalone) {
    return new Schema(standalone.at("/allOf/0"), standalone.withObjectProperty(Schema.DEFINITIONS));
  }

  private static <T> void asText(
      SimpleModule module, Class<T> type, Function<T, String> write, Function<String, T> read) {
    module.addSerializer(
        type,
        new JsonSerializer<T>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider any)
              throws IOException {
            out.writeString(write.apply(value));
          }
        });
    module.addDeserializer(
        type,
        new JsonDeserializer<T>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext any) throws IOException {
            return read.apply(in.getText());
          }
        });
  }
}
