package io.uiqa.api;

import java.util.Optional;

/**
 * A rule of your own for the errors audit. Give the class a public constructor without parameters,
 * name it in {@code META-INF/services/io.uiqa.api.MessageRule}, and add its jar to the plugin's
 * dependencies.
 */
public interface MessageRule {
  /**
   * Lower-case words with hyphens between them. Reports and the gate call it {@code errors/NAME}.
   */
  String name();

  Severity severity();

  /** What to change, as a sentence. */
  String fix();

  /**
   * Judges one message of the catalogue.
   *
   * @param text the message, on one line
   * @param language its code, such as {@code en}, or {@code und} when it is not known
   * @param kind how it shows: {@code inline}, {@code toast}, {@code dialog}, {@code banner}, {@code
   *     page}, {@code tooltip}, {@code alert} or {@code native}
   * @return what is wrong with it, as a sentence, or empty when nothing is
   */
  Optional<String> check(String text, String language, String kind);
}
