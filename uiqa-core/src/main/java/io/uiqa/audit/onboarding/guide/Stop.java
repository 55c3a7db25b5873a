package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Scene;
import io.uiqa.model.page.Element;
import java.util.Optional;

/**
 * A step as a walk has found it.
 *
 * @param unnamed its first button with no name
 * @param writes whether completing it sent something to the server
 */
record Stop(Card card, Scene scene, Optional<Element> unnamed, Pointing pointing, boolean writes) {}
