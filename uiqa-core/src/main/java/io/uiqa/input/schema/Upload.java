package io.uiqa.input.schema;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.FieldValue;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * A file to send. Its bytes are made when they are needed.
 *
 * @param start what a user has given as its content, one character for each byte; or empty
 */
public record Upload(String name, String mediaType, int size, @JsonIgnore String start) {
  /** Pictures of one pixel, and an empty document. Readers of each ignore what follows. */
  private static final Map<String, String> STARTS =
      Map.of(
          "image/png",
          decode(
              "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg=="),
          "image/gif",
          decode("R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs="),
          "image/jpeg",
          decode(
              "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEB"
                  + "AQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQH/wAALCAABAAEBAREA/8QAFAABAAAAAAAA"
                  + "AAAAAAAAAAAAAP/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AP//Z"),
          "application/pdf",
          "%PDF-1.4\n1 0 obj<</Type/Catalog>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n");

  private static final Map<String, String> BY_EXTENSION =
      Map.of(
          "png", "image/png",
          "gif", "image/gif",
          "jpg", "image/jpeg",
          "jpeg", "image/jpeg",
          "pdf", "application/pdf",
          "csv", "text/csv",
          "txt", "text/plain");

  /**
   * A small file of the first accepted type.
   *
   * @param accept media types or extensions, with commas between them, or empty for any
   */
  public static Upload accepted(String accept) {
    String first = StringUtils.substringBefore(accept, ',').strip().toLowerCase(Locale.ROOT);
    String type =
        switch (first) {
          case "", "*/*", "text/*" -> "text/plain";
          case "image/*" -> "image/png";
          default ->
              first.startsWith(".")
                  ? BY_EXTENSION.getOrDefault(first.substring(1), "application/octet-stream")
                  : first.replace("*", "mpeg");
        };
    String extension =
        first.startsWith(".")
            ? first.substring(1)
            : StringUtils.substringAfter(type, '/')
                .replace("plain", "txt")
                .replace("octet-stream", "bin");
    return new Upload("uiqa." + extension, type, STARTS.getOrDefault(type, "").length() + 16);
  }

  public Upload(String name, String mediaType, int size) {
    this(name, mediaType, size, "");
  }

  /** The file that the user has given for a field, if any. */
  public static Optional<Upload> givenIn(FieldValue value) {
    return value
        .content()
        .map(
            bytes -> {
              String name = String.valueOf(value.file().orElseThrow().getFileName());
              String type = accepted("." + StringUtils.substringAfterLast(name, '.')).mediaType;
              return new Upload(
                  name, type, bytes.length, new String(bytes, StandardCharsets.ISO_8859_1));
            });
  }

  /**
   * The same under a name that no earlier file has, so that it replaces none and is known again.
   */
  public Upload tagged(String tag) {
    return new Upload(
        start.isEmpty() ? name.replace("uiqa.", tag + ".") : tag + "-" + name,
        mediaType,
        size,
        start);
  }

  /** A template that gives each request the file under a name of its own. */
  public JsonNode asTemplate() {
    return Fresh.of(turn -> Json.NODES.pojoNode(tagged(Fresh.tag(turn))));
  }

  public Upload sized(int bytes) {
    return new Upload(name, mediaType, bytes, start);
  }

  /** One character for each byte. */
  public String content() {
    String head = start.isEmpty() ? STARTS.getOrDefault(mediaType, "") : start;
    return StringUtils.left(head, size) + "a".repeat(Math.max(0, size - head.length()));
  }

  private static String decode(String base64) {
    return new String(Base64.getDecoder().decode(base64), StandardCharsets.ISO_8859_1);
  }
}
