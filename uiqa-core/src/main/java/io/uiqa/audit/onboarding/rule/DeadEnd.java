package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.Completed;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.Ended;
import io.uiqa.audit.onboarding.evidence.Spot;
import java.util.stream.Stream;

/** A guide traps the user, in a step or on the page that it leaves behind. */
final class DeadEnd extends OnboardingRule {

  DeadEnd() {
    super(
        "dead-end",
        Severity.CRITICAL,
        "A step can be neither completed nor left, or the app is unusable after skipping.",
        "Give each step a control that leads on, and remove the overlay on every way out.");
    on(Completed.class, this::inStep);
    on(Ended.class, this::afterwards);
  }

  private Stream<OnboardingFault> inStep(Completed walk) {
    Guide guide = walk.guide();
    return walk.standstill().filter(stop -> stop.refused().isEmpty() && !stop.canBeLeft()).stream()
        .map(
            stop ->
                fault(
                    guide.cause() + " " + guide.lastIndex(),
                    "%s can be neither completed nor left: %s."
                        .formatted(guide.lastStep(), guide.end().detail()),
                    stop.screenshot()));
  }

  private Stream<OnboardingFault> afterwards(Ended end) {
    return end.harm().filter(harm -> !end.withheld()).stream()
        .map(
            harm ->
                fault(
                    end.guide().cause() + " afterwards",
                    "After the %s is %s, the page %s."
                        .formatted(end.guide().noun(), end.how(), harm),
                    Spot.now(end.now().cover())));
  }
}
