package io.uiqa.model.finding;

import io.uiqa.config.PathPattern;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Findings that a team has decided to live with. Everything that it names must match. */
public record Ignore(
    String reason,
    Optional<String> id,
    Optional<String> rule,
    Optional<PathPattern> page,
    Optional<String> selector) {

  /** "rule responsive/collision and page /legacy/**". */
  String scope() {
    return Stream.of(
            id.map("id "::concat),
            rule.map("rule "::concat),
            page.map(pattern -> "page " + pattern),
            selector.map("selector "::concat))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" and "));
  }

  boolean covers(GroupedFinding finding, Occurrence place) {
    return id.map(named -> finding.ids().stream().anyMatch(named::equalsIgnoreCase)).orElse(true)
        && rule.map(finding.rule()::equals).orElse(true)
        && page.map(pattern -> pattern.matches(place.page())).orElse(true)
        && selector
            .map(
                css ->
                    css.equals(place.selector())
                        || css.equals(place.otherSelector())
                        || place.within().contains(css))
            .orElse(true);
  }
}
