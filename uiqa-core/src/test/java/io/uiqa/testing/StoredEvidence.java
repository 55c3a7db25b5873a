package io.uiqa.testing;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.uiqa.model.finding.Picture;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Evidence that a browser once gathered from a fixture, so that rules can be tested without one. It
 * lies in {@code src/test/evidence/AUDIT/NAME.json.gz}, and {@code -Devidence.update} writes it
 * anew.
 */
public record StoredEvidence(String audit) {
  private static final String SUFFIX = ".json.gz";
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .addModules(
              new Jdk8Module(),
              new JavaTimeModule(),
              new SimpleModule()
                  .addSerializer(byte[].class, new NoPixels())
                  .setMixInAnnotation(Picture.class, ReadPicture.class))
          .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
          .visibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .build();

  /** No rule looks at a picture. */
  private static final class NoPixels extends JsonSerializer<byte[]> {
    @Override
    public void serialize(byte[] picture, JsonGenerator out, SerializerProvider any)
        throws IOException {
      out.writeBinary(new byte[0]);
    }
  }

  private abstract static class ReadPicture {
    @JsonCreator
    ReadPicture(@JsonProperty("png") byte[] png, @JsonProperty("viewportWidth") int width) {}
  }

  public static boolean isBeingUpdated() {
    return System.getProperty("evidence.update") != null;
  }

  private Path folder() {
    return Path.of("src", "test", "evidence", audit);
  }

  /** Does nothing without {@code -Devidence.update}. */
  public void update(String name, Object evidence) {
    if (!isBeingUpdated()) {
      return;
    }
    try (OutputStream out =
        new GZIPOutputStream(
            Files.newOutputStream(Files.createDirectories(folder()).resolve(name + SUFFIX)))) {
      JSON.writeValue(out, evidence);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T> T read(String name, Class<T> type) {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(folder().resolve(name + SUFFIX)))) {
      return JSON.readValue(in, type);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Run the fixture %s with -Devidence.update".formatted(name), e);
    }
  }
}
