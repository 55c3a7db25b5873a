package io.uiqa.input;

import io.uiqa.config.Resources;
import io.uiqa.config.words.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Tells what a field asks for, by the words in a data file. */
public final class Meanings {
  /** Input types that leave no doubt. Each is the name of a section. */
  private static final List<String> TELLING_TYPES =
      List.of("email", "url", "tel", "password", "search", "color");

  private record Section(List<List<String>> phrases, List<String> samples) {
    boolean isIn(List<String> words) {
      return phrases.stream().anyMatch(phrase -> Collections.indexOfSubList(words, phrase) >= 0);
    }
  }

  private final Map<String, Section> sections = new LinkedHashMap<>();

  public Meanings() {
    Section section = new Section(List.of(), List.of());
    for (String line :
        Resources.text(Meanings.class, "meanings.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .toList()) {
      if (line.startsWith("[")) {
        section = new Section(new ArrayList<>(), new ArrayList<>());
        sections.put(StringUtils.strip(line, "[]"), section);
      } else if (line.startsWith("= ")) {
        section.samples.add(line.substring(2));
      } else {
        Stream.of(StringUtils.split(line, ',')).map(Words::of).forEach(section.phrases::add);
      }
    }
  }

  Meaning of(Field field) {
    if (TELLING_TYPES.contains(field.type())) {
      return named(field.type());
    }
    Field.Clues clues = field.clues();
    if (clues.placeholder().matches("\\S+@\\S+\\.\\w+")) {
      return named("email");
    }
    if (clues.placeholder().matches("https?://.*")) {
      return named("url");
    }
    return Stream.of(
            clues.autocomplete(),
            clues.label(),
            clues.name(),
            clues.placeholder(),
            clues.inputMode())
        .flatMap(clue -> meaningOf(clue).stream())
        .findFirst()
        .orElseGet(() -> named(field.type().equals("textarea") ? "message" : "text"));
  }

  /** What a property or parameter of this name asks for. */
  public Meaning ofName(String name) {
    return meaningOf(name).orElseGet(() -> named("text"));
  }

  private Optional<Meaning> meaningOf(String clue) {
    List<String> words = Words.of(clue);
    return sections.entrySet().stream()
        .filter(entry -> !entry.getValue().samples.isEmpty() && entry.getValue().isIn(words))
        .map(entry -> named(entry.getKey()))
        .findFirst();
  }

  /** Whether the field's label, name or placeholder holds a phrase of a section. */
  boolean hints(Field field, String section) {
    return Stream.of(field.clues().label(), field.clues().name(), field.clues().placeholder())
        .map(Words::of)
        .anyMatch(section(section)::isIn);
  }

  public Meaning named(String name) {
    return new Meaning(name, section(name).samples);
  }

  private Section section(String name) {
    return Objects.requireNonNull(sections.get(name), name);
  }
}
