package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Busy;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Element;
import java.util.Optional;

final class NoIndicator implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/no-indicator",
          Severity.MAJOR,
          "The user waits 1 s for a request, and nothing on the page says so. Minor when the only"
              + " indicator is off screen.",
          "Show a spinner, a skeleton or a busy label where the user is looking, from the start of"
              + " the request to its end.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    Take take = reading.answered();
    Moment waiting = take.waiting();
    // An indicator that never goes is another rule's.
    boolean shows =
        !waiting.onScreen(reading.indicators()).isEmpty()
            || waiting.onScreen(Reading.risen(take)).stream().anyMatch(Busy::isUnmistakable);
    if (shows || reading.isOptimistic() || !reading.isMissed(reading.arrivals(), take.settled())) {
      return Optional.empty();
    }
    Optional<Element> place =
        Say.trigger(reading)
            .or(
                () ->
                    take.settled()
                        .seen()
                        .around(reading.arrivals())
                        .map(node -> take.settled().names().get(node.key())));
    String wait =
        "%s has been pending for %s".formatted(Say.request(reading), Say.time(limits.patience()));
    return Optional.of(
        reading.indicators().isEmpty()
            ? Flaw.of(RULE, waiting, "Nothing shows that the page is busy when " + wait + ".")
                .at(place)
            : Flaw.of(RULE, waiting, "The only indicator is off screen when " + wait + ".")
                .at(place)
                .minor());
  }
}
