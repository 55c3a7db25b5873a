package io.uiqa.audit.responsive;

import io.uiqa.model.page.Screen;

/** A device, a desktop or a zoom level, by the name that findings give it. */
record Display(String name, Screen screen) {
  private static final int SMALLEST_TABLET = 600;

  static Display ofDevice(Screen screen) {
    String kind = Math.min(screen.width(), screen.height()) < SMALLEST_TABLET ? "phone" : "tablet";
    return new Display(kind + " " + sizeOf(screen), screen);
  }

  static Display ofDesktop(Screen screen, int zoom) {
    Screen zoomed =
        new Screen(
            screen.width() * 100 / zoom,
            screen.height() * 100 / zoom,
            screen.pixelRatio() * zoom / 100,
            false);
    return new Display(
        "desktop " + sizeOf(screen) + (zoom == 100 ? "" : " at " + zoom + "% zoom"), zoomed);
  }

  private static String sizeOf(Screen screen) {
    return screen.width() + "x" + screen.height();
  }
}
