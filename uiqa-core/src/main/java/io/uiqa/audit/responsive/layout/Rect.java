package io.uiqa.audit.responsive.layout;

/** An area in CSS pixels. It is empty when an edge lies beyond its opposite. */
public record Rect(double left, double top, double right, double bottom) {
  public static final double FAR = 1e9;
  public static final Rect EVERYWHERE = new Rect(-FAR, -FAR, FAR, FAR);

  public double width() {
    return Math.max(0, right - left);
  }

  public double height() {
    return Math.max(0, bottom - top);
  }

  public double area() {
    return width() * height();
  }

  /** Whether it is at least this wide and this high. */
  public boolean measures(double least) {
    return width() >= least && height() >= least;
  }

  public Rect intersect(Rect other) {
    return new Rect(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }

  public Rect union(Rect other) {
    return new Rect(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public Rect moved(double across, double down) {
    return new Rect(left + across, top + down, right + across, bottom + down);
  }

  /** The same columns, from top to bottom without end. */
  public Rect columns() {
    return new Rect(left, -FAR, right, FAR);
  }

  /** The same rows, from left to right without end. */
  public Rect rows() {
    return new Rect(-FAR, top, FAR, bottom);
  }

  /**
   * How far this reaches past the left or right edge of {@code frame}; negative when it stays
   * inside.
   */
  public double beyondX(Rect frame) {
    return Math.max(frame.left - left, right - frame.right);
  }

  public double beyondY(Rect frame) {
    return Math.max(frame.top - top, bottom - frame.bottom);
  }

  public boolean isInside(Rect frame, double tolerance) {
    return beyondX(frame) <= tolerance && beyondY(frame) <= tolerance;
  }

  /** Whether the two stand side by side rather than one below the other. */
  public boolean sharesRowWith(Rect other) {
    return intersect(other).height() > Math.min(height(), other.height()) / 2;
  }

  public double distanceTo(double x, double y) {
    return Math.hypot(
        Math.max(0, Math.max(left - x, x - right)), Math.max(0, Math.max(top - y, y - bottom)));
  }

  public double centreX() {
    return (left + right) / 2;
  }

  public double centreY() {
    return (top + bottom) / 2;
  }
}
