package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;

/**
 * What one rule saw in one place.
 *
 * @param cause equal for the flaws that one change would cure
 */
public record Flaw(Severity severity, String cause, String message, Place place) {}
