package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.LoadEvidence.Asked;
import io.uiqa.audit.onboarding.evidence.LoadEvidence.Asking;
import io.uiqa.audit.onboarding.evidence.Spot;
import java.util.stream.Stream;

/** A page asks for a permission out of the blue. */
final class PermissionOnLoad extends OnboardingRule {

  PermissionOnLoad() {
    super(
        "permission-on-load",
        Severity.MAJOR,
        "The page asks for notifications, location, camera or microphone before the user has done"
            + " anything.",
        "Ask when the user turns on the feature that needs the permission.");
    on(Asked.class, this::onLoad);
  }

  private Stream<OnboardingFault> onLoad(Asked load) {
    return load.requests().stream()
        .filter(Asking::unprompted)
        .map(Asking::permission)
        .distinct()
        .map(
            permission ->
                fault(
                    permission,
                    "The page asks for the %s permission before the user has done anything."
                        .formatted(permission),
                    Spot.now(0)));
  }
}
