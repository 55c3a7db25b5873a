package io.uiqa.audit.errors.grade;

import io.uiqa.config.words.Phrases;
import io.uiqa.config.words.WordFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that wording is graded by: English, and what the user's files add. */
public final class WordLists {
  private static final String LANGUAGE = "language";
  private static final List<String> KINDS =
      Stream.concat(Stream.of(LANGUAGE), WordFile.namesOf(Kind.values()).stream()).toList();

  private final Map<String, Words> languages = new HashMap<>();

  /** The manual says what each is for. */
  public enum Kind {
    STOCK,
    FILLER,
    JARGON,
    ACTION,
    ADVICE,
    HINT,
    FORMAT,
    BLAME,
    HARSH,
    JOKE,
    CONNECTION
  }

  /**
   * The lists of one language.
   *
   * @param listed the kinds that have any phrase
   */
  public record Words(Map<Kind, Phrases> phrases, List<Kind> listed) {
    public Phrases of(Kind kind) {
      return Objects.requireNonNull(phrases.get(kind));
    }
  }

  /** Reads the files, or says which one is wrong and why. Those of one language add up. */
  public WordLists(List<Path> files) {
    List<WordFile> all =
        new ArrayList<>(List.of(WordFile.builtIn(WordLists.class, "en.txt", KINDS)));
    files.forEach(file -> all.add(WordFile.read(file, KINDS)));
    all.stream()
        .collect(Collectors.groupingBy(WordLists::languageOf))
        .forEach((language, own) -> languages.put(language, join(language, own)));
  }

  public Optional<Words> of(String language) {
    return Optional.ofNullable(languages.get(language));
  }

  private static String languageOf(WordFile file) {
    List<String> named = file.of(LANGUAGE).stream().distinct().toList();
    if (named.size() != 1 || !named.get(0).matches("[a-z]{2,3}([-_][a-z0-9]{2,8}){0,3}")) {
      throw WordFile.invalid(
          file.name(), "it must name one language by its code. Add a line like 'language: de'.");
    }
    return named.get(0).split("[-_]", 2)[0];
  }

  private static Words join(String language, List<WordFile> files) {
    Map<Kind, Phrases> phrases = new EnumMap<>(Kind.class);
    List<Kind> listed = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<String> all = files.stream().flatMap(file -> file.of(kind).stream()).toList();
      phrases.put(kind, new Phrases(all));
      if (!all.isEmpty()) {
        listed.add(kind);
      }
    }
    if (!listed.contains(Kind.ACTION) && !listed.contains(Kind.ADVICE)) {
      throw WordFile.invalid(
          files.get(0).name(),
          "without 'action' or 'advice' phrases, no message in '%s' could name a next step. Add some."
              .formatted(language));
    }
    return new Words(phrases, List.copyOf(listed));
  }
}
