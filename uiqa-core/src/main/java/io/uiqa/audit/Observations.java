package io.uiqa.audit;

import io.uiqa.model.finding.Catalogue;
import io.uiqa.model.finding.Coverage;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What one audit saw, before grouping and the gate.
 *
 * @param subjects what it judged: pages or operations
 * @param complete false when a limit or a fault kept it from some of its work
 * @param fault what cut it short and fails the build, with the cure. What it saw until then is kept
 * @param films one for each operation that it probed, with or without a finding
 */
public record Observations(
    List<String> subjects,
    List<NotChecked> notChecked,
    boolean complete,
    List<Sighting> sightings,
    Optional<String> fault,
    List<Film> films,
    Catalogue catalogue,
    List<Coverage> coverage) {

  public Observations(
      List<String> subjects,
      List<NotChecked> notChecked,
      boolean complete,
      List<Sighting> sightings,
      Optional<String> fault,
      List<Film> films) {
    this(subjects, notChecked, complete, sightings, fault, films, Catalogue.EMPTY, List.of());
  }

  public Observations(
      List<String> subjects,
      List<NotChecked> notChecked,
      boolean complete,
      List<Sighting> sightings,
      Optional<String> fault) {
    this(subjects, notChecked, complete, sightings, fault, List.of());
  }

  public Observations(
      List<String> subjects,
      List<NotChecked> notChecked,
      boolean complete,
      List<Sighting> sightings) {
    this(subjects, notChecked, complete, sightings, Optional.empty());
  }

  /**
   * Whether the audit has left a whole form or operation unjudged. One that took a valid request
   * and has no cases is not left out: it holds nothing for this audit.
   */
  public boolean omitsSubjects() {
    List<String> judged =
        Stream.concat(
                subjects.stream(),
                coverage.stream().filter(Coverage::accepted).map(Coverage::operation))
            .toList();
    return notChecked.stream().anyMatch(gap -> gap.omitsOtherThan(judged));
  }

  /**
   * Adds what the run knows beside the audit.
   *
   * @param whole false where that has cut it short
   * @param outage stands for any fault of the audit's own, which would only follow from it
   */
  public Observations adding(List<NotChecked> more, boolean whole, Optional<String> outage) {
    return new Observations(
        subjects,
        Stream.concat(notChecked.stream(), more.stream()).distinct().toList(),
        complete && whole && outage.isEmpty(),
        sightings,
        outage.or(() -> fault),
        films,
        catalogue,
        coverage);
  }

  /** Puts before each sighting's steps those that make the records which its page needs. */
  public Observations needing(Function<String, List<Step>> creations) {
    return withSightings(
        sightings.stream()
            .map(one -> one.needing(creations.apply(one.occurrence().page())))
            .toList());
  }

  public Observations withSightings(List<Sighting> others) {
    return new Observations(
        subjects, notChecked, complete, others, fault, films, catalogue, coverage);
  }

  public Observations withFilms(List<Film> taken) {
    return new Observations(
        subjects, notChecked, complete, sightings, fault, List.copyOf(taken), catalogue, coverage);
  }

  public Observations withCatalogue(Catalogue messages) {
    return new Observations(
        subjects, notChecked, complete, sightings, fault, films, messages, coverage);
  }

  public Observations withCoverage(List<Coverage> operations) {
    return new Observations(
        subjects,
        notChecked,
        complete,
        sightings,
        fault,
        films,
        catalogue,
        List.copyOf(operations));
  }
}
