package io.uiqa.audit.chaos;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.Screens;
import io.uiqa.audit.chaos.evidence.Tolerances;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Values;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The settings under {@code <chaos>}. */
final class ChaosSettings {

  /** What can be switched off. */
  enum Kind {
    CLICK,
    DOUBLE_CLICK,
    FILL,
    PASTE,
    KEYS,
    SCROLL,
    RESIZE,
    HISTORY,
    NETWORK,
    TABS,
    REPEAT;

    static Kind of(Verb verb) {
      return switch (verb) {
        case DOUBLE_CLICK, HAMMER -> DOUBLE_CLICK;
        case FILL_FORM, FILL, TYPE, SELECT -> FILL;
        case PASTE -> PASTE;
        case PRESS -> KEYS;
        case SCROLL, SCROLL_TO -> SCROLL;
        case RESIZE, ROTATE, ZOOM -> RESIZE;
        case OPEN, CREATE, BACK, FORWARD, RELOAD, GO_TO, START_OVER -> HISTORY;
        case OPEN_TABS, COME_SIGNED_OUT, SIGN_OUT_ELSEWHERE -> TABS;
        case REPEAT -> REPEAT;
        default -> verb.isOfTheNetwork() ? NETWORK : CLICK;
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Where it is not set, the monkey stops once it finds nothing new. */
  static final Setting<Optional<Integer>> ACTIONS =
      Setting.optional("chaos.actions", text -> Values.integer(text, 0, 1_000_000));

  static final Setting<Boolean> SCENARIOS = Setting.flag("chaos.scenarios", true);
  static final Setting<List<Kind>> WITHOUT =
      Setting.list("chaos.without", List.of(), text -> Values.choice(text, List.of(Kind.values())));
  static final Setting<String> SCOPE = Setting.of("chaos.scope", "", Values::resolved);
  static final Setting<Optional<Duration>> TIME_LIMIT =
      Setting.optional("chaos.timeLimit", Values::duration);
  static final Setting<Optional<Double>> RATE =
      Setting.optional("chaos.rate", text -> Values.decimal(text, 0.1, 1000));
  static final Setting<List<Screen>> SCREENS = Screens.settingOf("chaos");
  static final Setting<Integer> MAX_PAGES = Setting.integer("chaos.maxPages", 12, 1, 10_000);
  static final Setting<Integer> MAX_CONTROLS = Setting.integer("chaos.maxControls", 80, 0, 10_000);
  static final Setting<Integer> MAX_REPLAYS = Setting.integer("chaos.maxReplays", 50, 1, 10_000);
  static final Setting<Integer> CLICKS = Setting.integer("chaos.clicks", 20, 3, 1000);
  static final Setting<Optional<Integer>> HISTORY_STEPS =
      Setting.optional("chaos.historySteps", text -> Values.integer(text, 0, 1000));
  static final Setting<Integer> TABS = Setting.integer("chaos.tabs", 5, 2, 20);
  static final Setting<Duration> FROZEN_AFTER =
      Setting.of("chaos.frozenAfter", Duration.ofSeconds(5), Values::duration);
  private static final Setting<Integer> MAX_OVERFLOW =
      Setting.integer("chaos.maxOverflow", 100, 0, 100_000);
  private static final Setting<List<String>> IGNORED_ERRORS =
      Setting.list("chaos.ignoredErrors", List.of(), text -> text);

  static final List<Setting<?>> ALL =
      List.of(
          ACTIONS,
          SCENARIOS,
          WITHOUT,
          SCOPE,
          TIME_LIMIT,
          RATE,
          SCREENS,
          MAX_PAGES,
          MAX_CONTROLS,
          MAX_REPLAYS,
          CLICKS,
          HISTORY_STEPS,
          TABS,
          FROZEN_AFTER,
          MAX_OVERFLOW,
          IGNORED_ERRORS);

  private ChaosSettings() {}

  static Tolerances tolerances(Settings settings, Safety safety) {
    Duration frozenAfter = settings.get(FROZEN_AFTER);
    if (frozenAfter.toMillis() < 500
        || frozenAfter.compareTo(settings.get(Parameters.PAGE_TIMEOUT)) >= 0) {
      throw new UiqaException(
          "Invalid chaos.frozenAfter: it must be at least 500ms, and shorter than pageTimeout.");
    }
    return new Tolerances(
        settings.get(MAX_OVERFLOW), settings.get(IGNORED_ERRORS), safety.appOrigins());
  }
}
