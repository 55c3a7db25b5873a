package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.model.step.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A page in one state, such as with a menu open, and all the glances at it. */
final class Scene {
  private final List<Step> steps;
  private final boolean continuous;
  private final NavigableMap<Integer, Glance> widths = new TreeMap<>();
  private final Map<Display, Glance> displays = new LinkedHashMap<>();

  /**
   * @param continuous whether what two neighbouring widths share also holds between them
   */
  Scene(List<Step> steps, boolean continuous) {
    this.steps = steps;
    this.continuous = continuous;
  }

  List<Step> steps() {
    return steps;
  }

  boolean isContinuous() {
    return continuous;
  }

  NavigableMap<Integer, Glance> widths() {
    return widths;
  }

  Map<Display, Glance> displays() {
    return displays;
  }

  boolean isSwept(Glance glance) {
    return glance.equals(widths.get(glance.screen().width()));
  }

  /** A glance, and those at the swept widths next to it. */
  Stream<Glance> around(Glance glance) {
    int width = glance.screen().width();
    return Stream.concat(
        Stream.of(glance),
        Stream.of(widths.lowerEntry(width), widths.floorEntry(width), widths.higherEntry(width))
            .filter(Objects::nonNull)
            .map(Map.Entry::getValue));
  }

  /** Its faults, one for each cause. */
  List<Trace> traces() {
    Map<Glance.Topic, Trace> traces = new LinkedHashMap<>();
    Stream.concat(widths.values().stream(), displays.values().stream())
        .forEach(
            glance ->
                glance
                    .flaws()
                    .forEach(
                        flaw ->
                            traces
                                .computeIfAbsent(
                                    Glance.Topic.of(flaw), topic -> new Trace(this, flaw))
                                .add(glance, flaw)));
    traces.values().forEach(Trace::dropSlightRuns);
    return Causes.distinct(traces.values().stream().filter(this::isBelieved).toList());
  }

  private boolean isBelieved(Trace trace) {
    return trace
        .sights()
        .anyMatch(
            sight ->
                sight.flaw().proof() != Flaw.Proof.SOUND_WHEN_WIDER
                    || widths.tailMap(sight.glance().screen().width(), false).values().stream()
                        .anyMatch(
                            wider -> !trace.isIn(wider) && wider.shows(sight.flaw().victim())));
  }
}
