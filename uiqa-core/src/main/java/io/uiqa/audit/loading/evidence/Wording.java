package io.uiqa.audit.loading.evidence;

import io.uiqa.words.Phrases;
import io.uiqa.words.WordFile;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a text speaks of, in the languages of {@code words.txt}. Behaviour decides in the others.
 */
public enum Wording {
  BUSY,
  WAITING,
  EMPTY,
  RETRY,
  /** A time that is told as so long ago. */
  TIME,
  /** The label of a control that is meant to be used again and again. */
  REPEAT;

  private static final Map<Wording, Phrases> PHRASES = read();

  private static Map<Wording, Phrases> read() {
    WordFile file = WordFile.builtIn(Wording.class, "words.txt", WordFile.namesOf(values()));
    return Stream.of(values())
        .collect(Collectors.toUnmodifiableMap(kind -> kind, kind -> new Phrases(file.of(kind))));
  }

  public boolean isIn(String text) {
    return phrases().areIn(text);
  }

  public boolean isAllOf(String text) {
    return phrases().areAllOf(text);
  }

  private Phrases phrases() {
    return Objects.requireNonNull(PHRASES.get(this));
  }
}
