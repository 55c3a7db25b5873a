package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.rule.Collision;
import io.uiqa.audit.responsive.rule.LayoutFault;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.WidthRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** One fault of one page, followed across widths and displays. */
final class TracedFault {
  private final LayoutSeries series;
  private final Map<LayoutSummary, LayoutFault> seen = new LinkedHashMap<>();
  private final Set<Integer> victims = new HashSet<>();
  private final Set<LayoutSummary> explained = new HashSet<>();
  private final LayoutFault first;

  /** A fault, and the layout that has it. */
  record Sight(LayoutSummary summary, LayoutFault fault) {}

  TracedFault(LayoutSeries series, LayoutFault first) {
    this.series = series;
    this.first = first;
  }

  void add(LayoutSummary summary, LayoutFault fault) {
    seen.putIfAbsent(summary, fault);
    victims.add(fault.victim());
  }

  /** Takes on the widths of the same fault under a neighbouring element's name. */
  void absorb(TracedFault other) {
    other.seen.forEach(this::add);
  }

  /** Forgets the runs of widths, and the displays, where it never gets large enough to matter. */
  void dropSlightRuns() {
    List<Sight> clear =
        sights()
            .filter(
                sight ->
                    !sight.fault.slight()
                        && (series.isSwept(sight.summary) || !sight.summary.screen().touch()))
            .toList();
    List<WidthRange> runs =
        ranges().stream()
            .filter(
                range ->
                    clear.stream()
                        .anyMatch(sight -> range.contains(sight.summary.screen().width())))
            .toList();
    seen.entrySet()
        .removeIf(
            entry ->
                entry.getValue().slight()
                    && runs.stream()
                        .noneMatch(run -> run.contains(entry.getKey().screen().width())));
  }

  /**
   * Notes that another rule's trace has the same cause, so that its widths are not taken for good
   * ones.
   */
  void explain(TracedFault other) {
    explained.addAll(other.seen.keySet());
  }

  LayoutSeries series() {
    return series;
  }

  RuleDescription rule() {
    return first.rule();
  }

  LayoutFault.Topic topic() {
    return first.topic();
  }

  boolean isIn(LayoutSummary summary) {
    return seen.containsKey(summary);
  }

  Stream<Sight> sights() {
    return seen.entrySet().stream().map(entry -> new Sight(entry.getKey(), entry.getValue()));
  }

  /**
   * The sight that speaks for it: among the worst and surest, a freshly loaded one or else the
   * largest, by preference in a plain window.
   */
  Sight best() {
    List<Sight> own = sights().filter(sight -> sight.fault.subject() == first.subject()).toList();
    boolean ranged =
        own.stream().anyMatch(sight -> series.isSwept(sight.summary) && !sight.fault.slight());
    List<Sight> candidates =
        own.stream()
            .filter(sight -> !ranged || series.isSwept(sight.summary))
            .sorted(
                Comparator.comparing(Sight::fault, LayoutFault.MOST_TELLING)
                    .thenComparing(sight -> sight.summary.screen().width()))
            .toList();
    LayoutFault most = candidates.get(0).fault;
    return candidates.stream()
        .filter(
            sight ->
                sight.summary.isFresh()
                    && !sight.fault.slight()
                    && sight.fault.severity() == most.severity()
                    && sight.fault.proof() == most.proof()
                    && sight.fault.size() >= most.size() / 2)
        .findFirst()
        .orElse(candidates.get(0));
  }

  /** The runs of swept widths that have it. */
  List<WidthRange> ranges() {
    List<WidthRange> ranges = new ArrayList<>();
    boolean running = false;
    for (Map.Entry<Integer, LayoutSummary> entry : series.widths().entrySet()) {
      boolean present = isIn(entry.getValue());
      if (present) {
        int start =
            running && series.isContinuous()
                ? ranges.remove(ranges.size() - 1).min()
                : entry.getKey();
        ranges.add(new WidthRange(start, entry.getKey()));
      }
      running = present;
    }
    return WidthRange.union(ranges);
  }

  /** The displays that have it although their width alone does not. */
  List<String> displays() {
    List<WidthRange> ranges = ranges();
    return series.displays().entrySet().stream()
        .filter(
            entry ->
                isIn(entry.getValue())
                    && ranges.stream()
                        .noneMatch(range -> range.contains(entry.getKey().screen().width())))
        .map(Map.Entry::getKey)
        .sorted(Comparator.comparingInt(display -> display.screen().width()))
        .map(Display::name)
        .toList();
  }

  /** The nearest swept width without it, by preference one that shows the subject. */
  Optional<LayoutSummary> nearestGood() {
    int width = best().summary.screen().width();
    return series.widths().values().stream()
        .filter(summary -> !isIn(summary))
        .min(
            Comparator.comparing((LayoutSummary summary) -> !summary.shows(first.subject()))
                .thenComparing(explained::contains)
                .thenComparing(summary -> Math.abs(summary.screen().width() - width)));
  }

  /** Whether one change to one element would cure both. */
  boolean sharesCauseWith(TracedFault other) {
    boolean same =
        first.subject() == other.first.subject() || !Collections.disjoint(victims, other.victims);
    if (!same
        && !first.lineage().contains(other.first.subject())
        && !other.first.lineage().contains(first.subject())) {
      return false;
    }
    // A fault of a parent or a child is another one when it has mostly other widths.
    // Nor would any other finding tell of text that is overprinted at mostly other widths.
    boolean follows =
        (same && !other.rule().equals(Collision.RULE))
            || rule().equals(other.rule())
            || 2 * other.seen.keySet().stream().filter(this::isIn).count() > other.seen.size();
    return follows
        && seen.keySet().stream().anyMatch(summary -> series.around(summary).anyMatch(other::isIn));
  }

  int depthBelow(TracedFault other) {
    return first.lineage().indexOf(other.first.subject());
  }

  /** Whether two summaries differ in one of the traces. */
  static BiPredicate<LayoutSummary, LayoutSummary> differences(List<TracedFault> traces) {
    return (one, other) -> traces.stream().anyMatch(trace -> trace.isIn(one) != trace.isIn(other));
  }
}
