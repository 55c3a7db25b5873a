package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.rule.Collision;
import io.uiqa.audit.responsive.rule.ContentCutOff;
import io.uiqa.audit.responsive.rule.FixedCoversContent;
import io.uiqa.audit.responsive.rule.FocusOrder;
import io.uiqa.audit.responsive.rule.HorizontalOverflow;
import io.uiqa.audit.responsive.rule.LongText;
import io.uiqa.audit.responsive.rule.NarrowRange;
import io.uiqa.audit.responsive.rule.Protrusion;
import io.uiqa.audit.responsive.rule.Wrapping;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Names a cause once: an overflow is not also a cut-off, a protrusion and a collision. */
final class SharedCauses {
  /** Of two rules that see one cause, the earlier one reports it. */
  private static final List<RuleDescription> PRECEDENCE =
      List.of(
          HorizontalOverflow.RULE,
          ContentCutOff.RULE,
          FixedCoversContent.RULE,
          Protrusion.RULE,
          Collision.RULE,
          LongText.RULE,
          Wrapping.RULE,
          FocusOrder.RULE);

  private SharedCauses() {}

  static List<TracedFault> distinct(List<TracedFault> traces) {
    List<TracedFault> kept = new ArrayList<>();
    List<TracedFault> ranked =
        traces.stream()
            .filter(trace -> PRECEDENCE.contains(trace.rule()))
            .sorted(Comparator.comparing((TracedFault trace) -> PRECEDENCE.indexOf(trace.rule())))
            .toList();
    for (TracedFault trace : ranked) {
      Optional<TracedFault> twin =
          kept.stream().filter(earlier -> explains(earlier, trace)).findFirst();
      if (twin.isEmpty()) {
        kept.add(trace);
      } else if (twin.get().rule().equals(trace.rule())) {
        twin.get().absorb(trace);
      } else {
        twin.get().explain(trace);
      }
    }
    List<TracedFault> narrow =
        traces.stream().filter(trace -> trace.rule().equals(NarrowRange.RULE)).toList();
    // What breaks only within a narrow range says more than that the range is odd. What merely
    // wraps there says less.
    List<TracedFault> unexplained =
        narrow.stream()
            .filter(
                range ->
                    kept.stream()
                        .noneMatch(
                            trace ->
                                trace.rule().severity() == Severity.MAJOR
                                    && liesWithin(trace, range)))
            .toList();
    kept.removeIf(trace -> unexplained.stream().anyMatch(range -> liesWithin(trace, range)));
    kept.addAll(unexplained);
    traces.stream()
        .filter(trace -> !PRECEDENCE.contains(trace.rule()) && !narrow.contains(trace))
        .forEach(kept::add);
    return kept;
  }

  private static boolean explains(TracedFault earlier, TracedFault later) {
    if (!earlier.sharesCauseWith(later)) {
      return false;
    }
    // Two nested elements that widen the page at the same width are two causes.
    boolean bothOverflow =
        later.rule().equals(HorizontalOverflow.RULE)
            && later.sights().allMatch(sight -> earlier.isIn(sight.summary()))
            && later.depthBelow(earlier) > 0;
    boolean milder =
        !earlier.best().fault().severity().isAtLeast(later.best().fault().severity())
            && !earlier.rule().equals(later.rule());
    return !bothOverflow && !milder;
  }

  private static boolean liesWithin(TracedFault trace, TracedFault range) {
    return trace
            .sights()
            .filter(sight -> trace.series().isSwept(sight.summary()))
            .allMatch(sight -> range.isIn(sight.summary()))
        && !trace.ranges().isEmpty();
  }
}
