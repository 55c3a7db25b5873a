package io.uiqa.finding;

import java.util.List;
import java.util.Optional;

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

  /** The guides and empty states of the first visit. */
  public List<Filmstrip> storyboards() {
    return operations().stream().filter(Filmstrip::isStoryboard).toList();
  }

  /** The catalogue of error messages. */
  public List<CatalogueEntry> messages() {
    return audits.stream().flatMap(audit -> audit.messages().stream()).toList();
  }

  /** The film of a place, by the audit that found it. Two audits may take the same steps. */
  public Optional<Filmstrip> filmOf(Occurrence place) {
    return audits.stream()
        .flatMap(
            audit ->
                audit.operations().stream()
                    .filter(film -> film.shows(place) && hasFound(audit, place)))
        .findFirst();
  }

  private boolean hasFound(AuditResult audit, Occurrence place) {
    return findings.stream()
        .anyMatch(
            finding -> finding.audit().equals(audit.id()) && finding.occurrences().contains(place));
  }

  /** The new findings that show during an operation. */
  public List<GroupedFinding> newFindingsIn(Filmstrip film) {
    return newFindings().stream()
        .filter(
            finding ->
                finding.occurrences().stream()
                    .anyMatch(
                        place ->
                            place.ignored() == null
                                && film.shows(place)
                                && filmOf(place).equals(Optional.of(film))))
        .toList();
  }

  /** The findings that the gate counts. */
  public List<GroupedFinding> newFindings() {
    return findings.stream()
        .filter(finding -> finding.state() == GroupedFinding.State.NEW)
        .toList();
  }
}
