package io.uiqa.audit;

import io.uiqa.finding.NotChecked;
import io.uiqa.finding.Sighting;
import java.util.List;

/**
 * What one audit saw, before grouping and the gate.
 *
 * @param subjects what it judged: pages, for an audit of pages
 * @param complete false when a limit or a fault kept it from some of its work
 */
public record Observations(
    List<String> subjects,
    List<NotChecked> notChecked,
    boolean complete,
    List<Sighting> sightings) {}
