package io.uiqa.model.page;

/**
 * A page could not be worked with. The message is the reason, as the list of what was not checked
 * gives it.
 */
public final class PageTrouble extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What went wrong, which decides what is worth trying next. */
  public enum Kind {
    /** The page did not load, or did not take a command. */
    REFUSED,
    /** The document was replaced during the work. */
    NAVIGATED,
    TIMED_OUT,
    /** The time budget has ended, which says nothing of the page. */
    OUT_OF_TIME,
    /** The page hangs. A tab is watched for it only while it is used roughly. */
    FROZEN,
    /** The page has taken its tab with it. */
    CRASHED,
    /** The whole browser has ended, which says nothing of the page. */
    BROWSER_GONE
  }

  private final Kind kind;

  public PageTrouble(Kind kind, String reason) {
    super(reason);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether the tab is of no more use. */
  public boolean endsTheTab() {
    return kind == Kind.CRASHED || kind == Kind.BROWSER_GONE;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
