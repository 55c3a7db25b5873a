package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.audit.responsive.rule.HorizontalOverflow;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.page.Screen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the pictures of one page's flaws: one for each cause, with the culprit outlined. */
final class Photographer {
  /** The share of a spot that an element has to paint. */
  private static final double LEAST_PAINT = 0.08;

  private static final int LEAST_HEIGHT = 320;
  private static final int MOST_HEIGHT = 640;
  private static final int MOST_WIDTH = 1400;

  /** How much is shown of what lies past the viewport's edge. */
  private static final int MOST_BEYOND = 480;

  private final Stage stage;
  private final Judge judge;
  private final SharedWork shared;
  private final int page;
  private final Set<String> causes = new HashSet<>();
  private final Map<Glance.Topic, Picture> pictures = new HashMap<>();
  private final Map<Glance.Topic, Picture> goodPictures = new HashMap<>();

  /** Where a flaw's spot and the viewport are in the document. */
  record Framing(Rect spot, Rect view) {}

  private record Marks(
      int subject, int other, int anchor, @Nullable Rect spot, String colour, int beyond) {}

  Photographer(Stage stage, Judge judge, SharedWork shared, int page) {
    this.stage = stage;
    this.judge = judge;
    this.shared = shared;
    this.page = page;
  }

  static String causeOf(String rule, Severity severity, String cause) {
    return rule + " " + severity + " " + cause;
  }

  private String causeOf(Flaw flaw) {
    return causeOf(flaw.rule().id(), flaw.severity(), judge.causeOf(flaw));
  }

  /** Those of the traces that need a picture, the most telling one of each cause. */
  List<Trace> choose(List<Trace> traces) {
    Set<String> chosen = new HashSet<>(causes);
    return traces.stream()
        .sorted(Comparator.comparing(trace -> trace.best().flaw(), Flaw.MOST_TELLING))
        .filter(
            trace ->
                chosen.add(causeOf(trace.best().flaw()))
                    && shared.wantsPicture(
                        page, causeOf(trace.best().flaw()), trace.best().flaw().severity()))
        .toList();
  }

  /**
   * Pictures traces and their nearest good widths, first those that the loaded page can show, and
   * then from narrow to wide, so that no band is loaded twice.
   */
  void shootAll(List<Trace> traces) {
    List<Map.Entry<Screen, Consumer<Layout>>> shots = new ArrayList<>();
    for (Trace trace : choose(traces)) {
      Flaw flaw = trace.best().flaw();
      shots.add(Map.entry(trace.best().glance().screen(), layout -> shoot(flaw, layout)));
      trace
          .nearestGood()
          .filter(good -> !trace.ranges().isEmpty())
          .ifPresent(good -> shots.add(Map.entry(good.screen(), layout -> shootGood(flaw))));
    }
    shots.sort(
        Comparator.comparing(
                (Map.Entry<Screen, Consumer<Layout>> shot) -> stage.needsLoad(shot.getKey()))
            .thenComparing(shot -> shot.getKey().width())
            .thenComparing(shot -> shot.getKey().height()));
    shots.forEach(shot -> shot.getValue().accept(stage.show(shot.getKey())));
  }

  /** Pictures a flaw of the layout that the stage shows. */
  void shoot(Flaw flaw, Layout layout) {
    causes.add(causeOf(flaw));
    int beyond =
        flaw.rule().equals(HorizontalOverflow.RULE)
            ? Math.min(MOST_BEYOND, layout.viewport().spareX())
            : 0;
    pictures.put(
        Glance.Topic.of(flaw),
        take(
            new Marks(
                flaw.subject(),
                flaw.other(),
                flaw.victim(),
                flaw.spot(),
                "#e11d48",
                layout.viewport().rightToLeft() ? -beyond : beyond)));
  }

  /** Pictures the same place in a layout that has no such flaw. */
  void shootGood(Flaw flaw) {
    goodPictures.put(
        Glance.Topic.of(flaw),
        take(new Marks(flaw.subject(), 0, flaw.victim(), null, "#15803d", 0)));
  }

  boolean hasShot(Trace trace) {
    return pictures.containsKey(trace.topic());
  }

  private Picture take(Marks marks) {
    Framing framing = stage.call("mark", Framing.class, marks);
    try {
      Rect view = framing.view;
      Rect spot = framing.spot;
      double height =
          Math.min(
              view.height(), Math.min(MOST_HEIGHT, Math.max(LEAST_HEIGHT, spot.height() + 200)));
      double width = Math.min(view.width(), MOST_WIDTH);
      double top =
          within(
              Math.min(spot.centreY() - height / 2, spot.top() - 80),
              view.top(),
              view.bottom() - height);
      double focus = marks.beyond == 0 ? spot.centreX() : marks.beyond * Rect.FAR;
      double left = within(focus - width / 2, view.left(), view.right() - width);
      return new Picture(
          stage.tab().screenshot(left, top, width, height, marks.beyond != 0),
          stage.tab().screen().width());
    } finally {
      stage.run("unmark");
    }
  }

  private static double within(double value, double least, double most) {
    return Math.rint(Math.max(least, Math.min(most, value)));
  }

  /** Whether both elements of a flaw really paint in its spot. */
  boolean confirmsByPixels(Flaw flaw) {
    Framing framing =
        stage.call("mark", Framing.class, new Marks(0, 0, flaw.victim(), flaw.spot(), "", 0));
    try {
      Rect spot = framing.spot.intersect(framing.view);
      if (!spot.measures(2)) {
        return false;
      }
      Function<List<Integer>, Pixels> without =
          keys -> {
            stage.run("setHidden", keys);
            return Pixels.of(
                stage
                    .tab()
                    .screenshot(spot.left(), spot.top(), spot.width(), spot.height(), false));
          };
      List<Integer> pair = Stream.of(flaw.victim(), flaw.other()).filter(key -> key != 0).toList();
      Pixels both = without.apply(List.of());
      List<Pixels> each = pair.stream().map(key -> without.apply(List.of(key))).toList();
      List<Pixels> changed =
          each.stream().filter(one -> one.shareDifferentFrom(both) >= LEAST_PAINT).toList();
      // What lies under something opaque shows only once that is gone.
      return changed.size() == pair.size()
          || (changed.size() == 1
              && changed.get(0).shareDifferentFrom(without.apply(pair)) >= LEAST_PAINT);
    } finally {
      stage.run("setHidden", List.of());
      stage.run("unmark");
    }
  }

  @Nullable Picture pictureOf(Trace trace) {
    return pictures.get(trace.topic());
  }

  @Nullable Picture goodPictureOf(Trace trace) {
    return goodPictures.get(trace.topic());
  }
}
