package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.rule.NarrowRange;
import io.uiqa.model.finding.WidthRange;
import io.uiqa.model.page.Screen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Checks what geometry or a resized page leaves in doubt, before it becomes a finding. */
final class DoubleCheck {
  private static final int MOST_LOADS = 6;

  private final PageExaminer examiner;
  private final List<LayoutSummary> loaded = new ArrayList<>();
  private int unconfirmed;

  private DoubleCheck(PageExaminer examiner) {
    this.examiner = examiner;
  }

  /**
   * Refutes the faults of the closed page that do not hold. Gives how many of those were only short
   * of a load.
   */
  static int run(PageExaminer examiner, Photographer photographer) {
    DoubleCheck check = new DoubleCheck(examiner);
    for (TracedFault trace :
        examiner.findings().closed().traces().stream()
            .sorted(Comparator.comparingInt(one -> one.best().summary().screen().width()))
            .toList()) {
      if (!check.showsOnLoad(trace) || !photographer.showsInPixels(trace, examiner.page()::show)) {
        examiner.refute(trace);
      }
    }
    return check.unconfirmed;
  }

  /**
   * On a page that scripts lay out, a major fault must also be there for a visitor who arrives at
   * that width.
   */
  private boolean showsOnLoad(TracedFault trace) {
    Screen screen = trace.best().summary().screen();
    if (examiner.page().isResizable()
        || trace.best().fault().severity() != Severity.MAJOR
        || trace.rule().equals(NarrowRange.RULE)
        || trace.sights().anyMatch(sight -> sight.summary().isFresh() && !sight.fault().slight())) {
      return true;
    }
    List<WidthRange> ranges = trace.ranges();
    Optional<LayoutSummary> known =
        loaded.stream()
            .filter(
                summary ->
                    summary.screen().equals(screen)
                        || ranges.stream()
                            .anyMatch(range -> range.contains(summary.screen().width())))
            .findFirst();
    if (known.isEmpty() && loaded.size() >= MOST_LOADS) {
      unconfirmed++;
      return false;
    }
    LayoutSummary fresh = known.orElseGet(() -> load(screen));
    return trace.sights().anyMatch(sight -> fresh.has(sight.fault().topic()));
  }

  private LayoutSummary load(Screen screen) {
    Layout layout = examiner.page().load(screen);
    loaded.add(new LayoutSummary(layout, true, examiner.findings().judge(layout)));
    return loaded.get(loaded.size() - 1);
  }
}
