package io.uiqa.audit.shared.requests;

import io.uiqa.config.words.Phrases;
import io.uiqa.config.words.WordFile;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** What a text speaks of, in the languages of {@code cues.txt}. Behaviour decides in the others. */
public enum MessageCue {
  FAILURE,
  BUSY,
  EMPTY,
  MISSING,
  CREDENTIALS,
  INPUT,
  OUTAGE,
  PAYMENT,
  STORE,
  STORED,
  DEFERRED,
  ENGLISH,
  FOREIGN;

  private static final Function<MessageCue, Phrases> PHRASES =
      WordFile.phrasesOf(MessageCue.class, "cues.txt");

  private Phrases phrases() {
    return PHRASES.apply(this);
  }

  public boolean isIn(String text) {
    return phrases().areIn(text);
  }

  public boolean opens(String text) {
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
