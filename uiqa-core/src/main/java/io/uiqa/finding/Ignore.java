package io.uiqa.finding;

import io.uiqa.settings.PathPattern;
import java.util.Optional;

/** Findings that a team has decided to live with. Everything that it names must match. */
public record Ignore(
    String reason,
    Optional<String> id,
    Optional<String> rule,
    Optional<PathPattern> page,
    Optional<String> selector) {

  boolean covers(GroupedFinding finding, Occurrence place) {
    return id.map(finding.id()::equalsIgnoreCase).orElse(true)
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
