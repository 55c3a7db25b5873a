package io.uiqa.audit.onboarding.visit;

import io.uiqa.api.Severity;

/** What is wrong, before it is tied to a place. See {@link Sighting} for the cause. */
public record Fault(Check check, Severity severity, String cause, String message) {
  public Fault minor() {
    return new Fault(check, Severity.MINOR, cause, message);
  }
}
