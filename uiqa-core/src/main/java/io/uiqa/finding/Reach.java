package io.uiqa.finding;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one audit of a run got to, which decides whether a finding that it lacks is fixed. */
record Reach(AuditResult audit) {
  static Reach of(String audit, List<AuditResult> audits) {
    return new Reach(
        audits.stream()
            .filter(result -> result.id().equals(audit))
            .findFirst()
            .orElseGet(() -> AuditResult.failed(audit, Duration.ZERO, "It did not run.")));
  }

  /** The name that a page shares with the others of its template. */
  String kindOf(String page) {
    return visits(page).findFirst().orElse(page);
  }

  /** Whether a page of this run is the accepted one, or another record on its template. */
  boolean isSame(String accepted, String page) {
    String kind = kindOf(page);
    return fits(accepted, page) || fits(accepted, kind) || fits(kind, accepted);
  }

  /** Whether the audit would have reported the finding in this one of its places. */
  boolean hasJudged(Accepted entry, String place) {
    if (audit.fault() != null) {
      return false;
    }
    if (entry.pages().isEmpty()) {
      return audit.subjects().contains(place)
          && !isLeftOut(place)
          && audit.coverage().stream()
              .noneMatch(row -> row.operation().equals(place) && row.cases() == 0);
    }
    return audit.pages().stream()
        .map(AuditResult.Visit::path)
        .filter(page -> isSame(place, page))
        .anyMatch(page -> hasJudgedPage(entry, page));
  }

  private boolean hasJudgedPage(Accepted entry, String page) {
    if (isLeftOut(page) || entry.operations().stream().anyMatch(this::isLeftOut)) {
      return false;
    }
    return audit.status() != AuditResult.Status.INCOMPLETE
        || (entry.operations().isEmpty()
            ? audit.subjects().contains(page)
            : entry.operations().stream()
                .allMatch(
                    operation ->
                        audit.subjects().stream().anyMatch(subject -> names(subject, operation))));
  }

  private boolean isLeftOut(String subject) {
    return audit.notChecked().stream().anyMatch(gap -> names(gap.subject(), subject));
  }

  /** A subject may go on to say where or when, as in "GET /api/cart on /". */
  private static boolean names(String subject, String name) {
    return subject.equals(name) || subject.startsWith(name + " ") || subject.startsWith(name + ",");
  }

  private Stream<String> visits(String page) {
    return audit.pages().stream()
        .filter(visit -> visit.path().equals(page))
        .map(AuditResult.Visit::template);
  }

  private static boolean fits(String template, String page) {
    if (!template.contains("*")) {
      return template.equals(page);
    }
    List<String> wanted = List.of(template.split("(?=[/?&=#])"));
    List<String> parts = List.of(page.split("(?=[/?&=#])"));
    return wanted.size() == parts.size()
        && IntStream.range(0, parts.size())
            .allMatch(
                at ->
                    wanted.get(at).equals(parts.get(at))
                        || (parts.get(at).length() > 1
                            && wanted.get(at).equals(parts.get(at).charAt(0) + "*")));
  }
}
