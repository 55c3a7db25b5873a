package io.uiqa.audit;

import java.util.List;
import io.uiqa.finding.NotChecked;
import io.uiqa.finding.Sighting;

/**
 * What one audit saw, before grouping and the gate.
 *
 * @param subjects what it judged: pages, for an audit of pages
 * @param complete false when a limit or a fault kept it from some of its work
 */
public record Observations(List<String> subjects, List<NotChecked> notChecked, boolean complete, List<Sighting> sightings) {}
