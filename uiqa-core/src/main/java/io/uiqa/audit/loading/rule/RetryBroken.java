package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.audit.shared.requests.RequestEvidence;
import io.uiqa.model.appearance.Mark;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class RetryBroken extends LoadingRule {

  RetryBroken() {
    super(
        "retry-broken",
        Severity.MAJOR,
        "After a failure, the control for trying again sends nothing, shows no indicator, or"
            + " leaves the error up after a success.",
        "Let the retry take the same path as the first try: clear the error, show the indicator"
            + " and send the request.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    return loading
        .evidence()
        .retry()
        .flatMap(
            retry ->
                judge(loading, loading.evidence().failed().orElseThrow(), retry)
                    .map(flaw -> flaw.at(Optional.of(retry.control()))));
  }

  private Optional<LoadingFlaw> judge(
      Loading loading, Recording failed, RequestEvidence.Retry retry) {
    String start =
        "After %s has failed, \"%s\"".formatted(loading.request(), retry.control().text());
    if (retry.sent().isEmpty()) {
      return Optional.of(flaw(failed.last(), start + " sends nothing.").after(retry.steps()));
    }
    Recording recording = retry.sent().get();
    Set<String> errors =
        loading.news(failed, failed.last()).stream()
            .filter(mark -> !mark.is(Mark.Trait.IN_CONTROL))
            .map(Mark::identity)
            .collect(Collectors.toSet());
    Optional<Mark> stale =
        recording.last().seen().marks().stream()
            .filter(mark -> errors.contains(mark.identity()))
            .findFirst();
    if (recording.succeeded() && stale.isPresent()) {
      return Optional.of(
          flaw(
              recording.last(),
              "%s succeeds, but \"%s\" stays on the page.".formatted(start, stale.get().look())));
    }
    // A first try with no indicator is the same cause, and an indicator that never went is another.
    boolean silent =
        !loading.indicators().isEmpty()
            && loading.indicatorsOf(recording).isEmpty()
            && loading.lingering(failed, recording.waiting()).isEmpty();
    return silent && recording.succeeded()
        ? Optional.of(flaw(recording.waiting(), start + " shows no indicator."))
        : Optional.empty();
  }
}
