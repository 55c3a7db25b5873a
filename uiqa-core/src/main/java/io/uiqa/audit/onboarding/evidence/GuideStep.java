package io.uiqa.audit.onboarding.evidence;

import io.uiqa.model.step.Element;
import java.util.Optional;

/**
 * A step as a walk has found it.
 *
 * @param unnamed its first button with no name
 * @param writes whether completing it sent something to the server
 */
public record GuideStep(
    GuideCard card,
    Screenshot screenshot,
    Optional<Element> unnamed,
    TourTarget target,
    boolean writes) {}
