package io.uiqa.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The findings that a team has accepted: the content of {@code baselineFile}. */
public record Baseline(int schemaVersion, List<Accepted> findings) {
  public static final int SCHEMA_VERSION = 1;
  public static final Baseline EMPTY = new Baseline(SCHEMA_VERSION, List.of());

  /**
   * What a run says about a baseline.
   *
   * @param file relative to the project where it lies inside it
   * @param accept the command that writes the file
   * @param fixed the entries that are gone from all of their places
   * @param partlyFixed the other entries that are gone from some, each with only those
   * @param notChecked the ids of the entries that did not show, but whose places were not all
   *     checked
   */
  public record Review(
      String file,
      boolean exists,
      String accept,
      List<Accepted> fixed,
      List<Accepted> partlyFixed,
      List<String> notChecked) {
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

  /** Marks the accepted findings. One that shows in a further place stays new. */
  public List<GroupedFinding> mark(List<GroupedFinding> classified, List<AuditResult> audits) {
    Map<String, Accepted> entries = byId();
    List<GroupedFinding> marked = new ArrayList<>();
    for (GroupedFinding finding : classified) {
      Accepted entry = entries.get(finding.id());
      marked.add(
          entry != null && finding.state() == GroupedFinding.State.NEW
              ? finding.known(spread(finding, entry, Reach.of(finding.audit(), audits)))
              : finding);
    }
    marked.sort(GroupedFinding.WORST_FIRST);
    return List.copyOf(marked);
  }

  private static List<String> spread(GroupedFinding finding, Accepted entry, Reach reach) {
    return finding.occurrences().stream()
        .filter(place -> place.ignored() == null && !entry.covers(place, reach))
        .map(place -> Accepted.isCase(place) ? place.operation() : place.page())
        .distinct()
        .toList();
  }

  /** Tells which entries a run has shown to be fixed. */
  public Review review(Review blank, Results results, Gate gate) {
    Map<String, List<Occurrence>> found = new HashMap<>();
    results.findings().forEach(finding -> found.put(finding.id(), finding.occurrences()));
    List<Accepted> fixed = new ArrayList<>();
    List<Accepted> partly = new ArrayList<>();
    List<String> notChecked = new ArrayList<>();
    for (Accepted entry : byId().values()) {
      Reach reach = Reach.of(entry.audit(), results.audits());
      List<Occurrence> seen = found.getOrDefault(entry.id(), List.of());
      List<String> cleared =
          entry.places().stream()
              .filter(place -> gate.isOn(entry.rule()) && reach.hasJudged(entry, place))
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
        notChecked.add(entry.id());
      }
    }
    return new Review(blank.file(), blank.exists(), blank.accept(), fixed, partly, notChecked);
  }

  /** Adds a run's findings, and drops the places that the run has shown to be fixed. */
  public Baseline accepting(Results results) {
    Map<String, Accepted> entries = byId();
    Review review = results.baseline();
    if (review != null) {
      Stream.concat(review.fixed().stream(), review.partlyFixed().stream())
          .forEach(gone -> entries.computeIfPresent(gone.id(), (id, kept) -> without(kept, gone)));
    }
    for (GroupedFinding finding : results.findings()) {
      if (finding.state() != GroupedFinding.State.IGNORED) {
        Reach reach = Reach.of(finding.audit(), results.audits());
        Accepted kept = entries.get(finding.id());
        if (kept == null || !spread(finding, kept, reach).isEmpty()) {
          entries.merge(finding.id(), Accepted.of(finding, reach), Accepted::and);
        }
      }
    }
    return new Baseline(
        SCHEMA_VERSION,
        entries.values().stream()
            .sorted(Comparator.comparing(Accepted::rule).thenComparing(Accepted::id))
            .toList());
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
