package io.uiqa.audit.onboarding;

import io.uiqa.audit.onboarding.guide.GuideSelectors;
import io.uiqa.audit.onboarding.visit.Newcomer;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Values;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The settings under {@code <onboarding>}. */
final class OnboardingSettings {
  private static final List<Newcomer.Device> DEVICES = List.of(Newcomer.Device.values());

  static final Setting<List<Newcomer.Device>> SCREENS =
      Setting.list("onboarding.screens", DEVICES, text -> Values.choice(text, DEVICES));
  static final Setting<Integer> MAX_STEPS = Setting.integer("onboarding.maxSteps", 20, 1, 200);
  static final Setting<Integer> MAX_GUIDES = Setting.integer("onboarding.maxGuides", 5, 0, 1000);
  static final Setting<Integer> MAX_LISTS = Setting.integer("onboarding.maxLists", 40, 0, 10_000);
  static final Setting<Duration> FIRST_PAINT =
      Setting.of("onboarding.firstPaint", Duration.ofSeconds(3), Values::duration);
  static final List<Setting<String>> SELECTORS =
      Stream.of("container", "next", "back", "skip")
          .map(name -> Setting.of("onboarding." + name, "", Values::resolved))
          .toList();

  static final List<Setting<?>> ALL =
      Stream.<Setting<?>>concat(
              Stream.of(SCREENS, MAX_STEPS, MAX_GUIDES, MAX_LISTS, FIRST_PAINT), SELECTORS.stream())
          .toList();

  private OnboardingSettings() {}

  static GuideSelectors selectors(Settings settings) {
    List<String> given = SELECTORS.stream().map(settings::get).toList();
    return new GuideSelectors(given.get(0), given.get(1), given.get(2), given.get(3));
  }

  /** The first is the one on which everything is checked. */
  static List<Newcomer.Device> devices(Settings settings) {
    return settings.get(SCREENS).isEmpty()
        ? DEVICES
        : settings.get(SCREENS).stream().distinct().toList();
  }
}
