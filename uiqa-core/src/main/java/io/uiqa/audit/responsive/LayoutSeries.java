package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.rule.LayoutFault;
import io.uiqa.model.step.Step;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layouts of a page in one state, such as with a menu open. */
final class LayoutSeries {
  private final List<Step> steps;
  private final Span span;
  private final NavigableMap<Integer, LayoutSummary> widths = new TreeMap<>();
  private final Map<Display, LayoutSummary> displays = new LinkedHashMap<>();
  private final Set<LayoutFault.Topic> refuted = new HashSet<>();
  private @Nullable List<TracedFault> traces;

  /** What the widths stand for. */
  enum Span {
    /** What two neighbours share also holds between them. */
    CONTINUOUS,
    /** As {@link #CONTINUOUS}, but only for a fault that one of the displays has. */
    AROUND_DISPLAYS,
    SINGLE_WIDTHS
  }

  LayoutSeries(List<Step> steps, Span span) {
    this.steps = steps;
    this.span = span;
  }

  List<Step> steps() {
    return steps;
  }

  boolean isContinuous() {
    return span != Span.SINGLE_WIDTHS;
  }

  NavigableMap<Integer, LayoutSummary> widths() {
    return Collections.unmodifiableNavigableMap(widths);
  }

  Map<Display, LayoutSummary> displays() {
    return Collections.unmodifiableMap(displays);
  }

  Stream<LayoutSummary> summaries() {
    return Stream.concat(widths.values().stream(), displays.values().stream());
  }

  void put(Optional<Display> display, LayoutSummary summary) {
    display.ifPresentOrElse(
        one -> displays.put(one, summary), () -> widths.put(summary.screen().width(), summary));
    traces = null;
  }

  /** Adds faults to one of its layouts. */
  void add(LayoutSummary summary, List<LayoutFault> faults) {
    faults.forEach(summary::add);
    traces = null;
  }

  void refute(LayoutFault.Topic topic) {
    refuted.add(topic);
  }

  boolean isSwept(LayoutSummary summary) {
    return summary.equals(widths.get(summary.screen().width()));
  }

  /** A layout, and those at the swept widths next to it. */
  Stream<LayoutSummary> around(LayoutSummary summary) {
    int width = summary.screen().width();
    return Stream.concat(
        Stream.of(summary),
        Stream.of(widths.lowerEntry(width), widths.floorEntry(width), widths.higherEntry(width))
            .filter(Objects::nonNull)
            .map(Map.Entry::getValue));
  }

  /** Its faults, one for each cause. */
  List<TracedFault> traces() {
    if (traces == null) {
      Map<LayoutFault.Topic, TracedFault> byTopic = new LinkedHashMap<>();
      summaries()
          .forEach(
              summary ->
                  summary
                      .faults()
                      .forEach(
                          fault ->
                              byTopic
                                  .computeIfAbsent(
                                      fault.topic(), topic -> new TracedFault(this, fault))
                                  .add(summary, fault)));
      byTopic.values().forEach(TracedFault::dropSlightRuns);
      traces = SharedCauses.distinct(byTopic.values().stream().filter(this::isBelieved).toList());
    }
    return traces.stream()
        .filter(trace -> !refuted.contains(trace.topic()))
        .filter(
            trace ->
                span != Span.AROUND_DISPLAYS || displays.values().stream().anyMatch(trace::isIn))
        .toList();
  }

  private boolean isBelieved(TracedFault trace) {
    return trace
        .sights()
        .anyMatch(
            sight ->
                sight.fault().proof() != LayoutFault.Proof.SOUND_WHEN_WIDER
                    || widths.tailMap(sight.summary().screen().width(), false).values().stream()
                        .anyMatch(
                            wider -> !trace.isIn(wider) && wider.shows(sight.fault().victim())));
  }
}
