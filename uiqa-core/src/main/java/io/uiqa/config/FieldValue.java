package io.uiqa.config;

import io.uiqa.api.UiqaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a user wants entered in a form field.
 *
 * @param field its name, id or label, or a CSS selector
 * @param text empty for a field that is to stay empty
 * @param file the one to attach to a file field
 */
public record FieldValue(String field, String text, Optional<Path> file) {
  private static final int MOST_MEGABYTES = 10;

  private static final Pattern SECRET =
      Pattern.compile("(?i)pass(w|ph|code|\\b)|pwd|secret|token|api.?key|credential");

  static List<FieldValue> listOf(Written written) {
    return written.entries("value", List.of("field", "text", "file")).stream()
        .map(FieldValue::of)
        .toList();
  }

  private static FieldValue of(Written entry) {
    String field =
        entry
            .field("field")
            .orElseThrow(
                () ->
                    new InvalidValue(
                        "each <value> needs a <field>: a name, id, label or CSS selector"));
    if (entry.field("text").isPresent() && entry.field("file").isPresent()) {
      throw new InvalidValue(
          "the <value> for '" + field + "' takes a <text> or a <file>, not both");
    }
    return new FieldValue(
        Values.resolved(field),
        entry.field("text").orElse(""),
        entry.field("file").map(Values::resolved).map(Values::path));
  }

  /**
   * The same, with the whole path of its file.
   *
   * @throws UiqaException if that cannot be sent
   */
  public FieldValue from(Path baseDirectory) {
    FieldValue whole = new FieldValue(field, text, file.map(baseDirectory::resolve));
    whole.content();
    return whole;
  }

  /** The bytes of its file, if it has one. */
  public Optional<byte[]> content() {
    return file.map(
        path -> {
          try {
            if (Files.size(path) > MOST_MEGABYTES << 20) {
              throw new UiqaException(
                  "Invalid values: the file %s for '%s' has over %d MB. Give a smaller one."
                      .formatted(path, field, MOST_MEGABYTES));
            }
            return Files.readAllBytes(path);
          } catch (IOException e) {
            throw new UiqaException(
                "Invalid values: the file %s for '%s' cannot be read. Correct its path."
                    .formatted(path, field),
                e);
          }
        });
  }

  /** Leaves out the text, which may be a secret. */
  @Override
  public String toString() {
    return field;
  }

  /** Its text, where the field's name speaks of a password, a token or the like. */
  Optional<Secret> secret() {
    return SECRET.matcher(field).find() && !text.isEmpty()
        ? Optional.of(new Secret(text))
        : Optional.empty();
  }
}
