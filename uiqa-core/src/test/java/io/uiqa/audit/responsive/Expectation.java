package io.uiqa.audit.responsive;

import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A finding that a fixture declares: {@code <meta name="expect" content="RULE | SEVERITY | CSS |
 * WHERE">}, and {@code | opened} after it when something has to be opened first.
 *
 * @param rules written {@code a/b} where the descriptions of both fit the fault
 * @param element CSS that the reported element, or the one that it hits, has to match
 * @param where a range such as {@code 320-611}, with {@code ~2} after it where the rule's threshold
 *     leaves that much open; {@code on} and the name of a screen; or {@code any}
 */
record Expectation(
    List<String> rules, String severity, String element, String where, boolean opened) {
  private static final Pattern RANGE = Pattern.compile("(\\d+)-(\\d+)(?:~(\\d+))?");

  static Expectation parse(String text) {
    List<String> parts = List.of(text.split(" \\| ", -1));
    return new Expectation(
        Stream.of(parts.get(0).split("/", -1)).map(name -> "responsive/" + name).toList(),
        parts.get(1),
        parts.get(2),
        parts.get(3),
        parts.contains("opened"));
  }

  boolean hasRange() {
    return RANGE.matcher(where).matches();
  }

  /** Whether all but the element is as declared, which only a browser can tell. */
  boolean fits(GroupedFinding finding, Occurrence place) {
    return rules.contains(finding.rule())
        && finding.severity().name().equalsIgnoreCase(severity)
        && (!opened || !Step.onElements(place.steps()).isEmpty())
        && showsWhereDeclared(place);
  }

  /**
   * @param matches for the selector of an element, which declared selectors it matches
   */
  boolean names(Occurrence place, Map<String, List<String>> matches) {
    return element.equals("*")
        || Stream.of(place.selector(), place.otherSelector())
            .filter(Objects::nonNull)
            .anyMatch(selector -> matches.getOrDefault(selector, List.of()).contains(element));
  }

  private boolean showsWhereDeclared(Occurrence place) {
    Matcher range = RANGE.matcher(where);
    if (!range.matches()) {
      return where.equals("any") || place.screens().contains(where.substring("on ".length()));
    }
    int slack = Integer.parseInt(Objects.toString(range.group(3), "0"));
    return place.widths().size() == 1
        && Math.abs(place.widths().get(0).min() - Integer.parseInt(range.group(1))) <= slack
        && Math.abs(place.widths().get(0).max() - Integer.parseInt(range.group(2))) <= slack;
  }
}
