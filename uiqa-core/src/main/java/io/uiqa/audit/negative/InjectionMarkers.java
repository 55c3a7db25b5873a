package io.uiqa.audit.negative;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.negative.rule.Injection;
import io.uiqa.config.InvalidValue;
import io.uiqa.config.TextFile;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Shape;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Texts that show where input is taken for code. None selects or deletes data, runs a command, or
 * names a host.
 */
final class InjectionMarkers {
  private static final List<Variant> BUILT_IN =
      List.of(
          marker(Kind.SQL, Injection.LONE_QUOTE, "a lone quote"),
          marker(Kind.SQL, Injection.DOUBLED_QUOTE, "a doubled quote"),
          marker(Kind.HEADER, "uiqa\r\n" + Injection.HEADER + ": 1", "a line break and a header"),
          marker(
              Kind.EXPRESSION,
              "uiqa{{7*191}}uiqa${7*191}uiqa$((7*191))",
              "template and shell arithmetic"),
          marker(Kind.MARKER, "../uiqa-no-such-file", "a path that climbs up"),
          marker(Kind.MARKER, "uiqa*)(", "LDAP filter syntax"),
          marker(Kind.MARKER, "<!DOCTYPE u [<!ENTITY e \"x\">]><u>&e;</u>", "an XML entity"),
          marker(Kind.MARKER, "uiqa\0x", "a NUL character"));

  private final List<Variant> all = new ArrayList<>(BUILT_IN);

  /**
   * @param file the user's own markers, one a line
   */
  InjectionMarkers(Optional<Path> file) {
    file.stream()
        .flatMap(path -> read(path).lines())
        .filter(line -> !line.isBlank() && !line.startsWith("# "))
        .forEach(
            line ->
                all.add(
                    marker(
                        Kind.MARKER,
                        line,
                        "the marker \"" + StringUtils.abbreviate(line, 40) + '"')));
  }

  private static String read(Path file) {
    try {
      return TextFile.read(file, 1);
    } catch (InvalidValue e) {
      throw new UiqaException(
          "Invalid negative.markerFile %s: %s.".formatted(file, e.getMessage()), e);
    }
  }

  private static Variant marker(Kind kind, String text, String description) {
    return new Variant(kind, Json.text(text), Validity.OPEN, description);
  }

  /** The markup has a name of its own in each field, since it may stay on a page once stored. */
  List<Variant> of(String operation, Slot slot) {
    Shape shape = slot.shape();
    if (!shape.is("string")
        || shape.has("enum")
        || !List.of("", "password", "email", "uri").contains(shape.format())) {
      return List.of();
    }
    List<Variant> variants = new ArrayList<>(all);
    variants.add(
        marker(
            Kind.MARKUP,
            Injection.markup(operation + slot.name()),
            "markup with an event handler"));
    return variants;
  }
}
