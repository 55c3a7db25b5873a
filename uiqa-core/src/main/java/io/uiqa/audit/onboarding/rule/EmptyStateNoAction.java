package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.EmptyState;
import io.uiqa.audit.onboarding.evidence.ListEvidence.Emptied;
import io.uiqa.audit.onboarding.evidence.Spot;
import java.util.stream.Stream;

/** An empty state is a dead end. */
final class EmptyStateNoAction extends OnboardingRule {

  EmptyStateNoAction() {
    super(
        "empty-state-no-action",
        Severity.MINOR,
        "An empty state offers no next step.",
        "Add a button or a sentence that leads to the first entry.");
    on(Emptied.class, this::ofList);
  }

  private Stream<OnboardingFault> ofList(Emptied list) {
    EmptyState state = list.empty().state();
    // One that not everybody can read is reported as such, and has to be rewritten anyway.
    boolean readable = !state.isOnlyAPicture() && state.unexplained() == 0;
    return list.hasEmptyState() && readable && !state.leadsOn()
        ? Stream.of(
            fault(
                list.request(),
                list.sentence("the page offers no next step"),
                Spot.now(state.key())))
        : Stream.empty();
  }
}
