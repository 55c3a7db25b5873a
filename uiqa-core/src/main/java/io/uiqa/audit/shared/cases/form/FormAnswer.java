package io.uiqa.audit.shared.cases.form;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * What a user sees after one submission, beside what was there before.
 *
 * @param values what was sent, as text, by the places of the fields
 * @param later the form's page, opened anew; empty where that is known to show nothing
 */
record FormAnswer(
    AnswerPage before, AnswerPage page, Map<String, String> values, Optional<AnswerPage> later) {
  /** A shorter text may show by chance. */
  private static final int TELLING = 6;

  /** So much of a value shows even where a page shortens it. */
  private static final int START = 11;

  /** The words that have become more, as those of a message and of a list's new row do. */
  Set<String> news() {
    Set<String> words =
        page.words().entrySet().stream()
            .filter(word -> word.getValue() > before.words().getOrDefault(word.getKey(), 0L))
            .map(Map.Entry::getKey)
            .collect(Collectors.toCollection(HashSet::new));
    values.values().forEach(sent -> words.removeAll(AnswerPage.wordsOf(sent).keySet()));
    return words;
  }

  /** The fields whose values could be known again on a page. */
  Set<String> marked() {
    return fieldsWhose(start -> true);
  }

  /** Those of them that have come to show outside the form's fields. */
  Set<String> shown() {
    return fieldsWhose(start -> pages().anyMatch(one -> count(one, start) > count(before, start)));
  }

  /**
   * An alert is one only while the input is still in the form, and has gone nowhere else. Beside a
   * cleared form, what is marked may be a record's data.
   */
  Stream<String> complaints() {
    String said = String.join(" ", page.alerts()) + String.join(" ", page.complaints());
    boolean isStored =
        !fieldsWhose(start -> !said.contains(start) && count(page, start) > count(before, start))
            .isEmpty();
    if (page.keepsInput()) {
      return Stream.concat(
          page.complaints().stream(), page.alerts().stream().filter(any -> !isStored));
    }
    return page.complaints().stream()
        .filter(one -> !isStored && !before.complaints().contains(one));
  }

  private Stream<AnswerPage> pages() {
    return Stream.concat(Stream.of(page), later.stream());
  }

  private Set<String> fieldsWhose(Predicate<String> such) {
    return values.entrySet().stream()
        .filter(
            field -> {
              String start =
                  StringUtils.left(
                      StringUtils.normalizeSpace(StringUtils.left(field.getValue(), 100)), START);
              return start.length() >= TELLING && such.test(start);
            })
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static int count(AnswerPage page, String text) {
    return StringUtils.countMatches(
        page.text().toLowerCase(Locale.ROOT), text.toLowerCase(Locale.ROOT));
  }

  FormAnswer with(AnswerPage reopened) {
    return new FormAnswer(before, page, values, Optional.of(reopened));
  }

  /**
   * A text as the pages show it: whole, cut or garbled. Empty where they do not, or where they
   * shorten it and say so.
   */
  Optional<String> readBack(String sent) {
    String whole = StringUtils.normalizeSpace(sent);
    List<String> fresh = pages().flatMap(this::freshPieces).toList();
    if (whole.isEmpty() || fresh.stream().anyMatch(piece -> piece.contains(whole))) {
      return Optional.of(sent);
    }
    String garbled = whole.replaceAll("[^\\x00-\\xff]", "?");
    String start = StringUtils.left(whole, START);
    return fresh.stream()
        .map(
            piece ->
                piece.equals(garbled) ? piece : piece.substring(Math.max(0, piece.indexOf(start))))
        .filter(
            piece -> piece.equals(garbled) || (piece.length() >= START && whole.startsWith(piece)))
        .max(Comparator.comparing(String::length));
  }

  private Stream<String> freshPieces(AnswerPage after) {
    Map<String, Long> old =
        before.pieces().stream()
            .collect(Collectors.groupingBy(one -> one, HashMap::new, Collectors.counting()));
    return after.pieces().stream().filter(piece -> old.merge(piece, -1L, Long::sum) < 0);
  }
}
