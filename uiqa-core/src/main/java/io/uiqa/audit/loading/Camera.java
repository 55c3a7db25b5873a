package io.uiqa.audit.loading;

import io.uiqa.audit.loading.evidence.Busy;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Shift;
import io.uiqa.driver.Tab;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.page.Element;
import io.uiqa.model.page.PageScript;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Looks at a tab's page, and names the elements that findings may be about while they are there.
 */
final class Camera {
  private static final PageScript SCRIPT = PageScript.of(Camera.class, "performance.js");
  private static final int MOST_NAMES = 30;

  private final Tab tab;
  private final List<String> ignoredSelectors;

  private record Measured(double score, int key, int pixels) {}

  Camera(Tab tab, List<String> ignoredSelectors) {
    this.tab = tab;
    this.ignoredSelectors = ignoredSelectors;
  }

  Moment glance(long at) {
    return new Moment(at, Appearance.of(tab), Map.of(), null);
  }

  /** Adds a picture, and names for what looks busy and for what is new since an earlier moment. */
  Moment record(Moment moment, Moment earlier) {
    Appearance seen = moment.seen();
    List<Mark> fresh = seen.without(earlier.seen());
    List<Integer> keys =
        Stream.of(
                seen.around(fresh).stream().map(Appearance.Node::key),
                moment.onScreen(seen.marks()).stream()
                    .filter(Busy::looks)
                    .map(Mark::key)
                    .limit(MOST_NAMES),
                fresh.stream().map(Mark::key).limit(MOST_NAMES))
            .flatMap(Function.identity())
            .distinct()
            .toList();

    return new Moment(
        moment.at(), seen, tab.describe(keys, ignoredSelectors), seen.viewport().pictureIn(tab));
  }

  Optional<Element> name(int key) {
    return tab.name(key, ignoredSelectors);
  }

  void watchShifts() {
    tab.call(SCRIPT, "watchPerformance", Boolean.class, "layout-shift");
  }

  List<Shift> takeShifts(long at) {
    return Arrays.stream(tab.call(SCRIPT, "takeShifts", Measured[].class))
        .map(shift -> new Shift(at, shift.score, name(shift.key).orElse(null), shift.pixels))
        .toList();
  }

  void watchBlocking() {
    tab.call(SCRIPT, "watchPerformance", Boolean.class, "longtask");
  }

  long takeBlockedTime() {
    return tab.call(SCRIPT, "takeBlockedTime", Long.class);
  }
}
