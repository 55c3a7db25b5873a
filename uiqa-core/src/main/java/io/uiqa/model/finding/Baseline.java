package io.uiqa.model.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The findings that a team has accepted: the content of {@code baselineFile}.
 *
 * @param reached the pages, states and operations that the accepted runs looked at
 */
public record Baseline(
    int schemaVersion,
    List<Accepted> findings,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> reached) {
  public static final int SCHEMA_VERSION = 1;
  public static final Baseline EMPTY = new Baseline(SCHEMA_VERSION, List.of());

  public Baseline(int schemaVersion, List<Accepted> findings) {
    this(schemaVersion, findings, List.of());
  }

  /**
   * What a run says about a baseline.
   *
   * @param file relative to the project where it lies inside it
   * @param accept the command that writes the file
   * @param fixed the entries that are gone from all of their places
   * @param partlyFixed the other entries that are gone from some, each with only those
   * @param notChecked the ids of the entries that did not show, but whose places were not all
   *     checked
   * @param notLookedFor those entries themselves
   * @param matchedByPlace the ids of the findings that an entry with another id stands for
   * @param anyCause the ids of the findings that an entry accepts without naming their causes
   */
  public record Review(
      String file,
      boolean exists,
      String accept,
      List<Accepted> fixed,
      List<Accepted> partlyFixed,
      List<String> notChecked,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Accepted> notLookedFor,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> matchedByPlace,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> anyCause,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Beyond beyond) {
    public Review(
        String file,
        boolean exists,
        String accept,
        List<Accepted> fixed,
        List<Accepted> partlyFixed,
        List<String> notChecked) {
      this(
          file,
          exists,
          accept,
          fixed,
          partlyFixed,
          notChecked,
          List.of(),
          List.of(),
          List.of(),
          null);
    }

    Review of(String audit) {
      Predicate<Accepted> own = entry -> entry.audit().equals(audit);
      return new Review(
          file,
          exists,
          accept,
          fixed.stream().filter(own).toList(),
          partlyFixed.stream().filter(own).toList(),
          notChecked);
    }
  }

  /** Marks the accepted findings. One with a further place or a further cause stays new. */
  public List<GroupedFinding> mark(List<GroupedFinding> classified, List<AuditResult> audits) {
    Matching matching = new Matching(byId().values(), classified, audits);
    List<GroupedFinding> marked = new ArrayList<>();
    for (GroupedFinding finding : classified) {
      Accepted entry = matching.accepted(finding).orElse(null);
      marked.add(
          entry != null && finding.state() == GroupedFinding.State.NEW
              ? known(finding, entry, Reach.of(finding.audit(), audits))
              : finding);
    }
    marked.sort(GroupedFinding.WORST_FIRST);
    return List.copyOf(marked);
  }

  /** The places that make it new come first, because the log shows only one. */
  private static GroupedFinding known(GroupedFinding finding, Accepted entry, Reach reach) {
    return finding.known(
        spread(finding, entry, reach),
        finding.occurrences().stream()
            .sorted(
                Comparator.comparing(
                    place -> place.ignored() != null || entry.lacks(place, reach).isEmpty()))
            .toList());
  }

  private static List<String> spread(GroupedFinding finding, Accepted entry, Reach reach) {
    return finding.occurrences().stream()
        .filter(place -> place.ignored() == null)
        .flatMap(place -> entry.lacks(place, reach).stream())
        .distinct()
        .toList();
  }

  /** Tells which entries a run has shown to be fixed. */
  public Review review(Review blank, Results results, Gate gate) {
    return review(blank, results, entry -> gate.isOn(entry.rule()));
  }

  /** As above, for a run that could have shown only the entries that it has {@code sought}. */
  Review review(Review blank, Results results, Predicate<Accepted> sought) {
    Matching matching = matching(results);
    List<Accepted> fixed = new ArrayList<>();
    List<Accepted> partly = new ArrayList<>();
    List<Accepted> unsought = new ArrayList<>();
    for (Accepted entry : byId().values()) {
      Reach reach = Reach.of(entry.audit(), results.audits());
      List<Occurrence> seen =
          matching.findingsOf(entry).stream().flatMap(one -> one.occurrences().stream()).toList();
      List<String> cleared =
          entry.places().stream()
              .filter(place -> sought.test(entry) && reach.hasJudged(entry, place))
              .filter(
                  place ->
                      seen.stream().noneMatch(one -> entry.at(List.of(place)).covers(one, reach)))
              .toList();
      if (seen.isEmpty() && !cleared.isEmpty() && cleared.equals(entry.places())) {
        fixed.add(entry);
        continue;
      }
      if (!cleared.isEmpty()) {
        partly.add(entry.at(cleared));
      }
      if (seen.isEmpty()) {
        unsought.add(entry);
      }
    }
    return new Review(
        blank.file(),
        blank.exists(),
        blank.accept(),
        fixed,
        partly,
        unsought.stream().map(Accepted::id).toList(),
        unsought,
        matching.byPlace(),
        results.findingsThatAre(GroupedFinding.State.BASELINED).stream()
            .filter(finding -> matching.accepted(finding).orElseThrow().takesAnyCauseOf(finding))
            .map(GroupedFinding::id)
            .toList(),
        blank.exists() ? Beyond.of(this, matching, results).orElse(null) : null);
  }

  /**
   * Adds a run's findings, and drops the places that the run has shown to be fixed. The entries of
   * its findings get their present ids.
   */
  public Baseline accepting(Results results) {
    Map<String, Accepted> entries = byId();
    Review review = results.baseline();
    if (review != null) {
      Stream.concat(review.fixed().stream(), review.partlyFixed().stream())
          .forEach(gone -> entries.computeIfPresent(gone.id(), (id, kept) -> without(kept, gone)));
    }
    Matching matching = matching(results);
    Map<String, Accepted> renewed = new LinkedHashMap<>(entries);
    List<GroupedFinding> found =
        results.findings().stream()
            .filter(finding -> finding.state() != GroupedFinding.State.IGNORED)
            .toList();
    found.forEach(finding -> matching.entriesOf(finding).forEach(old -> renewed.remove(old.id())));
    for (GroupedFinding finding : found) {
      Reach reach = Reach.of(finding.audit(), results.audits());
      Accepted seen = Accepted.of(finding, reach);
      renewed.put(
          finding.id(),
          matching.entriesOf(finding).stream()
              .flatMap(old -> Stream.ofNullable(entries.get(old.id())))
              .reduce(Accepted::and)
              .map(kept -> kept.renewed(finding))
              .map(kept -> spread(finding, kept, reach).isEmpty() ? kept : kept.and(seen))
              .map(kept -> kept.withCausesOf(seen, reach))
              .orElse(seen));
    }
    return new Baseline(
        SCHEMA_VERSION,
        renewed.values().stream().sorted(Accepted.FILE_ORDER).toList(),
        Stream.concat(
                reached.stream(), results.audits().stream().map(Reach::new).flatMap(Reach::names))
            .distinct()
            .sorted()
            .toList());
  }

  /** For the id of each entry, the ids of a run's findings that it stands for. */
  public Map<String, List<String>> successors(Results results) {
    Matching matching = matching(results);
    Map<String, List<String>> successors = new LinkedHashMap<>();
    for (Accepted entry : byId().values()) {
      successors.put(
          entry.id(), matching.findingsOf(entry).stream().map(GroupedFinding::id).toList());
    }
    return successors;
  }

  private Matching matching(Results results) {
    return new Matching(byId().values(), results.findings(), results.audits());
  }

  private static @Nullable Accepted without(Accepted kept, Accepted gone) {
    List<String> left =
        kept.places().stream().filter(place -> !gone.places().contains(place)).toList();
    return left.isEmpty() ? null : kept.at(left);
  }

  /** A merge of two branches may leave one id in the file twice. */
  private Map<String, Accepted> byId() {
    Map<String, Accepted> entries = new LinkedHashMap<>();
    findings.forEach(entry -> entries.merge(entry.id(), entry, Accepted::and));
    return entries;
  }
}
