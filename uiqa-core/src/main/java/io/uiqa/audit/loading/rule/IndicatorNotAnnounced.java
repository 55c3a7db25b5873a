package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.model.appearance.Appearance;
import java.util.Optional;

final class IndicatorNotAnnounced extends LoadingRule {

  IndicatorNotAnnounced() {
    super(
        "not-announced",
        Severity.MINOR,
        "An indicator shows, but nothing has aria-busy, or no live region tells of the start and"
            + " the end.",
        "Set aria-busy on the region that loads, and put the start and the end into an element"
            + " with role=\"status\".");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    Recording recording = loading.answered();
    Appearance waiting = recording.waiting().seen();
    boolean busy = waiting.busyRegions() > 0;
    boolean told =
        !waiting.announced().equals(recording.before().seen().announced())
            && recording.after().stream()
                .anyMatch(moment -> !moment.seen().announced().equals(waiting.announced()));
    if (loading.sureIndicators().isEmpty() || (busy && told)) {
      return Optional.empty();
    }
    String lack =
        busy
            ? "no live region tells of it"
            : told
                ? "nothing has aria-busy"
                : "nothing has aria-busy, and no live region tells of it";
    return Optional.of(
        flaw(
                recording.waiting(),
                "%s shows for %s, but %s."
                    .formatted(
                        indicator(recording.waiting(), loading.indicators()),
                        loading.request(),
                        lack))
            .blaming(recording.waiting().nameOf(loading.indicators())));
  }
}
