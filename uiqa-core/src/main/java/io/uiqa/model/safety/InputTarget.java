package io.uiqa.model.safety;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The control that is about to get input, and what stands around it.
 *
 * @param icon the words in its markup, when it has no label to read
 * @param framing whether it is in a header, a menu or the like
 * @param layer the text of the dialog or menu that it is in, if it is in one
 * @param sideButton whether it adds an order of its own, beside a plain button
 * @param searches whether its fields are those of a search
 * @param entries the fields that it sends, or is one of
 * @param shown those of uiqa's values that the page shows
 */
public record InputTarget(
    Role role,
    String label,
    String icon,
    boolean framing,
    @Nullable String layer,
    @Nullable Row row,
    boolean sideButton,
    boolean searches,
    List<Entry> entries,
    List<String> shown) {
  /** How it is used. */
  public enum Role {
    /** It has an address to go to. */
    LINK,
    /** It looks like a link or a tab, and a script decides what it does. */
    SCRIPTED_LINK,
    BUTTON,
    FIELD,
    /** A checkbox, a switch, a list or the like, which the input sets to something else. */
    CHOICE
  }

  /**
   * The record of a list that a control stands by.
   *
   * @param lead its first words, which name it
   * @param isName whether the control is that name, and so leads to the record
   * @param isRepeated whether the next row has a control with the same label
   * @param asksFirst whether the control's markup asks for a confirmation, or names a method
   */
  public record Row(
      String lead, String text, boolean isName, boolean isRepeated, boolean asksFirst) {}

  /**
   * A field.
   *
   * @param value empty for a password, and for a choice that has not been made
   * @param entered whether uiqa has put the value there
   * @param replaced whether uiqa's value has taken the place of one that the page gave it
   */
  public record Entry(
      String name,
      EntryType type,
      String value,
      boolean required,
      boolean entered,
      boolean replaced) {
    boolean isText() {
      return type == EntryType.LINE || type == EntryType.PROSE;
    }
  }

  /** What a field takes. */
  public enum EntryType {
    LINE,
    PROSE,
    PASSWORD,
    SEARCH,
    FILE,
    CHECKBOX,
    /** One of some options, a number or a date. */
    SETTING
  }

  boolean isField() {
    return role == Role.FIELD || role == Role.CHOICE;
  }

  /** Whether it acts on the record in its row. */
  boolean commandsRow() {
    return row != null && !row.isName;
  }

  /** Whether it is the way to another view: a link in a menu, or a record's name in a list. */
  boolean isMove() {
    return (role == Role.LINK || role == Role.SCRIPTED_LINK)
        && icon.isEmpty()
        && (row == null ? framing : row.isName);
  }
}
