package io.uiqa.model.leak;

/**
 * Something internal that a text gives away.
 *
 * @param excerpt the words that give it away, on one line
 */
public record Leak(Kind kind, String excerpt) {
  /** What is given away, the most telling first. */
  public enum Kind {
    STACK_TRACE("a stack trace"),
    SQL("an SQL statement"),
    DATABASE_ERROR("a database error"),
    PATH("a path on the server"),
    ADDRESS("an internal address"),
    PAYMENT_DETAIL("details of the payment processor"),
    /** The name of a class or an exception, outside a stack trace. */
    CLASS_NAME("a class name");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    /** As a sentence names it: "a stack trace". */
    public String description() {
      return description;
    }
  }
}
