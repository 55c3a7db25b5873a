package io.uiqa.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Suggests the name that a user probably meant. */
public final class Spelling {
  private static final int LISTED = 10;

  private Spelling() {}

  /** Returns {@code name} if it is known, and refuses it with a suggestion otherwise. */
  public static String require(String kind, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw new InvalidValue("'%s' is no known %s. %s".formatted(name, kind, advice(name, known)));
    }
    return name;
  }

  static String advice(String name, Collection<String> known) {
    return known.stream()
        .filter(candidate -> distance(name, candidate) <= Math.max(2, lastPart(name).length() / 3))
        .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
        .or(() -> known.stream().filter(candidate -> holds(candidate, name)).findFirst())
        .map(candidate -> "Did you mean '" + candidate + "'?")
        .orElseGet(
            () ->
                known.size() <= LISTED
                    ? "Use one of: " + String.join(", ", known) + "."
                    : "The manual lists them all.");
  }

  private static boolean holds(String candidate, String name) {
    return name.length() > 2 && lower(candidate).contains(lower(lastPart(name)));
  }

  /** A name that lacks its prefix ({@code minWidth}, {@code collision}) is one slip away. */
  private static int distance(String name, String candidate) {
    DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
    return Math.min(
        edits.apply(lower(name), lower(candidate)),
        1 + edits.apply(lower(lastPart(name)), lower(lastPart(candidate))));
  }

  private static String lastPart(String name) {
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
