package io.uiqa.audit.shared.cases.form;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * What a user sees after one submission, beside what was there before.
 *
 * @param values what was sent, as text, by the names of the fields
 * @param later the text of the form's page, opened anew; empty where that is known to show nothing
 */
record FormAnswer(AnswerPage before, AnswerPage page, Map<String, String> values, String later) {
  private static final Pattern MARK = Pattern.compile("(?i)uiqa[a-z]{0,7}");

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

  /** The fields whose values only this submission can have had. */
  Set<String> marked() {
    return fieldsWhose(mark -> true);
  }

  /** Those of them that have come to show outside the form's fields. */
  Set<String> shown() {
    return fieldsWhose(
        mark ->
            Math.max(count(page.text(), mark), count(later, mark)) > count(before.text(), mark));
  }

  private Set<String> fieldsWhose(Predicate<String> such) {
    return values.entrySet().stream()
        .filter(field -> markOf(field.getValue()).filter(such).isPresent())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** What a page has to show of a value, though it shorten it. Markup has no word of uiqa's. */
  private static Optional<String> markOf(String value) {
    return MARK.matcher(StringUtils.left(value, 400))
        .results()
        .map(MatchResult::group)
        .findFirst()
        .or(
            () ->
                Optional.of(StringUtils.left(value.strip(), 40))
                    .filter(start -> start.matches("(?=.*[<&]).{12,}")));
  }

  private static int count(String text, String mark) {
    return StringUtils.countMatches(text.toLowerCase(Locale.ROOT), mark.toLowerCase(Locale.ROOT));
  }

  FormAnswer with(String laterText) {
    return new FormAnswer(before, page, values, laterText);
  }

  /**
   * A text as the pages show it: whole, cut or garbled. Empty where they do not, or shorten it and
   * say so.
   */
  Optional<String> readBack(String sent) {
    String text = page.text() + "\n" + later;
    String whole = StringUtils.normalizeSpace(sent);
    String garbled = whole.replaceAll("[^\\x00-\\xff]", "?");
    if (whole.isEmpty() || text.contains(whole)) {
      return Optional.of(sent);
    }
    if (garbled.length() > 2
        && count(text, garbled) > count(before.text(), garbled) * (later.isEmpty() ? 1 : 2)) {
      return Optional.of(garbled);
    }
    Matcher mark = MARK.matcher(whole);
    if (!mark.lookingAt() || mark.end() < "uiqa".length() + 5) {
      return Optional.empty();
    }
    return Pattern.compile(Pattern.quote(mark.group()))
        .matcher(text)
        .results()
        .map(
            at ->
                text.substring(
                    at.start(), Math.min(text.length(), at.start() + whole.length() + 4)))
        .max(Comparator.comparing(rest -> StringUtils.indexOfDifference(rest, whole)))
        .flatMap(
            rest -> {
              int kept = StringUtils.indexOfDifference(rest, whole);
              return Optional.of(whole.substring(0, kept))
                  .filter(
                      any ->
                          !rest.substring(kept)
                              .matches("(?s) ?[(\\[]?(\u2026|\\.\\.).*|[^ \\n].*"));
            });
  }
}
