package io.uiqa.report;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.uiqa.api.UiqaException;
import io.uiqa.finding.Results;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The format of {@code findings.json}. */
final class ResultsJson {
  private final ObjectMapper mapper =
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

  byte[] write(Record results) throws JsonProcessingException {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    return mapper
        .writer(
            new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines))
        .writeValueAsBytes(results);
  }

  /** Reads the content of {@code file}, or says in one message why that cannot be done. */
  Results read(byte[] content, Path file) {
    JsonNode tree;
    try {
      tree = mapper.readTree(content);
    } catch (IOException e) {
      throw damaged(file, "it is not complete JSON");
    }
    JsonNode version = tree.path("schemaVersion");
    if (!version.isInt() || version.intValue() < 1) {
      throw damaged(file, "it has no schemaVersion");
    }
    if (version.intValue() > Results.SCHEMA_VERSION) {
      throw new UiqaException(
          "%s has schemaVersion %d, and this uiqa reads up to %d. Use the uiqa version that wrote it, or run the audit again."
              .formatted(file, version.intValue(), Results.SCHEMA_VERSION));
    }
    try {
      Results results = mapper.treeToValue(tree, Results.class);
      requireComplete(results, file);
      return results;
    } catch (JsonProcessingException e) {
      throw damaged(file, "a value in it has the wrong form");
    }
  }

  /** Jackson leaves absent fields null, whatever the records promise. */
  private static void requireComplete(Object value, Path file) {
    if (value instanceof List<?> items) {
      items.forEach(item -> requireComplete(item, file));
    } else if (value instanceof Record) {
      for (RecordComponent field : value.getClass().getRecordComponents()) {
        Object content = contentOf(field, value);
        if (content != null) {
          requireComplete(content, file);
        } else if (!field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          throw damaged(file, "the field '" + field.getName() + "' is missing");
        }
      }
    }
  }

  private static @Nullable Object contentOf(RecordComponent field, Object owner) {
    try {
      return field.getAccessor().invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The records of findings.json are public", e);
    }
  }

  private static UiqaException damaged(Path file, String why) {
    return new UiqaException(
        "%s is damaged: %s. Run the audit again to replace it.".formatted(file, why));
  }
}
