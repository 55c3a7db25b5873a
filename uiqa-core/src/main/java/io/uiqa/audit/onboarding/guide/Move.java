package io.uiqa.audit.onboarding.guide;

/**
 * What came of trying to get on from a step.
 *
 * @param detail why it stayed, to follow "because"; or why that cannot be judged, as a sentence
 */
record Move(Kind kind, String detail) {
  static final Move MOVED = new Move(Kind.MOVED, "");
  static final Move ENDED = new Move(Kind.ENDED, "");
  static final Move WITHHELD = new Move(Kind.WITHHELD, "");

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

  static Move stayed(String because) {
    return new Move(Kind.STAYED, because);
  }

  static Move undecided(String reason) {
    return new Move(Kind.UNDECIDED, reason);
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean ends() {
    return kind == Kind.ENDED || kind == Kind.WITHHELD;
  }
}
