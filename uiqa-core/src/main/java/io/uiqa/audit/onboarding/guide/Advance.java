package io.uiqa.audit.onboarding.guide;

/**
 * What came of trying to get on from a step.
 *
 * @param detail why it stayed, to follow "because"; or why that cannot be judged, as a sentence
 */
record Advance(Kind kind, String detail) {
  static final Advance MOVED = new Advance(Kind.MOVED, "");
  static final Advance ENDED = new Advance(Kind.ENDED, "");
  static final Advance WITHHELD = new Advance(Kind.WITHHELD, "");

  /** The outcomes. */
  enum Kind {
    /** Another step shows. */
    MOVED,
    /** The guide is gone. */
    ENDED,
    /** The guide waits for the server to record its end, which a rehearsal does not let it. */
    WITHHELD,
    STAYED,
    UNDECIDED
  }

  static Advance stayed(String because) {
    return new Advance(Kind.STAYED, because);
  }

  static Advance undecided(String reason) {
    return new Advance(Kind.UNDECIDED, reason);
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean ends() {
    return kind == Kind.ENDED || kind == Kind.WITHHELD;
  }
}
