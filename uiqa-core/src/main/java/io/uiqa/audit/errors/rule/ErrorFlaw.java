package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.model.step.Step;
import java.util.List;

/**
 * What one rule saw in one place.
 *
 * @param cause equal for the flaws that one change would cure
 * @param steps those that bring it back
 */
public record ErrorFlaw(
    Severity severity, String cause, String message, ErrorPlace place, List<Step> steps) {
  ErrorFlaw(Severity severity, String cause, String message, ErrorPlace place) {
    this(severity, cause, message, place, place.reaction().steps());
  }
}
