package io.uiqa.audit.onboarding.evidence;

/**
 * What came of trying to get on from a step.
 *
 * @param detail why it stayed, to follow "because"; or why that cannot be judged, as a sentence
 */
public record Advance(Kind kind, String detail) {
  public static final Advance MOVED = new Advance(Kind.MOVED, "");
  public static final Advance ENDED = new Advance(Kind.ENDED, "");
  public static final Advance WITHHELD = new Advance(Kind.WITHHELD, "");

  /** The outcomes. */
  public enum Kind {
    /** Another step shows. */
    MOVED,
    /** The guide is gone. */
    ENDED,
    /** The guide waits for the server to record its end, which a rehearsal does not let it. */
    WITHHELD,
    STAYED,
    UNDECIDED
  }

  public static Advance stayed(String because) {
    return new Advance(Kind.STAYED, because);
  }

  public static Advance undecided(String reason) {
    return new Advance(Kind.UNDECIDED, reason);
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public boolean ends() {
    return kind == Kind.ENDED || kind == Kind.WITHHELD;
  }
}
