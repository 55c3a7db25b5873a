package io.uiqa.model.finding;

import io.uiqa.api.Severity;

/**
 * What the manual says of a rule.
 *
 * @param id {@code audit/name}
 * @param severity the usual one; a sighting may be milder or worse
 */
public record RuleDescription(String id, Severity severity, String explanation, String fix) {}
