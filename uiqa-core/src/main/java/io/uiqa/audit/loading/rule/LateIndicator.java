package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Busy;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.model.appearance.Mark;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class LateIndicator extends LoadingRule {

  LateIndicator() {
    super(
        "late-indicator",
        Severity.MINOR,
        "The indicator appears more than 100 ms after the request began, by the page's own"
            + " clock.",
        "Answer the user's action at once, at least by changing the control that was used.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    Recording recording = loading.answered();
    if (loading.sureIndicators().isEmpty()
        || !isLate(loading, recording)
        || loading.evidence().failed().filter(second -> isLate(loading, second)).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        flaw(
                recording.waiting(),
                "%s takes more than %s to appear for %s."
                    .formatted(
                        indicator(recording.waiting(), loading.indicators()),
                        time(loading.limits().lateAfter()),
                        loading.request()))
            .blaming(recording.waiting().nameOf(loading.indicators())));
  }

  private static boolean isLate(Loading loading, Recording recording) {
    // One that fades in is not yet what it will be, so any change of its element counts.
    Set<Integer> keys = loading.indicators().stream().map(Mark::key).collect(Collectors.toSet());
    Set<String> looks =
        loading.indicators().stream().map(Mark::identity).collect(Collectors.toSet());
    return recording.blockedMs() > loading.limits().lateAfter()
        || recording.pending().stream()
            .filter(moment -> moment.at() <= loading.limits().lateAfter())
            .flatMap(moment -> moment.seen().without(recording.before().seen()).stream())
            .noneMatch(
                mark ->
                    keys.contains(mark.key())
                        || (looks.contains(mark.identity()) && Busy.looks(mark)));
  }
}
