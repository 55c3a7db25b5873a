package io.uiqa.model.finding;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One module's part of a baseline that others may share. Their apps can have the same pages, and
 * even the same ids, so a run says nothing about the entries of another module.
 *
 * @param module empty for the one in whose folder the file lies
 */
public record ModuleBaseline(Baseline whole, Optional<String> module) {
  /** The module's entries, and those of version 1, which may be any module's. */
  public Baseline own() {
    return new Baseline(
        whole.schemaVersion(),
        whole.findings().stream().filter(this::applies).toList(),
        whole.reached());
  }

  /** Tells which entries a run has shown to be fixed. One that may be another module's never is. */
  public Baseline.Review review(Baseline.Review blank, Results results, Gate gate) {
    return own().review(blank, results, entry -> gate.isOn(entry.rule()) && !isUnclaimed(entry));
  }

  /** The whole baseline, with this module's part brought up to date. */
  public Baseline accepting(Results results) {
    Baseline part = own().accepting(results);
    Set<String> settled =
        Stream.concat(
                results.findings().stream().flatMap(finding -> finding.ids().stream()),
                part.findings().stream().map(Accepted::id))
            .collect(Collectors.toSet());
    // A match by rule and place alone does not prove that the entry was this module's.
    Stream<Accepted> kept =
        whole.findings().stream()
            .filter(
                entry -> !applies(entry) || (isUnclaimed(entry) && !settled.contains(entry.id())));
    Stream<Accepted> renewed =
        part.findings().stream()
            .map(entry -> entry.matchesByPlace() ? entry : entry.in(module.orElse(null)));
    return new Baseline(
        part.schemaVersion(),
        Stream.concat(kept, renewed).sorted(Accepted.FILE_ORDER).toList(),
        part.reached());
  }

  /** The entries of the other modules. */
  public List<Accepted> others() {
    return whole.findings().stream().filter(entry -> !applies(entry)).toList();
  }

  private boolean applies(Accepted entry) {
    return entry.matchesByPlace() || Objects.equals(entry.module(), module.orElse(null));
  }

  private boolean isUnclaimed(Accepted entry) {
    return module.isPresent() && entry.matchesByPlace();
  }
}
