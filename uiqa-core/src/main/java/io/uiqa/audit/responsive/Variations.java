package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.audit.responsive.rule.HorizontalOverflow;
import io.uiqa.audit.responsive.rule.LongText;
import io.uiqa.audit.responsive.rule.ViewportMeta;
import io.uiqa.config.Settings;
import io.uiqa.model.page.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes a page for a moment, judges it, and changes it back. */
final class Variations {
  private final Stage stage;
  private final Judge judge;
  private final Photographer photographer;
  private final Settings settings;
  private final Scene lengthened = new Scene(List.of(), false);
  private final List<Trace> traces = new ArrayList<>();

  Variations(Stage stage, Judge judge, Photographer photographer, Settings settings) {
    this.stage = stage;
    this.judge = judge;
    this.photographer = photographer;
    this.settings = settings;
  }

  /** What was found, but for elements that are broken without any change. */
  List<Trace> tracesBeside(List<Trace> found) {
    Set<Integer> broken =
        found.stream()
            .filter(trace -> trace.rule().severity() == Severity.MAJOR)
            .map(trace -> trace.topic().subject())
            .collect(Collectors.toSet());
    return Stream.concat(traces.stream(), lengthened.traces().stream())
        .filter(
            trace ->
                trace.rule().equals(ViewportMeta.RULE) || !broken.contains(trace.topic().subject()))
        .toList();
  }

  void judgeLongerTexts(Layout asItIs, Screen screen) {
    int percent = settings.get(ResponsiveSettings.LONGER_TEXT);
    stage.run("lengthenTexts", percent / 100.0);
    Layout layout = stage.measure();
    List<Flaw> flaws =
        LongText.judge(asItIs, judge.flawsOf(asItIs), judge.flawsOf(layout), percent);
    // Elements are named by their true texts.
    stage.run("restoreTexts");
    lengthened.widths().put(screen.width(), judge.glance(layout, flaws));
    if (!photographer.choose(lengthened.traces()).isEmpty()) {
      stage.run("lengthenTexts", percent / 100.0);
      shootWhileShown(lengthened, layout);
      stage.run("restoreTexts");
    }
    stage.changed();
  }

  /** {@code 100vw} includes a classic scrollbar, and the page's width does not. */
  void judgeBesideScrollbar(Screen screen) {
    Layout plain = stage.show(screen);
    if (judge.isOn(HorizontalOverflow.RULE)
        && plain.viewport().spareX() == 0
        && plain.viewport().spareY() > 0) {
      Scene scene = new Scene(List.of(), false);
      traces.addAll(
          stage
              .tab()
              .withClassicScrollbars(
                  () -> {
                    Layout layout = stage.measure();
                    List<Flaw> flaws =
                        new HorizontalOverflow()
                            .judge(layout).stream()
                                .filter(
                                    flaw ->
                                        layout
                                            .box(flaw.subject())
                                            .filter(box -> box.clip().scroller() == null)
                                            .isPresent())
                                .map(flaw -> flaw.rated(Severity.MINOR))
                                .toList();
                    scene
                        .displays()
                        .put(
                            new Display(
                                Display.ofDesktop(screen, 100).name() + " with a classic scrollbar",
                                screen),
                            judge.glance(layout, flaws));
                    shootWhileShown(scene, layout);
                    return scene.traces();
                  }));
      stage.changed();
    }
  }

  void judgeViewportTag(Display device) {

    Layout layout = stage.resize(device.screen());
    Scene scene = new Scene(List.of(), false);
    scene
        .displays()
        .put(
            device,
            judge.glance(
                layout,
                judge.flawsOf(layout).stream()
                    .filter(flaw -> flaw.rule().equals(ViewportMeta.RULE))
                    .toList()));
    shootWhileShown(scene, layout);
    traces.addAll(scene.traces());
  }

  /** Pictures the faults of a state that is about to be undone. */
  private void shootWhileShown(Scene scene, Layout layout) {
    for (Trace trace : photographer.choose(scene.traces())) {
      trace
          .sights()
          .filter(sight -> sight.glance().screen().equals(stage.tab().screen()))
          .findFirst()
          .ifPresent(sight -> photographer.shoot(sight.flaw(), layout));
    }
  }
}
