package io.uiqa.audit.onboarding.visit;

import io.uiqa.audit.onboarding.evidence.LoadEvidence;
import java.util.List;

/**
 * What {@code witness.js} has noted in the document that is shown.
 *
 * @param effects how often the page has opened a window or a chooser, copied, shared or printed
 * @param firstContent milliseconds by the page's clock, or 0
 */
public record WitnessedActivity(
    boolean grants, List<LoadEvidence.Asking> asked, int effects, long firstContent) {}
