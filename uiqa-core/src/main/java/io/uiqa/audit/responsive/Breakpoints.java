package io.uiqa.audit.responsive;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The widths at which a page's media queries start or stop to apply. Each is the first width of its
 * new state.
 */
final class Breakpoints {
  private static final String LENGTH =
      "(?:calc\\()?(\\d*\\.?\\d+(?:e[+-]?\\d+)?)(px|r?em|pt|pc|in|cm|mm)\\)?";
  private static final Pattern PREFIXED =
      Pattern.compile("\\((min-|max-|)(?:device-)?width\\s*:\\s*" + LENGTH);
  private static final Pattern LENGTH_LAST = Pattern.compile("width\\s*([<>]?=?)\\s*" + LENGTH);
  private static final Pattern LENGTH_FIRST =
      Pattern.compile(LENGTH + "\\s*([<>]?=?)\\s*(?:device-)?width");

  /** In a media query, em and rem are the browser's default font size, whatever the page sets. */
  private static final Map<String, Double> PIXELS =
      Map.of(
          "px", 1.0, "em", 16.0, "rem", 16.0, "pt", 4 / 3.0, "pc", 16.0, "in", 96.0, "cm",
          96 / 2.54, "mm", 96 / 25.4);

  private static final int LEAST_BAND = 150;

  private final NavigableMap<Integer, Integer> weights = new TreeMap<>();

  /**
   * @param queries each with the number of elements that its rules apply to
   */
  Breakpoints(Map<String, Integer> queries) {
    queries.forEach(
        (query, weight) -> {
          if (weight > 0) {
            flipsOf(query.toLowerCase(Locale.ROOT))
                .forEach(flip -> weights.merge(flip, weight, Integer::sum));
          }
        });
  }

  private static Stream<Integer> flipsOf(String query) {
    Map<String, String> prefixes = Map.of("min-", ">=", "max-", "<=", "", "=");
    return Stream.of(
            PREFIXED
                .matcher(query)
                .results()
                .flatMap(
                    match ->
                        flips(
                            prefixes.getOrDefault(match.group(1), "="),
                            match.group(2),
                            match.group(3))),
            LENGTH_LAST
                .matcher(query)
                .results()
                .flatMap(match -> flips(match.group(1), match.group(2), match.group(3))),
            LENGTH_FIRST
                .matcher(query)
                .results()
                .flatMap(
                    match ->
                        flips(
                            StringUtils.replaceChars(match.group(3), "<>", "><"),
                            match.group(1),
                            match.group(2))))
        .flatMap(flips -> flips);
  }

  /** Where "width COMPARISON length" changes its answer. */
  private static Stream<Integer> flips(String comparison, String number, String unit) {
    double length = Math.min(1e6, Double.parseDouble(number) * PIXELS.getOrDefault(unit, 1.0));
    // Chromium compares lengths to within 1/64 px.
    int reached = (int) Math.ceil(length - 1 / 64.0);
    int passed = (int) Math.floor(length + 1 / 64.0) + 1;
    return switch (comparison) {
      case ">=", "<" -> Stream.of(reached, (int) Math.ceil(length));
      case "<=", ">" -> Stream.of(passed, (int) Math.floor(length) + 1);
      default -> Stream.of(reached, passed);
    };
  }

  NavigableSet<Integer> flips() {
    return weights.navigableKeySet();
  }

  /**
   * The narrowest width of each of the page's main layouts below {@code end}, where they are
   * tightest.
   */
  NavigableSet<Integer> mainStarts(int min, int end) {
    NavigableSet<Integer> starts = new TreeSet<>(List.of(min, end));
    Stream<Integer> heaviest =
        weights.entrySet().stream()
            .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
            .map(Map.Entry::getKey);
    Stream.concat(heaviest, Stream.of(768))
        .filter(flip -> flip > min && flip < end)
        .forEachOrdered(
            flip -> {
              if (starts.size() < 4
                  && starts.subSet(flip - LEAST_BAND, flip + LEAST_BAND).isEmpty()) {
                starts.add(flip);
              }
            });
    return starts;
  }
}
