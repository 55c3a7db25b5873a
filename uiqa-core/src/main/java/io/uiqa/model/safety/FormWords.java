package io.uiqa.model.safety;

import io.uiqa.config.Resources;

/** The words that hint at what a form or a link does, where its structure leaves that open. */
public final class FormWords {
  private static final Vocabulary HINTS =
      new Vocabulary(Resources.text(FormWords.class, "form-words.txt"));

  private FormWords() {}

  public static boolean creates(String text) {
    return says(text, "creates") && !edits(text);
  }

  static boolean edits(String text) {
    return says(text, "edits");
  }

  /** Whether it names a list of what people say about a record. */
  static boolean listsRemarks(String text) {
    return says(text, "remarks");
  }

  /** Whether it opens a page of a record. */
  static boolean showsRecord(String text) {
    return says(text, "shows") || says(text, "opens a form");
  }

  private static boolean says(String text, String effect) {
    return HINTS.effectsOfLabel(text).anyMatch(effect::equals);
  }
}
