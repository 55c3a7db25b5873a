package io.uiqa.audit.errors.grade;

import io.uiqa.words.Phrases;
import io.uiqa.words.WordFile;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** What a text speaks of, in the languages of {@code cues.txt}. Behaviour decides in the others. */
public enum Cue {
  FAILURE,
  BUSY,
  EMPTY,
  MISSING,
  CREDENTIALS,
  INPUT,
  OUTAGE,
  PAYMENT,
  ENGLISH,
  FOREIGN;

  private static final List<Phrases> PHRASES = read();

  private static List<Phrases> read() {
    WordFile file = WordFile.builtIn(Cue.class, "cues.txt", WordFile.namesOf(values()));
    return List.of(values()).stream().map(cue -> new Phrases(file.of(cue))).toList();
  }

  @SuppressWarnings("EnumOrdinal") // The list is made from the constants, in their order.
  private Phrases phrases() {
    return PHRASES.get(ordinal());
  }

  public boolean isIn(String text) {
    return phrases().areIn(text);
  }

  boolean opens(String text) {
    Phrases own = phrases();
    return own.in(text).stream().anyMatch(Phrases.plain(text)::startsWith);
  }

  /** The language that a page declares, unless that is English or none and the text is not. */
  public static String languageOf(String text, String declared) {
    String language = StringUtils.substringBefore(declared.replace('_', '-'), '-').strip();
    if (!language.isEmpty() && !language.equalsIgnoreCase("en")) {
      return language.toLowerCase(Locale.ROOT);
    }
    long letters = text.codePoints().filter(Character::isLetter).count();
    long ascii = text.codePoints().filter(Character::isLetter).filter(code -> code < 128).count();
    boolean foreign =
        ascii * 2 < letters
            || FOREIGN.phrases().in(text).size() + (ascii < letters ? 1 : 0)
                > ENGLISH.phrases().in(text).size();
    return foreign ? "und" : "en";
  }
}
