package io.uiqa.finding;

/** A PNG of a page, and the viewport width at which it was taken. */
public final class Picture {
  private final byte[] png;
  private final int viewportWidth;

  public Picture(byte[] png, int viewportWidth) {
    this.png = png.clone();
    this.viewportWidth = viewportWidth;
  }

  public byte[] png() {
    return png.clone();
  }

  public int viewportWidth() {
    return viewportWidth;
  }
}
