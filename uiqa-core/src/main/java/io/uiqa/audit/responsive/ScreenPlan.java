package io.uiqa.audit.responsive;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Settings;
import io.uiqa.model.page.Screen;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The widths and displays at which every page is looked at, before its own breakpoints are known.
 *
 * @param desktop the width at which a page is loaded first
 */
record ScreenPlan(NavigableSet<Integer> samples, int desktop, List<Display> displays) {
  /** The height of the window while widths are swept. */
  private static final int HEIGHT = 800;

  static ScreenPlan of(Settings settings) {
    int min = settings.get(ResponsiveSettings.MIN_WIDTH);
    int max = settings.get(ResponsiveSettings.MAX_WIDTH);
    if (min > max) {
      throw new UiqaException(
          "Invalid responsive.minWidth: %d is above responsive.maxWidth, which is %d."
              .formatted(min, max));
    }
    int desktop = Math.max(min, Math.min(max, Screen.DESKTOP.width()));
    NavigableSet<Integer> samples = new TreeSet<>(List.of(min, desktop, max));
    // Layouts are tight, and so change fast, where they are narrow.
    for (int width = 320; width < max; width += width < 640 ? 32 : width < 1280 ? 64 : 160) {
      samples.add(Math.max(min, width));
    }
    if (max >= ResponsiveSettings.MAX_WIDTH.fallback()) {
      settings.get(ResponsiveSettings.WIDE_WIDTHS).stream()
          .filter(width -> width > max)
          .forEach(samples::add);
    }
    Stream<Display> devices =
        settings.get(ResponsiveSettings.DEVICES).stream()
            .flatMap(device -> Stream.of(device, device.turned()))
            .map(Display::ofDevice);
    Stream<Display> desktops =
        settings.get(ResponsiveSettings.DESKTOPS).stream()
            .flatMap(
                screen ->
                    Stream.concat(Stream.of(100), settings.get(ResponsiveSettings.ZOOMS).stream())
                        .map(zoom -> Display.ofDesktop(screen, zoom)));
    return new ScreenPlan(
        samples,
        desktop,
        Stream.concat(devices, desktops)
            .filter(
                display ->
                    display.screen().width() >= min && display.screen().width() <= samples.last())
            .sorted(Comparator.comparingInt(display -> display.screen().width()))
            .toList());
  }

  static Screen window(int width) {
    return Screen.desktop(width, HEIGHT);
  }

  int min() {
    return samples.first();
  }

  int max() {
    return samples.last();
  }

  /** The narrowest touch device, where it is as narrow as the narrowest phones. */
  Optional<Display> smallestDevice() {
    return displays.stream().filter(display -> display.screen().touch()).findFirst();
  }

  /** The display of that size, which knows its pixel ratio too, or else a new one. */
  Display displayLike(Screen size) {
    return displays.stream()
        .filter(display -> Display.stepTo(display.screen()).equals(Display.stepTo(size)))
        .findFirst()
        .orElse(size.touch() ? Display.ofDevice(size) : Display.ofDesktop(size, 100));
  }
}
