package io.uiqa.browser;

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
    /** The page hangs. Only the tab of a {@link Hand} is watched for it. */
    FROZEN,
    /** The tab or the browser is gone. */
    CRASHED
  }

  /** The reason where the whole browser is gone, which says nothing of the page. */
  public static final String BROWSER_GONE = "The browser ended unexpectedly";

  private final Kind kind;

  public PageTrouble(Kind kind, String reason) {
    super(reason);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
