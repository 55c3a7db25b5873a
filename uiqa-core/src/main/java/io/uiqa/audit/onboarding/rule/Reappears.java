package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.Returned;
import io.uiqa.audit.onboarding.evidence.Spot;
import java.util.stream.Stream;

/** A guide forgets that the user has seen it. */
final class Reappears extends OnboardingRule {

  Reappears() {
    super(
        "reappears",
        Severity.MAJOR,
        "A guide shows again after it was completed or dismissed, on reload or in a new session"
            + " with the same storage.",
        "Record the end of the guide on every way out, in localStorage, a lasting cookie or the"
            + " user's account.");
    on(Returned.class, this::onReturn);
  }

  private Stream<OnboardingFault> onReturn(Returned visit) {
    String message =
        "The %s shows again %s after it was %s."
            .formatted(visit.guide().noun(), visit.when(), visit.how());
    return visit.shown() == 0
        ? Stream.empty()
        : Stream.of(fault(visit.guide().cause(), message, Spot.now(visit.shown())));
  }
}
