package io.uiqa.model.safety;

import io.uiqa.model.safety.InputTarget.Entry;
import io.uiqa.model.safety.InputTarget.EntryType;
import java.util.List;
import java.util.function.Predicate;

/** Tells from what a page has put into a form whether that creates a record or edits one. */
final class FormContents {
  static final String PREFILLED = "the page has filled its form in";
  static final String PRESET = "it changes a choice that the page had made";

  private final List<Entry> fields;
  private final List<Entry> texts;
  private final List<Entry> given;
  private final List<Entry> foreign;
  private final OwnValues own;

  /**
   * @param isEcho tells a value that uiqa has entered at another time
   */
  FormContents(List<Entry> fields, OwnValues own, Predicate<Entry> isEcho) {
    this.fields = fields;
    this.own = own;
    this.texts = fields.stream().filter(Entry::isText).toList();
    this.given =
        texts.stream().filter(field -> !field.entered() && !field.value().isBlank()).toList();
    this.foreign =
        given.stream().filter(field -> !own.has(field.value()) && !isEcho.test(field)).toList();
  }

  /** Equal for the same form, whatever it holds. */
  List<String> key() {
    return texts.stream().map(Entry::name).toList();
  }

  /**
   * Whether it has been filled in with a record of this visit. The app may have reworded a few
   * values.
   */
  boolean showsOwnRecord() {
    return own.areTelling(given.stream().map(Entry::value).toList())
        && 2 * foreign.size() < given.size();
  }

  /**
   * A form for a new record may have a default or two. One that is half full, or has its name and
   * asks for nothing more, shows a record.
   */
  boolean showsEarlierRecord() {
    boolean asks =
        fields.stream()
            .anyMatch(
                field ->
                    (field.required()
                            || field.type() == EntryType.PROSE
                            || field.type() == EntryType.FILE)
                        && (field.entered() || field.value().isBlank()));
    return !foreign.isEmpty()
        && (2 * foreign.size() >= texts.size() || (foreign.contains(texts.get(0)) && !asks));
  }

  /** Whether it has choices only, all of which the page has made, as a page of settings does. */
  boolean isPreset() {
    return !fields.isEmpty()
        && fields.stream()
            .allMatch(
                field ->
                    field.type() == EntryType.CHECKBOX
                        ? !field.required()
                        : field.type() == EntryType.SETTING
                            && (field.entered() ? field.replaced() : !field.value().isEmpty()));
  }

  boolean isChanged() {
    return fields.stream().anyMatch(Entry::entered);
  }

  boolean has(EntryType type) {
    return fields.stream().anyMatch(field -> field.type() == type);
  }

  /**
   * Whether it is more than one value to set: a comment, an upload, or several fields with a text.
   */
  boolean isWholeRecord() {
    long entries = fields.stream().filter(field -> field.type() != EntryType.CHECKBOX).count();
    return has(EntryType.PROSE) || (entries > 1 && !texts.isEmpty());
  }

  /** Whether it asks who the user is, as a form that signs in or up does. */
  boolean asksForName() {
    return !texts.isEmpty();
  }

  /** What the page has put into its text fields, and is still there. */
  List<String> foreignValues() {
    return foreign.stream().map(Entry::value).toList();
  }

  /**
   * Whether a value that is sent is a long text that the page gave. An editor may send it from a
   * hidden field.
   */
  boolean cameWithProse(String sent) {
    return foreign.stream()
        .filter(field -> field.type() == EntryType.PROSE)
        .anyMatch(
            field ->
                sent.strip().startsWith(field.value().strip().lines().findFirst().orElseThrow()));
  }
}
