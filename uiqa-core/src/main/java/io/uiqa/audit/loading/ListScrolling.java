package io.uiqa.audit.loading;

import io.uiqa.audit.loading.evidence.Busy;
import io.uiqa.audit.loading.evidence.Evidence;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.driver.Tab;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import java.time.Duration;
import java.util.Optional;

/** Scrolls a list until nothing more comes. */
record ListScrolling(Tab tab, Camera camera, Runnable scroll) {
  /** So many scrolls in a row that bring nothing show that the list has run out. */
  private static final int BARREN = 3;

  Optional<Evidence.ListEnd> toEnd(Performance performance, int maxScrolls) {
    Moment start = performance.take().before();
    Appearance last = start.seen();
    int barren = 0;
    int asking = 0;
    for (int round = 0; round < maxScrolls + BARREN && barren < BARREN; round++) {
      int sent = performance.exchanges().size();
      tab.clock().advance(Duration.ofMillis(Take.SETTLING_MS));
      scroll.run();
      tab.clock().advance(Duration.ofMillis(Take.SETTLING_MS));
      Appearance now = camera.glance(0).seen();
      boolean grew =
          now.without(last).stream()
              .anyMatch(
                  mark -> !Busy.looks(mark) && (mark.isText() || mark.is(Mark.Trait.PICTURE)));
      barren = grew ? 0 : barren + 1;
      asking = !grew && performance.exchanges().size() > sent ? asking + 1 : 0;
      last = now;
    }
    return barren < BARREN
        ? Optional.empty()
        : Optional.of(
            new Evidence.ListEnd(
                start,
                camera.record(camera.glance(performance.now()), start),
                performance.exchanges().size(),
                asking == BARREN));
  }
}
