package io.uiqa.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.UiqaException;
import io.uiqa.model.finding.Results;
import java.io.IOException;
import java.nio.file.Path;

/** The format of {@code findings.json}. */
final class ResultsJson {
  byte[] write(Record results) throws JsonProcessingException {
    return JsonFormat.write(results);
  }

  /** Reads the content of {@code file}, or says in one message why that cannot be done. */
  Results read(byte[] content, Path file) {
    JsonNode tree;
    try {
      tree = JsonFormat.MAPPER.readTree(content);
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
      Results results = JsonFormat.MAPPER.treeToValue(tree, Results.class);
      JsonFormat.missingField(results)
          .ifPresent(
              field -> {
                throw damaged(file, "the field '" + field + "' is missing");
              });
      return results;
    } catch (JsonProcessingException e) {
      throw damaged(file, "a value in it has the wrong form");
    }
  }

  private static UiqaException damaged(Path file, String why) {
    return new UiqaException(
        "%s is damaged: %s. Run the audit again to replace it.".formatted(file, why));
  }
}
