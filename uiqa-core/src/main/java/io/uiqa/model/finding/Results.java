package io.uiqa.model.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the audit goals of one build recorded: the content of {@code findings.json}.
 *
 * @param coverage absent where no audit got to the app, and in the files of earlier releases
 * @param build tells this build's results from those that an earlier one left behind
 * @param baseline what the run says about the accepted findings
 * @param warnings about the configuration
 */
public record Results(
    int schemaVersion,
    String baseUrl,
    long seed,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable AppCoverage coverage,
    String build,
    Verdict verdict,
    List<AuditResult> audits,
    List<GroupedFinding> findings,
    @JsonInclude(JsonInclude.Include.NON_NULL) Baseline.@Nullable Review baseline,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings) {
  public static final int SCHEMA_VERSION = 1;

  /** Results that have not been compared with a baseline. */
  public Results(
      int schemaVersion,
      String baseUrl,
      long seed,
      String build,
      Verdict verdict,
      List<AuditResult> audits,
      List<GroupedFinding> findings) {
    this(schemaVersion, baseUrl, seed, null, build, verdict, audits, findings, null, List.of());
  }

  public Results reviewed(Baseline.Review review, List<String> notes) {
    return new Results(
        schemaVersion, baseUrl, seed, coverage, build, verdict, audits, findings, review, notes);
  }

  public Results covering(@Nullable AppCoverage share) {
    return new Results(
        schemaVersion, baseUrl, seed, share, build, verdict, audits, findings, baseline, warnings);
  }

  /** The baseline's entries that this run has shown to be fixed. */
  public List<Accepted> fixed() {
    return baseline == null ? List.of() : baseline.fixed();
  }

  /** The baseline's entries of which this run cannot tell whether they are still there. */
  public List<Accepted> notLookedFor() {
    return baseline == null ? List.of() : baseline.notLookedFor();
  }

  /** The part that belongs to one audit. */
  public Results of(AuditResult audit) {
    Baseline.Review own = baseline == null ? null : baseline.of(audit.id());
    return new Results(
        schemaVersion,
        baseUrl,
        seed,
        coverage,
        build,
        verdict,
        List.of(audit),
        findings.stream().filter(finding -> finding.audit().equals(audit.id())).toList(),
        own,
        List.of());
  }

  public List<GroupedFinding> findingsThatAre(GroupedFinding.State state) {
    return findings.stream().filter(finding -> finding.state() == state).toList();
  }

  /** The operations that the audits filmed. */
  public List<Filmstrip> operations() {
    return audits.stream().flatMap(audit -> audit.operations().stream()).toList();
  }

  /** The guides and empty states of the first visit. */
  public List<Filmstrip> storyboards() {
    return operations().stream()
        .filter(film -> audits.stream().anyMatch(film::isStoryboardOf))
        .toList();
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

  /** The findings that are neither accepted nor ignored. */
  public List<GroupedFinding> newFindings() {
    return findingsThatAre(GroupedFinding.State.NEW);
  }
}
