package io.uiqa.audit.responsive;

import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A device, a desktop or a zoom level, by the name that findings give it. */
record Display(String name, Screen screen) {
  private static final int SMALLEST_TABLET = 600;
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{1,3})x([1-9]\\d{1,3})( touch)?");

  /** The step that puts a page on a screen. */
  static Step stepTo(Screen screen) {
    return Step.of(Verb.RESIZE, sizeOf(screen) + (screen.touch() ? " touch" : ""));
  }

  /** The screen that such a step names. */
  static Optional<Screen> screenOf(Step step) {
    Matcher size = SIZE.matcher(step.value());
    return step.verb() == Verb.RESIZE && size.matches()
        ? Optional.of(
            new Screen(
                Integer.parseInt(size.group(1)),
                Integer.parseInt(size.group(2)),
                1,
                size.group(3) != null))
        : Optional.empty();
  }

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
