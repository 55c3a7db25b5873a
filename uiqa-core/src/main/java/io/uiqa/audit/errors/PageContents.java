package io.uiqa.audit.errors;

import io.uiqa.config.words.Words;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.page.PageScript;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * What a page has of the app's records.
 *
 * @param held those of the sought values that it has anywhere
 * @param texts those that can be seen
 * @param values those of its fields
 * @param columns the headers of its tables
 * @param entries of its longest list
 * @param declaredRows of the grids that draw only those on screen
 * @param offersMore whether a control leads to further entries
 * @param links the paths that it links to outside its menus
 */
record PageContents(
    Set<String> held,
    List<String> texts,
    List<String> values,
    List<String> columns,
    int entries,
    int declaredRows,
    boolean offersMore,
    Set<String> links) {
  static final PageScript SCRIPT = PageScript.of(PageContents.class, "contents.js");
  private static final Set<Integer> USUAL_LIMITS = Set.of(10, 15, 20, 25, 30, 50, 100);
  private static final Pattern PASSING =
      Pattern.compile("\\d+(?::\\d\\d)+|\\d[\\d.,]* ?(?:ms|s|seconds?|minutes?)\\b|uiqa[a-z]+");

  static PageContents of(Session session, Collection<String> sought) {
    return session.call(SCRIPT, "contentsOfPage", PageContents.class, sought);
  }

  /** Whether a new entry could lie beyond those that it lists. */
  boolean mayHideEntries() {
    return (offersMore && entries > 0) || USUAL_LIMITS.contains(entries);
  }

  /** Whether a text or a field is just this value. */
  boolean shows(String value) {
    String whole = StringUtils.normalizeSpace(value);
    return texts.contains(whole) || values.contains(whole);
  }

  /** Whether its tables have a column for at least half of these fields. */
  boolean tabulates(List<String> labels) {
    List<List<String>> heads = columns.stream().map(Words::of).toList();
    long matching =
        labels.stream()
            .map(Words::of)
            .filter(words -> !words.isEmpty() && heads.contains(words))
            .count();
    return matching > 0 && 2 * matching >= Math.min(labels.size(), heads.size());
  }

  /** But for clocks, timings and the words that make uiqa's records unique. */
  boolean isSameAs(PageContents other) {
    return entries == other.entries
        && declaredRows == other.declaredRows
        && lasting().equals(other.lasting());
  }

  private List<String> lasting() {
    return texts.stream().map(text -> PASSING.matcher(text).replaceAll("")).sorted().toList();
  }
}
