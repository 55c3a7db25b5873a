package io.uiqa.model.safety;

import io.uiqa.config.Url;
import io.uiqa.model.safety.InputTarget.Entry;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run has learnt about whose data a page shows. All tabs share it. */
public final class KnownRecords {
  private static final Pattern MARK = Pattern.compile("(?i)uiqa[a-z]{5}");

  private final Set<String> pages = ConcurrentHashMap.newKeySet();
  private final Set<List<String>> entered = ConcurrentHashMap.newKeySet();

  private final Set<List<String>> chosen = ConcurrentHashMap.newKeySet();
  private final Set<Editor> editors = ConcurrentHashMap.newKeySet();

  /**
   * A form that has shown an earlier record.
   *
   * @param naming the parameters of its address that it sends on, and so names the record by
   * @param filled the fields of its request that held the record's text
   */
  private record Editor(String path, Set<String> naming, Set<String> filled) {}

  /** Whether a text holds a word that only uiqa uses. */
  static boolean isMarked(String text) {
    return MARK.matcher(text).find();
  }

  /** Notes a page that a row of a list leads to. Its address need not look like a record's. */
  public void addPage(Url url) {
    pages.add(keyOf(url));
  }

  boolean isPageOfRecord(Url url) {
    return pages.contains(keyOf(url)) || !RecordIds.in(url).isEmpty();
  }

  private static String keyOf(Url url) {
    return RecordIds.pathOf(url) + url.query() + (url.hasRoute() ? url.fragment() : "");
  }

  /**
   * Keeps what a page may show again in a later visit. A common value is kept only for a form with
   * one text field, since a real record may well share one or two with what uiqa makes up.
   */
  void noteEntered(List<Entry> form) {
    boolean alone = form.stream().filter(Entry::isText).count() == 1;
    form.stream()
        .filter(field -> field.entered() && (alone || isMarked(field.value())))
        .forEach(field -> entered.add(keyOf(field)));
  }

  boolean isEcho(Entry field) {
    return entered.contains(keyOf(field));
  }

  private static List<String> keyOf(Entry field) {
    return List.of(isMarked(field.value()) ? "" : field.name(), field.value());
  }

  /** Keeps the values of a form that uiqa has sent, which a session may show again. */
  void noteChosen(Url page, List<Entry> form) {
    chosen.add(keyOf(page, form));
  }

  boolean wasChosen(Url page, List<Entry> form) {
    return chosen.contains(keyOf(page, form));
  }

  private static List<String> keyOf(Url page, List<Entry> form) {
    return Stream.concat(
            Stream.of(keyOf(page)), form.stream().map(field -> field.name() + "=" + field.value()))
        .toList();
  }

  void noteEditor(Url page, Request write, FormContents form) {
    List<RequestField> sent = RequestField.of(write);
    Set<String> naming =
        namesOf(
            RequestField.ofQuery(page).stream()
                .filter(sent::contains)
                .filter(field -> !field.value().isEmpty()));
    Set<String> filled = namesOf(sent.stream().filter(field -> form.cameWithProse(field.value())));
    if (!naming.isEmpty() && !filled.isEmpty()) {
      editors.add(new Editor(RecordIds.pathOf(page), naming, filled));
    }
  }

  /** Whether a write sends a text that another page edits, and names a record as that does. */
  boolean sharesWithEditor(Url page, Request write) {
    Set<String> sent = namesOf(RequestField.of(write).stream());
    return editors.stream()
        .anyMatch(
            editor ->
                !editor.path.equals(RecordIds.pathOf(page))
                    && sent.containsAll(editor.naming)
                    && !Collections.disjoint(editor.filled, sent));
  }

  private static Set<String> namesOf(Stream<RequestField> fields) {
    return fields.map(RequestField::name).collect(Collectors.toSet());
  }
}
