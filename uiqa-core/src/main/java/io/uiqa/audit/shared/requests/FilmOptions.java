package io.uiqa.audit.shared.requests;

/**
 * How closely a wait is watched. Times are milliseconds.
 *
 * @param timeout how long an indicator that should go is watched
 * @param requestsOfItsAction how many requests the operation's action causes
 */
public record FilmOptions(
    Depth depth,
    long patience,
    long lateAfter,
    long timeout,
    boolean slowProcessor,
    boolean slowNetwork,
    int requestsOfItsAction) {
  /** For an operation whose messages alone are asked for. */
  public static final FilmOptions NONE = new FilmOptions(Depth.NONE, 1000, 100, 0, false, false, 1);

  /** Each adds to the one before. */
  public enum Depth {
    NONE,
    /** The answer, without pictures. */
    GLANCE,
    /** With pictures, and with what changes by itself. */
    LAYOUT,
    /** Also a time-out, a failure and the control for trying again. */
    FULL
  }

  boolean reaches(Depth least) {
    return depth.compareTo(least) >= 0;
  }
}
