package io.uiqa.audit;

import io.uiqa.finding.NotChecked;
import io.uiqa.finding.Sighting;
import java.util.List;
import java.util.Optional;

/**
 * What one audit saw, before grouping and the gate.
 *
 * @param subjects what it judged: pages, for an audit of pages
 * @param complete false when a limit or a fault kept it from some of its work
 * @param fault what cut it short and fails the build, with the cure. What it saw until then is kept
 */
public record Observations(
    List<String> subjects,
    List<NotChecked> notChecked,
    boolean complete,
    List<Sighting> sightings,
    Optional<String> fault) {
  public Observations(
      List<String> subjects,
      List<NotChecked> notChecked,
      boolean complete,
      List<Sighting> sightings) {
    this(subjects, notChecked, complete, sightings, Optional.empty());
  }
}
