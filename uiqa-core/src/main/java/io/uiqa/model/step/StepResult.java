package io.uiqa.model.step;

/** How a step went. One that could not be taken says why, and what to do about it. */
public enum StepResult {
  DONE("", ""),
  /** It was taken, and another document or route has replaced the page. */
  LEFT_THE_PAGE("", ""),
  ABSENT("Nothing visible matches it", "Correct the selector, or the steps before it"),
  DISABLED("It stays disabled", "Check what it needs first"),
  COVERED("Something else covers it", "Check that no banner or dialog is in the way"),
  FORBIDDEN(
      "The safety rules forbid it",
      "Take it out of avoid, or set allowDestructive for a throw-away database"),
  NO_SUCH_VALUE("It does not take the value", "Check that it is a field, and has such an option"),
  IMPOSSIBLE("It is not possible there", "Try the step in a browser");

  private final String reason;
  private final String cure;

  StepResult(String reason, String cure) {
    this.reason = reason;
    this.cure = cure;
  }

  public boolean isDone() {
    return this == DONE || this == LEFT_THE_PAGE;
  }

  public String reason() {
    return reason;
  }

  public String cure() {
    return cure;
  }
}
