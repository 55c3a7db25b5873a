package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Busy;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class LateIndicator implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/late-indicator",
          Severity.MINOR,
          "The indicator appears more than 100 ms after the request began, by the page's own"
              + " clock.",
          "Answer the user's action at once, at least by changing the control that was used.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    Take take = reading.answered();
    if (reading.sureIndicators().isEmpty()
        || !isLate(reading, take, limits)
        || reading
            .evidence()
            .failed()
            .filter(second -> isLate(reading, second, limits))
            .isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Flaw.of(
                RULE,
                take.waiting(),
                "%s takes more than %s to appear for %s."
                    .formatted(
                        Say.indicator(take.waiting(), reading.indicators()),
                        Say.time(limits.lateAfter()),
                        Say.request(reading)))
            .blaming(take.waiting().nameOf(reading.indicators())));
  }

  private static boolean isLate(Reading reading, Take take, Limits limits) {
    // One that fades in is not yet what it will be, so any change of its element counts.
    Set<Integer> keys = reading.indicators().stream().map(Mark::key).collect(Collectors.toSet());
    Set<String> looks =
        reading.indicators().stream().map(Mark::identity).collect(Collectors.toSet());
    return take.aftermath().blockedMs() > limits.lateAfter()
        || take.pending().stream()
            .filter(moment -> moment.at() <= limits.lateAfter())
            .flatMap(moment -> moment.seen().without(take.before().seen()).stream())
            .noneMatch(
                mark ->
                    keys.contains(mark.key())
                        || (looks.contains(mark.identity()) && Busy.looks(mark)));
  }
}
