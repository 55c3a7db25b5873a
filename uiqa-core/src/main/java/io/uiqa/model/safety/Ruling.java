package io.uiqa.model.safety;

import java.util.Optional;

/**
 * What the guard makes of a request.
 *
 * @param reason why it is not sent, fit for the list of what was not checked; empty if it is
 */
public record Ruling(Kind kind, String reason) {
  public static final Ruling FREE = new Ruling(Kind.FREE, "");
  static final Ruling OWN = new Ruling(Kind.OWN, "");
  static final Ruling AS_IT_STANDS = new Ruling(Kind.AS_IT_STANDS, "");

  /** From the most to the least that is allowed. */
  public enum Kind {
    /** It reads, or creates a record. */
    FREE,
    /** It changes or deletes a record that uiqa has created. */
    OWN,
    /** It sends the choices that the page came with. With any others it would be withheld. */
    AS_IT_STANDS,
    /**
     * The server never gets it. The page may still be kept waiting for it, or be given a failure.
     */
    WITHHELD,
    FORBIDDEN
  }

  static Ruling withheld(String reason) {
    return new Ruling(Kind.WITHHELD, reason);
  }

  public static Ruling forbidden(String reason) {
    return new Ruling(Kind.FORBIDDEN, reason);
  }

  /** For a write that {@code allowDestructive} would let pass. */
  static Ruling touching(String why) {
    return withheld(Safety.unlessDestructive("It may change an earlier record, since " + why));
  }

  public Optional<String> objection() {
    return Optional.of(reason).filter(text -> !text.isEmpty());
  }

  /** Why the request must not be sent with other values, if there is a reason. */
  public Optional<String> objectionToChanges() {
    return (kind == Kind.AS_IT_STANDS ? touching(FormContents.PRESET) : this).objection();
  }
}
