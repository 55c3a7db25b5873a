package io.uiqa.input;

import java.util.List;
import java.util.function.Predicate;

/**
 * A form field as {@code fields.js} sees it.
 *
 * @param type that of an input, or {@code textarea} or {@code select}. The buttons of a radio group
 *     are the options of one field
 * @param value {@code true} or {@code false} for a checkbox
 * @param kept whether it holds a valid value that was not made up here
 * @param avoided whether a selector in {@code avoid} covers it
 * @param given the index of the first user-given value that names it, or -1
 */
public record Field(
    int key,
    String type,
    Clues clues,
    Constraints constraints,
    List<Option> options,
    String value,
    boolean kept,
    boolean avoided,
    int given) {

  /** What tells the purpose of a field. An absent one is empty. */
  public record Clues(
      String autocomplete, String label, String name, String placeholder, String inputMode) {}

  /** One that can be chosen: neither disabled nor a prompt such as "Choose…". */
  public record Option(String value, String label) {}

  boolean isChoice() {
    return type.equals("select") || type.equals("radio");
  }

  public boolean isCheckbox() {
    return type.equals("checkbox");
  }

  Field withClues(Clues other) {
    return new Field(key, type, other, constraints, options, value, kept, avoided, given);
  }

  public Field withOptions(Predicate<Option> wanted) {
    return new Field(
        key,
        type,
        clues,
        constraints,
        options.stream().filter(wanted).toList(),
        value,
        kept,
        avoided,
        given);
  }

  /** Leaves out the value, which may be a secret. */
  @Override
  public String toString() {
    return type + " " + clues.name();
  }
}
