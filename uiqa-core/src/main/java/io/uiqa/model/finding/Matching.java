package io.uiqa.model.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which entries of a baseline stand for which findings of a run. */
final class Matching {
  private final Map<String, List<Accepted>> entriesByFinding = new HashMap<>();
  private final Map<String, List<GroupedFinding>> findingsByEntry = new HashMap<>();
  private final List<String> byPlace = new ArrayList<>();

  private record Candidate(Accepted entry, GroupedFinding finding, double likeness) {}

  /** An ignored finding was probably ignored before, and so had no entry. */
  private static final Comparator<Candidate> LIKELIEST_FIRST =
      Comparator.comparingDouble(Candidate::likeness)
          .reversed()
          .thenComparing(pair -> pair.finding().state() == GroupedFinding.State.IGNORED)
          .thenComparing(pair -> pair.entry().id())
          .thenComparing(pair -> pair.finding().id());

  Matching(Collection<Accepted> entries, List<GroupedFinding> findings, List<AuditResult> audits) {
    matchByIds(entries, findings);
    matchByPlace(entries, findings, audits);
  }

  /** Several, where a release has found the causes of several to be one. */
  List<Accepted> entriesOf(GroupedFinding finding) {
    return entriesByFinding.getOrDefault(finding.id(), List.of());
  }

  /** All that has been accepted of a finding. */
  Optional<Accepted> accepted(GroupedFinding finding) {
    return entriesOf(finding).stream().reduce(Accepted::and);
  }

  List<GroupedFinding> findingsOf(Accepted entry) {
    return findingsByEntry.getOrDefault(entry.id(), List.of());
  }

  /** The ids of the findings that no entry names, and one fits by rule and place. */
  List<String> byPlace() {
    return List.copyOf(byPlace);
  }

  private void matchByIds(Collection<Accepted> entries, List<GroupedFinding> findings) {
    Set<String> current = findings.stream().map(GroupedFinding::id).collect(Collectors.toSet());
    Map<String, Accepted> byId =
        entries.stream().collect(Collectors.toMap(Accepted::id, entry -> entry));
    for (GroupedFinding finding : findings) {
      for (String id : finding.ids()) {
        Accepted entry = byId.get(id);
        // An id that is still in use was accepted for its own finding, unless the entry is older.
        if (entry != null
            && (id.equals(finding.id()) || entry.matchesByPlace() || !current.contains(id))) {
          pair(entry, finding);
        }
      }
    }
  }

  /** One entry takes one finding, so that it cannot excuse a second cause in the same place. */
  private void matchByPlace(
      Collection<Accepted> entries, List<GroupedFinding> findings, List<AuditResult> audits) {
    List<Candidate> candidates = new ArrayList<>();
    for (Accepted entry : entries) {
      if (entry.matchesByPlace() && findingsOf(entry).isEmpty()) {
        Reach reach = Reach.of(entry.audit(), audits);
        findings.stream()
            .filter(finding -> entriesOf(finding).isEmpty() && entry.fits(finding, reach))
            .map(finding -> new Candidate(entry, finding, likeness(entry, finding)))
            .forEach(candidates::add);
      }
    }
    candidates.sort(LIKELIEST_FIRST);
    for (Candidate next : candidates) {
      if (findingsOf(next.entry()).isEmpty() && entriesOf(next.finding()).isEmpty()) {
        pair(next.entry(), next.finding());
        if (next.finding().state() != GroupedFinding.State.IGNORED) {
          byPlace.add(next.finding().id());
        }
      }
    }
  }

  private void pair(Accepted entry, GroupedFinding finding) {
    entriesByFinding.computeIfAbsent(finding.id(), id -> new ArrayList<>()).add(entry);
    findingsByEntry.computeIfAbsent(entry.id(), id -> new ArrayList<>()).add(finding);
  }

  /** The share of words that the messages have in common. They name the element or the field. */
  private static double likeness(Accepted entry, GroupedFinding finding) {
    Set<String> common = words(entry.message());
    common.retainAll(words(finding.message()));
    return (double) common.size() / words(entry.message() + " " + finding.message()).size();
  }

  private static Set<String> words(String message) {
    return Stream.of(message.split(" ", -1)).collect(Collectors.toCollection(HashSet::new));
  }
}
