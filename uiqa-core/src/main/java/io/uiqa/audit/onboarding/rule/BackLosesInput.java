package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.WentBack;
import io.uiqa.audit.onboarding.evidence.Spot;
import java.util.stream.Stream;

/** A step is empty again when the user returns to it. */
final class BackLosesInput extends OnboardingRule {

  BackLosesInput() {
    super(
        "back-loses-input",
        Severity.MAJOR,
        "Going back a step wipes what was entered.",
        "Keep each step's values, and put them back when the step shows again.");
    on(WentBack.class, this::onReturn);
  }

  private Stream<OnboardingFault> onReturn(WentBack back) {
    String message =
        "Going back to %s wipes what was entered there."
            .formatted(back.guide().within(back.filled(), back.index()));
    return back.now().wipedSince(back.filled()).stream()
        .map(field -> fault(back.guide().cause(), message, Spot.now(field.key())));
  }
}
