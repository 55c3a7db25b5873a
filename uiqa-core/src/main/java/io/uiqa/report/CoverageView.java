package io.uiqa.report;

import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.Coverage;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What {@code coverage.mustache} shows: the operations of one audit, and how far it got. */
public record CoverageView(
    String audit, long acceptedCount, int total, long caseCount, List<Row> rows) {

  /** One operation, with the new findings that show in it. */
  public record Row(Coverage coverage, String outcome, List<GroupedFinding> faults) {}

  public static List<CoverageView> of(Results results) {
    return results.audits().stream()
        .filter(audit -> !audit.coverage().isEmpty())
        .map(audit -> of(audit, results))
        .toList();
  }

  private static CoverageView of(AuditResult audit, Results results) {
    Map<String, List<GroupedFinding>> faults = new HashMap<>();
    for (GroupedFinding finding : results.newFindings()) {
      finding.occurrences().stream()
          .filter(place -> finding.audit().equals(audit.id()))
          .map(place -> String.valueOf(place.operation()))
          .distinct()
          .forEach(name -> faults.computeIfAbsent(name, none -> new ArrayList<>()).add(finding));
    }
    List<Coverage> all = audit.coverage();
    return new CoverageView(
        audit.id(),
        all.stream().filter(Coverage::accepted).count(),
        all.size(),
        all.stream().mapToLong(Coverage::cases).sum(),
        all.stream()
            .map(one -> new Row(one, outcome(one), faults.getOrDefault(one.operation(), List.of())))
            .toList());
  }

  private static String outcome(Coverage coverage) {
    if (coverage.status() == 0) {
      return "Not checked";
    }
    return (coverage.accepted() ? "Accepted (" : "Not accepted (") + coverage.status() + ")";
  }
}
