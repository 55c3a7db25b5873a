package io.uiqa.audit.errors.grade;

/**
 * Points that a message loses.
 *
 * @param reason a sentence without its full stop
 * @param cap the best grade that a message with this fault can have
 */
public record Loss(Dimension dimension, int points, String reason, Grade cap) {
  public Loss(Dimension dimension, int points, String reason) {
    this(dimension, points, reason, Grade.A);
  }

  /** The reason with its cost, which for a cap is more than the points. */
  public String describe() {
    return "%s (-%s%s)".formatted(reason, points, cap == Grade.A ? "" : ", at best " + cap.name());
  }
}
