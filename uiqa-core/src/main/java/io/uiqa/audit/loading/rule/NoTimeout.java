package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import java.util.Optional;

final class NoTimeout extends LoadingRule {

  NoTimeout() {
    super(
        "no-timeout",
        Severity.MINOR,
        "With no answer for 30 s of page time, the page still only spins.",
        "Give requests a time limit in the app's HTTP client, and say so when it has passed.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    return loading
        .evidence()
        .silent()
        .filter(recording -> recording.last().at() >= loading.limits().timeout())
        .filter(
            recording ->
                recording.dialogs().isEmpty()
                    && loading.news(recording, recording.last()).isEmpty())
        .filter(recording -> !loading.lingering(recording, recording.last()).isEmpty())
        .map(
            recording ->
                flaw(
                        recording.last(),
                        "After %s with no answer to %s, the page still only shows that it is busy."
                            .formatted(time(loading.limits().timeout()), loading.request()))
                    .at(recording.last().nameOf(loading.lingering(recording, recording.last())))
                    // One time limit in the HTTP client cures every request.
                    .causedBy("client"));
  }
}
