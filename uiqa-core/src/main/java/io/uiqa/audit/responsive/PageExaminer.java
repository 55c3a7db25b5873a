package io.uiqa.audit.responsive;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.rule.ResponsiveRule;
import io.uiqa.model.map.Page;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Hands the evidence of a page to its findings, and names the elements of each fault while those
 * are on the page.
 */
record PageExaminer(AuditContext context, ResizedPage page, PageFindings findings) {
  static PageExaminer of(AuditContext context, List<ResponsiveRule> rules, Page page) {
    return new PageExaminer(
        context,
        new ResizedPage(page, ResponsiveSettings.limits(context.settings())),
        new PageFindings(page, rules));
  }

  void note(PageEvidence evidence) {
    context.evidence().accept(findings.page().path(), evidence);
    name(
        findings.add(evidence).stream()
            .flatMap(fault -> Stream.of(fault.subject(), fault.other())));
  }

  /** Notes the layout that the page shows with nothing opened. */
  void noteClosed(Layout layout, Optional<Display> display) {
    note(new PageEvidence.Closed(layout, display, page.isFresh(), page.mayBeStale()));
  }

  void name(Stream<Integer> keys) {
    List<Integer> unnamed =
        keys.filter(key -> key != 0 && findings.element(key).isEmpty()).distinct().toList();
    if (!unnamed.isEmpty()) {
      note(
          new PageEvidence.Named(
              List.copyOf(
                  new TreeMap<>(page.session().describe(unnamed, context.gate().ignoredSelectors()))
                      .values())));
    }
  }

  void refute(TracedFault trace) {
    note(new PageEvidence.Refuted(trace.series().steps(), trace.topic()));
  }
}
