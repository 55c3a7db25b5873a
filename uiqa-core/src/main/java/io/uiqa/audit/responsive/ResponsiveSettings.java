package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.LayoutLimits;
import io.uiqa.config.InvalidValue;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Values;
import io.uiqa.config.Written;
import io.uiqa.model.page.Screen;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The settings under {@code <responsive>}. */
final class ResponsiveSettings {
  private static final Pattern SCREEN =
      Pattern.compile("([1-9]\\d{2,3})x([1-9]\\d{2,3})(?:@([1-4](?:\\.\\d+)?))?");

  static final Setting<Integer> MIN_WIDTH = Setting.integer("responsive.minWidth", 320, 200, 7680);
  static final Setting<Integer> MAX_WIDTH = Setting.integer("responsive.maxWidth", 1920, 200, 7680);
  static final Setting<List<Integer>> WIDE_WIDTHS =
      list("wideWidths", "2560,3840", text -> Values.integer(text, 200, 7680));
  static final Setting<List<Screen>> DEVICES =
      list(
          "devices",
          "320x568@2,360x780@3,375x667@2,390x844@3,412x915@2.625,430x932@3,768x1024@2,800x1280@2,820x1180@2,1024x1366@2",
          text -> screen(text, true));
  static final Setting<List<Screen>> DESKTOPS =
      list(
          "desktops",
          "1280x720,1366x768,1920x1080,2560x1080,3840x2160@2",
          text -> screen(text, false));
  static final Setting<List<Integer>> ZOOMS =
      list("zooms", "150,200", text -> Values.integer(StringUtils.stripEnd(text, "%"), 101, 500));
  static final Setting<Integer> MAX_OPENED = Setting.integer("responsive.maxOpened", 24, 0, 1000);
  static final Setting<Integer> MAX_REFINEMENTS =
      Setting.integer("responsive.maxRefinements", 300, 0, 10_000);
  static final Setting<Integer> NARROW_RANGE = Setting.integer("responsive.narrowRange", 5, 1, 50);
  static final Setting<Double> MAX_DISTORTION =
      Setting.decimal("responsive.maxDistortion", 0.1, 0, 10);
  static final Setting<Double> MAX_PINNED_SHARE =
      Setting.decimal("responsive.maxPinnedShare", 0.5, 0, 1);
  static final Setting<Integer> TOUCH_TARGET_SIZE =
      Setting.integer("responsive.touchTargetSize", 44, 1, 200);
  static final Setting<Integer> MIN_TOUCH_TARGET_SIZE =
      Setting.integer("responsive.minTouchTargetSize", 24, 1, 200);
  static final Setting<Double> MIN_FONT_SIZE =
      Setting.decimal("responsive.minFontSize", 12, 1, 100);
  static final Setting<Integer> LONGER_TEXT = Setting.integer("responsive.longerText", 40, 1, 100);
  static final Setting<Double> MIN_LINE_HEIGHT =
      Setting.decimal("responsive.minLineHeight", 1.1, 0, 10);
  static final Setting<Double> MAX_LINE_HEIGHT =
      Setting.decimal("responsive.maxLineHeight", 2, 0, 10);
  static final Setting<Optional<Path>> SCREENSHOT_DIRECTORY =
      Setting.optional("responsive.screenshotDirectory", Values::path);
  static final Setting<List<Integer>> SCREENSHOT_WIDTHS =
      list("screenshotWidths", "375,768,1280", text -> Values.integer(text, 200, 3840));
  static final Setting<Double> SCREENSHOT_TOLERANCE =
      Setting.decimal("responsive.screenshotTolerance", 0.001, 0, 1);
  static final Setting<List<String>> SCREENSHOT_MASKS =
      Setting.list("responsive.screenshotMasks", List.of(), Values::resolved);
  static final Setting<Boolean> UPDATE_SCREENSHOTS =
      Setting.flag("responsive.updateScreenshots", false);

  static final List<Setting<?>> ALL =
      List.of(
          MIN_WIDTH,
          MAX_WIDTH,
          WIDE_WIDTHS,
          DEVICES,
          DESKTOPS,
          ZOOMS,
          MAX_OPENED,
          MAX_REFINEMENTS,
          NARROW_RANGE,
          MAX_DISTORTION,
          MAX_PINNED_SHARE,
          TOUCH_TARGET_SIZE,
          MIN_TOUCH_TARGET_SIZE,
          MIN_FONT_SIZE,
          LONGER_TEXT,
          MIN_LINE_HEIGHT,
          MAX_LINE_HEIGHT,
          SCREENSHOT_DIRECTORY,
          SCREENSHOT_WIDTHS,
          SCREENSHOT_TOLERANCE,
          SCREENSHOT_MASKS,
          UPDATE_SCREENSHOTS);

  private ResponsiveSettings() {}

  /** A list that {@code none} empties, since an empty element means the default. */
  private static <T> Setting<List<T>> list(
      String name, String fallback, Function<String, T> parser) {
    Function<Written, List<T>> reader =
        written ->
            written.items().stream()
                .filter(item -> !item.equalsIgnoreCase("none"))
                .map(parser)
                .distinct()
                .toList();
    return new Setting<>("responsive." + name, reader.apply(Written.value(name, fallback)), reader);
  }

  private static Screen screen(String text, boolean touch) {
    Matcher parts = SCREEN.matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InvalidValue(
          "'%s' is not a screen. Write it like 390x844 or 390x844@3".formatted(text));
    }
    return new Screen(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        Double.parseDouble(Objects.toString(parts.group(3), "1")),
        touch);
  }

  static LayoutLimits limits(Settings settings) {
    return new LayoutLimits(
        settings.get(MAX_DISTORTION),
        settings.get(MAX_PINNED_SHARE),
        settings.get(TOUCH_TARGET_SIZE),
        settings.get(MIN_TOUCH_TARGET_SIZE),
        settings.get(MIN_FONT_SIZE),
        settings.get(LONGER_TEXT),
        settings.get(MIN_LINE_HEIGHT),
        settings.get(MAX_LINE_HEIGHT));
  }
}
