package io.uiqa.model.appearance;

import io.uiqa.model.finding.Picture;
import io.uiqa.model.page.LivePage;

/** A rectangle of the document, in CSS pixels. */
public record Area(double x, double y, double width, double height) {
  public double size() {
    return width * height;
  }

  public double bottom() {
    return y + height;
  }

  /** The size of what the two have in common. */
  public double overlap(Area other) {
    return Math.max(0, Math.min(x + width, other.x + other.width) - Math.max(x, other.x))
        * Math.max(0, Math.min(bottom(), other.bottom()) - Math.max(y, other.y));
  }

  public Area union(Area other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new Area(
        left,
        top,
        Math.max(x + width, other.x + other.width) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  /** The part that lies in an area which it overlaps. */
  public Area within(Area other) {
    double left = Math.max(x, other.x);
    double top = Math.max(y, other.y);
    return new Area(
        left,
        top,
        Math.min(x + width, other.x + other.width) - left,
        Math.min(bottom(), other.bottom()) - top);
  }

  /** A picture of this part of the screen. */
  public Picture pictureIn(LivePage tab) {
    return new Picture(tab.screenshot(x, y, width, height, false), tab.screen().width());
  }
}
