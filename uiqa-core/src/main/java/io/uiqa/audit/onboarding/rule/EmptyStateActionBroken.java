package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.ListEvidence;
import io.uiqa.audit.onboarding.evidence.ListEvidence.Clicked;
import java.util.Optional;
import java.util.stream.Stream;

/** The control of an empty state leads nowhere. */
final class EmptyStateActionBroken extends OnboardingRule {

  EmptyStateActionBroken() {
    super(
        "empty-state-action-broken",
        Severity.MAJOR,
        "The call to action of an empty state does nothing.",
        "Connect the control to the action that it names.");
    on(Clicked.class, this::ofClick);
    // An empty state with no control passes.
    on(ListEvidence.Emptied.class, list -> Stream.empty());
  }

  private Stream<OnboardingFault> ofClick(Clicked click) {
    return click.statuses().stream()
        .filter(status -> status == 404 || status >= 500)
        .findFirst()
        .map(status -> "leads to a page that answers with HTTP " + status)
        .or(() -> Optional.of("does nothing").filter(what -> !click.effect()))
        .stream()
        .map(
            what ->
                fault(
                    click.request() + " " + click.control().signature(),
                    "\"%s\" in the empty state of %s %s."
                        .formatted(click.control().text(), click.request(), what),
                    click.screenshot()));
  }
}
