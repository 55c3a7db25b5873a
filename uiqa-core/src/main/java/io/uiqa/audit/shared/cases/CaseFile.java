package io.uiqa.audit.shared.cases;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.UiqaException;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Json;
import io.uiqa.model.safety.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Writes the cases of an audit as they are done, so that none has to be kept. */
final class CaseFile {
  private static final int LONGEST_VALUE = 2000;

  private final Path file;
  private final Path draft;
  private final Secrets secrets;
  private final JsonGenerator out;

  CaseFile(Path folder, String audit, Secrets secrets) {
    this.file = folder.resolve(audit + "-cases.json");
    this.draft = folder.resolve("." + audit + "-cases.tmp");
    this.secrets = secrets;
    try {
      Files.createDirectories(folder);
      out = Json.MAPPER.createGenerator(Files.newOutputStream(draft));
      out.writeStartObject();
      out.writeNumberField("schemaVersion", 1);
      out.writeStringField("audit", audit);
      out.writeArrayFieldStart("cases");
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  synchronized void add(CaseSubject subject, List<SentCase> trials) {
    try {
      for (SentCase trial : trials) {
        out.writeRaw('\n');
        out.writeStartObject();
        out.writeStringField("operation", secrets.mask(subject.endpoint().name()));
        out.writeStringField("field", secrets.mask(trial.field()));
        out.writeStringField("family", trial.kind().family().toString());
        out.writeStringField("description", secrets.mask(trial.variant().description()));
        value(trial.value());
        out.writeStringField("expected", trial.expectation().toString());
        out.writeStringField("outcome", trial.sent().outcome().toString());
        out.writeNumberField("status", trial.status());
        out.writeEndObject();
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** A file or a NaN has no JSON, and only its description tells of it. */
  private void value(JsonNode value) throws IOException {
    if (value.isMissingNode() || value.isPojo()) {
      return;
    }
    String json = Json.write(value);
    String masked = secrets.mask(StringUtils.left(json, LONGEST_VALUE));
    if (json.length() > LONGEST_VALUE || !masked.equals(json)) {
      out.writeStringField("excerpt", StringUtils.abbreviate(masked, 100));
    } else {
      out.writeFieldName("value");
      out.writeRawValue(json);
    }
  }

  synchronized void close() {
    try {
      if (!out.isClosed()) {
        out.close();
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private UiqaException unwritable(IOException cause) {
    return new UiqaException(
        "Cannot write %s: %s. Set outputDirectory to a folder that can be written."
            .formatted(file, cause.getMessage()),
        cause);
  }
}
