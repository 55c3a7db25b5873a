package io.uiqa.model.safety;

import io.uiqa.config.Url;
import io.uiqa.model.safety.InputTarget.Entry;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** What a run has learnt about whose data a page shows. All tabs share it. */
public final class KnownRecords {
  private static final Pattern MARK = Pattern.compile("(?i)uiqa[a-z]{5}");

  private final Set<String> pages = ConcurrentHashMap.newKeySet();
  private final Set<List<String>> entered = ConcurrentHashMap.newKeySet();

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
}
