package io.uiqa.model.finding;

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

  /** A relative path that is made of its content, so that no other goal can use it otherwise. */
  public String sharedFile() {
    return "evidence/frame-" + Digest.hex(png, 8) + ".png";
  }
}
