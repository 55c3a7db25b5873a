package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.rule.Collision;
import io.uiqa.audit.responsive.rule.Flaw;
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
final class Trace {
  private final Scene scene;
  private final Map<Glance, Flaw> seen = new LinkedHashMap<>();
  private final Set<Integer> victims = new HashSet<>();
  private final Set<Glance> explained = new HashSet<>();
  private final Flaw first;

  /** A flaw, and the layout that has it. */
  record Sight(Glance glance, Flaw flaw) {}

  Trace(Scene scene, Flaw first) {
    this.scene = scene;
    this.first = first;
  }

  void add(Glance glance, Flaw flaw) {
    seen.putIfAbsent(glance, flaw);
    victims.add(flaw.victim());
  }

  /** Takes on the widths of the same fault under a neighbouring element's name. */
  void absorb(Trace other) {
    other.seen.forEach(this::add);
  }

  /** Forgets the runs of widths, and the displays, where it never gets large enough to matter. */
  void dropSlightRuns() {
    List<Sight> clear =
        sights()
            .filter(
                sight ->
                    !sight.flaw.slight()
                        && (scene.isSwept(sight.glance) || !sight.glance.screen().touch()))
            .toList();
    List<WidthRange> runs =
        ranges().stream()
            .filter(
                range ->
                    clear.stream().anyMatch(sight -> range.contains(sight.glance.screen().width())))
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
  void explain(Trace other) {
    explained.addAll(other.seen.keySet());
  }

  Scene scene() {
    return scene;
  }

  RuleDescription rule() {
    return first.rule();
  }

  Glance.Topic topic() {
    return Glance.Topic.of(first);
  }

  boolean isIn(Glance glance) {
    return seen.containsKey(glance);
  }

  Stream<Sight> sights() {
    return seen.entrySet().stream().map(entry -> new Sight(entry.getKey(), entry.getValue()));
  }

  /**
   * The sight that speaks for it: among the worst and surest, a freshly loaded one or else the
   * largest, by preference in a plain window.
   */
  Sight best() {
    List<Sight> own = sights().filter(sight -> sight.flaw.subject() == first.subject()).toList();
    boolean ranged =
        own.stream().anyMatch(sight -> scene.isSwept(sight.glance) && !sight.flaw.slight());
    List<Sight> candidates =
        own.stream()
            .filter(sight -> !ranged || scene.isSwept(sight.glance))
            .sorted(
                Comparator.comparing(Sight::flaw, Flaw.MOST_TELLING)
                    .thenComparing(sight -> sight.glance.screen().width()))
            .toList();
    Flaw most = candidates.get(0).flaw;
    return candidates.stream()
        .filter(
            sight ->
                sight.glance.isFresh()
                    && !sight.flaw.slight()
                    && sight.flaw.severity() == most.severity()
                    && sight.flaw.proof() == most.proof()
                    && sight.flaw.size() >= most.size() / 2)
        .findFirst()
        .orElse(candidates.get(0));
  }

  /** The runs of swept widths that have it. */
  List<WidthRange> ranges() {
    List<WidthRange> ranges = new ArrayList<>();
    boolean running = false;
    for (Map.Entry<Integer, Glance> entry : scene.widths().entrySet()) {
      boolean present = isIn(entry.getValue());
      if (present) {
        int start =
            running && scene.isContinuous()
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
    return scene.displays().entrySet().stream()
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
  Optional<Glance> nearestGood() {
    int width = best().glance.screen().width();
    return scene.widths().values().stream()
        .filter(glance -> !isIn(glance))
        .min(
            Comparator.comparing((Glance glance) -> !glance.shows(first.subject()))
                .thenComparing(explained::contains)
                .thenComparing(glance -> Math.abs(glance.screen().width() - width)));
  }

  /** Whether one change to one element would cure both. */
  boolean sharesCauseWith(Trace other) {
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
        && seen.keySet().stream().anyMatch(glance -> scene.around(glance).anyMatch(other::isIn));
  }

  int depthBelow(Trace other) {
    return first.lineage().indexOf(other.first.subject());
  }

  /** Whether two glances differ in one of the traces. */
  static BiPredicate<Glance, Glance> differences(List<Trace> traces) {
    return (one, other) -> traces.stream().anyMatch(trace -> trace.isIn(one) != trace.isIn(other));
  }
}
