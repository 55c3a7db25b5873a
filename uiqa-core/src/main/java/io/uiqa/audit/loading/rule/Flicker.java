package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;

/** Public, because a probe asks it whether a second try is called for. */
public final class Flicker implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/flicker",
          Severity.MINOR,
          "On a quick response, the indicator shows for less than 200 ms.",
          "Once the indicator is shown, keep it for a few hundred milliseconds, or let it fade"
              + " in.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    List<Take> tries = reading.evidence().quick();
    if (tries.size() < 2 || !tries.stream().allMatch(take -> shows(reading, take))) {
      return Optional.empty();
    }
    Moment waiting = reading.answered().waiting();
    return Optional.of(
        Flaw.of(
                RULE,
                waiting,
                "%s flashes for less than %s when %s is answered quickly."
                    .formatted(
                        Say.indicator(waiting, reading.indicators()),
                        Say.time(limits.shortestShowing()),
                        Say.request(reading)))
            .blaming(waiting.nameOf(reading.indicators())));
  }

  public static boolean shows(Reading reading, Take quick) {
    return !reading.lingering(quick, quick.waiting()).isEmpty()
        && reading.lingering(quick, quick.last()).isEmpty();
  }
}
