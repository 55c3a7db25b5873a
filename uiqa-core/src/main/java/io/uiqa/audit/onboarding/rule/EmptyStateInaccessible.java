package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.EmptyState;
import io.uiqa.audit.onboarding.evidence.ListEvidence.Emptied;
import io.uiqa.audit.onboarding.evidence.Spot;
import java.util.stream.Stream;

/** An empty state says nothing to a screen reader. */
final class EmptyStateInaccessible extends OnboardingRule {

  EmptyStateInaccessible() {
    super(
        "empty-state-inaccessible",
        Severity.MINOR,
        "An empty state is only a picture, or has a picture with no text alternative.",
        "Say in words that the list is empty, and give each picture an alt attribute, which is"
            + " empty for a decoration.");
    on(Emptied.class, this::ofList);
  }

  private Stream<OnboardingFault> ofList(Emptied list) {
    EmptyState state = list.empty().state();
    if (!list.hasEmptyState() || (!state.isOnlyAPicture() && state.unexplained() == 0)) {
      return Stream.empty();
    }
    return Stream.of(
        state.isOnlyAPicture()
            ? fault(list.request(), list.sentence("only a picture says so"), Spot.now(state.key()))
            : fault(
                list.request(),
                list.sentence("a picture with no text alternative shows"),
                Spot.now(state.unexplained())));
  }
}
