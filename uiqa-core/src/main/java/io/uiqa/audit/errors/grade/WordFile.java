package io.uiqa.audit.errors.grade;

import io.uiqa.api.UiqaException;
import io.uiqa.settings.InvalidValue;
import io.uiqa.settings.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A file whose lines hold a kind, a colon, and phrases with commas between them. */
record WordFile(String name, Map<String, List<String>> phrases) {
  private static final long LARGEST = 1_000_000;

  static WordFile builtIn(String resource, List<String> kinds) {
    try (InputStream in = Objects.requireNonNull(WordFile.class.getResourceAsStream(resource))) {
      return parse(resource, new String(in.readAllBytes(), StandardCharsets.UTF_8), kinds);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static WordFile read(Path file, List<String> kinds) {
    String name = file.toString();
    if (!Files.isRegularFile(file)) {
      throw invalid(name, "there is no such file. Correct the path in errors.wordLists.");
    }
    try {
      if (Files.size(file) > LARGEST) {
        throw invalid(name, "it is larger than 1 MB. Check that it is the right file.");
      }
      return parse(name, decode(Files.readAllBytes(file)), kinds);
    } catch (CharacterCodingException e) {
      throw invalid(name, "it is not UTF-8 text. Save it as UTF-8.");
    } catch (IOException e) {
      throw invalid(name, "it cannot be read (%s). Make it readable.".formatted(e.getMessage()));
    }
  }

  private static String decode(byte[] bytes) throws CharacterCodingException {
    // Windows editors write UTF-16 with a byte order mark, and no UTF-8 text starts like one.
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
    String text =
        (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes))
            .toString();
    if (text.indexOf(0) >= 0) {
      throw new CharacterCodingException();
    }
    return text.replace("\uFEFF", "");
  }

  private static WordFile parse(String name, String text, List<String> kinds) {
    Map<String, List<String>> phrases = new HashMap<>();
    List<String> lines = text.lines().map(Phrases::plain).toList();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index).strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String place = name + ", line " + (index + 1);
      if (!line.contains(":")) {
        throw invalid(place, "it has no colon. Write it like 'stock: oops, unknown error'.");
      }
      String kind = StringUtils.substringBefore(line, ':').strip();
      try {
        Spelling.require("kind", kind, kinds);
      } catch (InvalidValue e) {
        throw invalid(place, String.valueOf(e.getMessage()));
      }
      String listed = StringUtils.substringBefore(StringUtils.substringAfter(line, ':'), " # ");
      Arrays.stream(listed.split("[,;、]"))
          .map(phrase -> StringUtils.strip(phrase, " \"“”„"))
          .filter(phrase -> !phrase.isEmpty())
          .forEach(phrases.computeIfAbsent(kind, none -> new ArrayList<>())::add);
    }
    return new WordFile(name, phrases);
  }

  static UiqaException invalid(String place, String problem) {
    return new UiqaException("Invalid word list %s: %s".formatted(place, problem));
  }

  static List<String> namesOf(Enum<?>... kinds) {
    return Stream.of(kinds).map(kind -> kind.name().toLowerCase(Locale.ROOT)).toList();
  }

  List<String> of(Enum<?> kind) {
    return of(kind.name().toLowerCase(Locale.ROOT));
  }

  List<String> of(String kind) {
    return phrases.getOrDefault(kind, List.of());
  }
}
