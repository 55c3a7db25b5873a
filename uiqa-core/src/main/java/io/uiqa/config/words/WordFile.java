package io.uiqa.config.words;

import io.uiqa.api.UiqaException;
import io.uiqa.config.InvalidValue;
import io.uiqa.config.Resources;
import io.uiqa.config.Spelling;
import io.uiqa.config.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A file whose lines hold a kind, a colon, and phrases with commas between them. */
public record WordFile(String name, Map<String, List<String>> phrases) {

  public static WordFile builtIn(Class<?> owner, String resource, List<String> kinds) {
    return parse(resource, Resources.text(owner, resource), kinds);
  }

  public static WordFile read(Path file, List<String> kinds) {
    try {
      return parse(file.toString(), TextFile.read(file, 1), kinds);
    } catch (InvalidValue e) {
      throw invalid(file.toString(), e.getMessage() + ".");
    }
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

  public static UiqaException invalid(String place, String problem) {
    return new UiqaException("Invalid word list %s: %s".formatted(place, problem));
  }

  public static List<String> namesOf(Enum<?>... kinds) {
    return Stream.of(kinds).map(kind -> kind.name().toLowerCase(Locale.ROOT)).toList();
  }

  /** The phrases of each constant, from a built-in file beside its type. */
  public static <K extends Enum<K>> Function<K, Phrases> phrasesOf(
      Class<K> kinds, String resource) {
    K[] all = kinds.getEnumConstants();
    WordFile file = builtIn(kinds, resource, namesOf(all));
    Map<K, Phrases> phrases = new EnumMap<>(kinds);
    Stream.of(all).forEach(kind -> phrases.put(kind, new Phrases(file.of(kind))));
    return kind -> Objects.requireNonNull(phrases.get(kind));
  }

  public List<String> of(Enum<?> kind) {
    return of(kind.name().toLowerCase(Locale.ROOT));
  }

  public List<String> of(String kind) {
    return phrases.getOrDefault(kind, List.of());
  }
}
