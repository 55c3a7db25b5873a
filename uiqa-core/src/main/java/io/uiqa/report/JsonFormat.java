package io.uiqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.uiqa.config.Log;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the JSON files of uiqa have in common: their layout, and how their records are read. */
final class JsonFormat {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          // Later releases may add fields without raising the schema's version.
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .withConfigOverride(
              List.class,
              lists ->
                  lists.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL)))
          .build();

  private JsonFormat() {}

  /** UTF-8 with one value a line. What could act on a terminal or a diff view is escaped. */
  static byte[] write(Object value) throws JsonProcessingException {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    String json =
        MAPPER
            .writer(
                new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines))
            .writeValueAsString(value);
    StringBuilder safe = new StringBuilder(json.length() + 1);
    json.codePoints()
        .forEach(
            character -> {
              if (character > '~' && Log.isUnprintable(character)) {
                safe.append("\\u%04X".formatted(character));
              } else {
                safe.appendCodePoint(character);
              }
            });
    return safe.append('\n').toString().getBytes(UTF_8);
  }

  /** Jackson leaves absent fields null, whatever the records promise. */
  static Optional<String> missingField(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(item -> missingField(item).stream()).findFirst();
    }
    if (!(value instanceof Record)) {
      return Optional.empty();
    }
    return Stream.of(value.getClass().getRecordComponents())
        .flatMap(field -> missingField(field, value).stream())
        .findFirst();
  }

  private static Optional<String> missingField(RecordComponent field, Object owner) {
    Object content;
    try {
      content = field.getAccessor().invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The records of the JSON files are public", e);
    }
    if (content != null) {
      return missingField(content);
    }
    return field.getAnnotatedType().isAnnotationPresent(Nullable.class)
        ? Optional.empty()
        : Optional.of(field.getName());
  }
}
