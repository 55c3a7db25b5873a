package io.uiqa.audit.responsive.layout;

/**
 * The window on the page.
 *
 * @param fixedWidth the room of fixed elements, which on a phone grows with content that overflows
 * @param spareX how far the user can scroll sideways
 * @param lockedY whether the root forbids scrolling down
 * @param widest the key of the innermost element whose content reaches the far edge
 * @param tag the content of the viewport tag, or empty
 */
public record Viewport(
    int width,
    int height,
    int fixedWidth,
    int fixedHeight,
    int spareX,
    int spareY,
    boolean lockedY,
    boolean rightToLeft,
    int widest,
    String tag) {
  /** All that scrolling can bring into view. */
  public Rect reach() {
    return new Rect(
        rightToLeft ? -spareX : 0,
        0,
        rightToLeft ? width : width + spareX,
        lockedY ? height : Rect.FAR);
  }

  /** What fixed elements can show. */
  public Rect fixedReach() {
    return new Rect(
        rightToLeft ? width - fixedWidth : 0, 0, rightToLeft ? width : fixedWidth, fixedHeight);
  }
}
