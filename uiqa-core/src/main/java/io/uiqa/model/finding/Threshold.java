package io.uiqa.model.finding;

import io.uiqa.api.Severity;
import java.util.Optional;

/** How many new findings of a kind a build may have. */
public record Threshold(
    int max, Optional<String> audit, Optional<String> rule, Optional<Severity> severity) {

  /** The mildest severity that this counts. */
  Severity floor(Optional<Severity> failOn) {
    // With failOn=none a threshold still means something, so it falls back on failOn's default.
    return severity.orElse(rule.isPresent() ? Severity.INFO : failOn.orElse(Severity.MAJOR));
  }

  boolean matches(GroupedFinding finding, Optional<Severity> failOn) {
    return rule.map(finding.rule()::equals).orElse(true)
        && audit.map(finding.audit()::equals).orElse(true)
        && finding.severity().isAtLeast(floor(failOn));
  }

  /** A rule is more specific than an audit, and an audit than a severity alone. */
  int specificity() {
    if (rule.isPresent()) {
      return 2;
    }
    return audit.isPresent() ? 1 : 0;
  }
}
