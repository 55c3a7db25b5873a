package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.Advance;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.Left;
import io.uiqa.audit.onboarding.evidence.Spot;
import java.util.stream.Stream;

/** A step has no way out. */
final class NotDismissable extends OnboardingRule {

  NotDismissable() {
    super(
        "not-dismissable",
        Severity.MAJOR,
        "A tour has a step with no way out. Minor for a wizard that can be completed.",
        "Offer a close or skip button on every step.");
    on(Left.class, this::onLeaving);
  }

  private Stream<OnboardingFault> onLeaving(Left exit) {
    Guide guide = exit.guide();
    String message =
        "%s has no way out: %s."
            .formatted(guide.step(exit.card(), exit.index()), exit.move().detail());
    return exit.move().is(Advance.Kind.STAYED)
        ? Stream.of(
            fault(guide.cause(), message, Spot.now(exit.remaining())).minorIf(!guide.isTour()))
        : Stream.empty();
  }
}
