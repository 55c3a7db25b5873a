package io.uiqa.finding;

import java.util.List;

/**
 * Everything that the audit goals of one build recorded: the content of {@code findings.json}.
 *
 * @param build tells this build's results from those that an earlier one left behind
 */
public record Results(
    int schemaVersion,
    String baseUrl,
    long seed,
    String build,
    Verdict verdict,
    List<AuditResult> audits,
    List<GroupedFinding> findings) {

  public static final int SCHEMA_VERSION = 1;

  /** The operations that the audits filmed. */
  public List<Filmstrip> operations() {
    return audits.stream().flatMap(audit -> audit.operations().stream()).toList();
  }

  /** The findings that the gate counts. */
  public List<GroupedFinding> newFindings() {
    return findings.stream()
        .filter(finding -> finding.state() == GroupedFinding.State.NEW)
        .toList();
  }
}
