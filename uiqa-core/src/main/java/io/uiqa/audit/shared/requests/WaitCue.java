package io.uiqa.audit.shared.requests;

import io.uiqa.config.words.Phrases;
import io.uiqa.config.words.WordFile;
import java.util.function.Function;

/**
 * What a text speaks of, in the languages of {@code words.txt}. Behaviour decides in the others.
 */
public enum WaitCue {
  BUSY,
  WAITING,
  EMPTY,
  RETRY,
  /** A time that is told as so long ago. */
  TIME,
  /** The label of a control that is meant to be used again and again. */
  REPEAT;

  private static final Function<WaitCue, Phrases> PHRASES =
      WordFile.phrasesOf(WaitCue.class, "words.txt");

  public boolean isIn(String text) {
    return PHRASES.apply(this).areIn(text);
  }

  public boolean isAllOf(String text) {
    return PHRASES.apply(this).areAllOf(text);
  }
}
