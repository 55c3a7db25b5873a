package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Busy;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.model.step.Element;
import java.util.Optional;

final class NoIndicator extends LoadingRule {

  NoIndicator() {
    super(
        "no-indicator",
        Severity.MAJOR,
        "The user waits 1 s for a request, and nothing on the page says so. Minor when the only"
            + " indicator is off screen.",
        "Show a spinner, a skeleton or a busy label where the user is looking, from the start of"
            + " the request to its end.");
  }

  @Override
  boolean blamesSender() {
    return true;
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    Recording recording = loading.answered();
    Moment waiting = recording.waiting();
    // An indicator that never goes is another rule's.
    boolean shows =
        !waiting.onScreen(loading.indicators()).isEmpty()
            || waiting.onScreen(recording.risen()).stream().anyMatch(Busy::isUnmistakable);
    if (shows
        || loading.isOptimistic()
        || !loading.isMissed(loading.arrivals(), recording.settled())) {
      return Optional.empty();
    }
    Optional<Element> place =
        loading
            .trigger()
            .or(
                () ->
                    recording
                        .settled()
                        .seen()
                        .around(loading.arrivals())
                        .map(node -> recording.settled().names().get(node.key())));
    String wait =
        "%s has been pending for %s"
            .formatted(loading.request(), time(loading.limits().patience()));
    return Optional.of(
        loading.indicators().isEmpty()
            ? flaw(waiting, "Nothing shows that the page is busy when " + wait + ".").at(place)
            : flaw(waiting, "The only indicator is off screen when " + wait + ".")
                .at(place)
                .minor());
  }
}
