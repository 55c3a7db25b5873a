package io.uiqa.model.page;

/**
 * What a tab pretends to be shown on, in CSS pixels.
 *
 * @param touch a phone or tablet: touch input, and the page's viewport tag decides its layout
 */
public record Screen(int width, int height, double pixelRatio, boolean touch) {
  public static final Screen DESKTOP = desktop(1280, 720);

  public static final Screen PHONE = new Screen(390, 844, 1, true);

  public static Screen desktop(int width, int height) {
    return new Screen(width, height, 1, false);
  }

  /** The same device turned by a quarter. */
  public Screen turned() {
    return new Screen(/* width= */ height, /* height= */ width, pixelRatio, touch);
  }
}
