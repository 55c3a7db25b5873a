package io.uiqa.audit;

import io.uiqa.config.Setting;
import io.uiqa.config.Values;
import io.uiqa.model.page.Screen;
import java.util.List;

/** The two screens on which an audit acts as a user, by the names that settings and reports use. */
public final class Screens {
  private static final List<Screen> ALL = List.of(Screen.DESKTOP, Screen.PHONE);

  private Screens() {}

  /** The setting {@code screens} of an audit. An empty list counts as not set. */
  public static Setting<List<Screen>> settingOf(String audit) {
    List<String> names = ALL.stream().map(Screens::nameOf).toList();
    return new Setting<>(
        audit + ".screens",
        ALL,
        written ->
            written.items().isEmpty()
                ? ALL
                : written.items().stream()
                    .map(text -> named(Values.choice(text, names)))
                    .distinct()
                    .toList());
  }

  public static String nameOf(Screen screen) {
    return screen.touch() ? "phone" : "desktop";
  }

  public static Screen named(String name) {
    return name.equals(nameOf(Screen.PHONE)) ? Screen.PHONE : Screen.DESKTOP;
  }
}
