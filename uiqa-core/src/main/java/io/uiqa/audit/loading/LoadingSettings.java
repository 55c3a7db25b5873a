package io.uiqa.audit.loading;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.Screens;
import io.uiqa.audit.loading.rule.LoadingLimits;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Values;
import io.uiqa.model.page.Screen;
import java.time.Duration;
import java.util.List;

/** The settings under {@code <loading>}. */
final class LoadingSettings {
  static final String SLOW_3G = "slow-3g";
  static final String SLOW_CPU = "slow-cpu";

  static final Setting<List<Screen>> SCREENS = Screens.settingOf("loading");
  static final Setting<List<String>> PRESETS =
      Setting.list(
          "loading.presets", List.of(), text -> Values.choice(text, List.of(SLOW_3G, SLOW_CPU)));
  static final Setting<Integer> MAX_CONTROLS = Setting.integer("loading.maxControls", 40, 0, 1000);
  static final Setting<Integer> MAX_OPERATIONS =
      Setting.integer("loading.maxOperations", 100, 1, 10_000);
  static final Setting<Integer> MAX_SCROLLS = Setting.integer("loading.maxScrolls", 30, 1, 1000);

  private static final Setting<Duration> PATIENCE = time("patience", 1000);
  private static final Setting<Duration> LATE_AFTER = time("lateAfter", 100);
  private static final Setting<Duration> SHORTEST_SHOWING = time("shortestShowing", 200);
  private static final Setting<Duration> TIMEOUT = time("timeout", 30_000);
  private static final Setting<Double> MAX_SHIFT =
      Setting.decimal("loading.maxLayoutShift", 0.1, 0, 100);
  private static final Setting<Double> SKELETON_WIDTH =
      Setting.decimal("loading.skeletonWidth", 0.15, 0, 100);
  private static final Setting<Double> SKELETON_HEIGHT =
      Setting.decimal("loading.skeletonHeight", 0.25, 0, 100);
  private static final Setting<Integer> SKELETON_OFFSET =
      Setting.integer("loading.skeletonOffset", 20, 0, 10_000);
  private static final Setting<Integer> MAX_SPINNERS =
      Setting.integer("loading.maxSpinners", 5, 1, 1000);

  static final List<Setting<?>> ALL =
      List.of(
          SCREENS,
          PRESETS,
          MAX_CONTROLS,
          MAX_OPERATIONS,
          MAX_SCROLLS,
          PATIENCE,
          LATE_AFTER,
          SHORTEST_SHOWING,
          TIMEOUT,
          MAX_SHIFT,
          SKELETON_WIDTH,
          SKELETON_HEIGHT,
          SKELETON_OFFSET,
          MAX_SPINNERS);

  private LoadingSettings() {}

  private static Setting<Duration> time(String name, long millis) {
    return Setting.of("loading." + name, Duration.ofMillis(millis), Values::duration);
  }

  static LoadingLimits limits(Settings settings) {
    LoadingLimits limits =
        new LoadingLimits(
            settings.get(PATIENCE).toMillis(),
            settings.get(LATE_AFTER).toMillis(),
            settings.get(SHORTEST_SHOWING).toMillis(),
            settings.get(TIMEOUT).toMillis(),
            settings.get(MAX_SHIFT),
            settings.get(SKELETON_WIDTH),
            settings.get(SKELETON_HEIGHT),
            settings.get(SKELETON_OFFSET),
            settings.get(MAX_SPINNERS));
    if (limits.lateAfter() >= limits.patience() || limits.patience() >= limits.timeout()) {
      throw new UiqaException(
          "Invalid loading: lateAfter must be shorter than patience, and patience shorter than"
              + " timeout.");
    }
    return limits;
  }
}
