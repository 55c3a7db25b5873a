package io.uiqa.audit.onboarding.evidence;

/** A display of how far a guide has come: {@code at} of {@code of}. */
public record ProgressDisplay(Kind kind, int key, double at, double of) {
  /** How it is shown. */
  public enum Kind {
    /** As in "Step 2 of 5". */
    COUNT,
    /** A row of dots or step names. */
    MARKS,
    BAR
  }

  @Override
  public String toString() {
    return kind == Kind.BAR
        ? Math.round(100 * at / of) + "%"
        : Math.round(at) + " of " + Math.round(of);
  }
}
