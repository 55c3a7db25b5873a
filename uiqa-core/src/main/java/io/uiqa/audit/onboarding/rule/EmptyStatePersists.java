package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.ListEvidence.Emptied;
import java.util.stream.Stream;

/** A list with entries says that it has none. */
final class EmptyStatePersists extends OnboardingRule {

  EmptyStatePersists() {
    super(
        "empty-state-persists",
        Severity.MINOR,
        "An empty state stays although there is data.",
        "Hide the empty state when the list has entries.");
    on(Emptied.class, this::ofList);
  }

  private Stream<OnboardingFault> ofList(Emptied list) {
    String message =
        "\"%s\" stays beside the entries of %s."
            .formatted(list.list().noticeText(), list.request());
    return list.notice().filter(any -> list.keepsNotice()).stream()
        .map(notice -> fault(list.request(), message, notice));
  }
}
