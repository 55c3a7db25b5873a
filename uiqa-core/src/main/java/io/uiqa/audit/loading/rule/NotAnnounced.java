package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.finding.RuleDescription;
import java.util.Optional;

final class NotAnnounced implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/not-announced",
          Severity.MINOR,
          "An indicator shows, but nothing has aria-busy, or no live region tells of the start and"
              + " the end.",
          "Set aria-busy on the region that loads, and put the start and the end into an element"
              + " with role=\"status\".");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    Take take = reading.answered();
    Appearance waiting = take.waiting().seen();
    boolean busy = waiting.busyRegions() > 0;
    boolean told =
        !waiting.announced().equals(take.before().seen().announced())
            && take.after().stream()
                .anyMatch(moment -> !moment.seen().announced().equals(waiting.announced()));
    if (reading.sureIndicators().isEmpty() || (busy && told)) {
      return Optional.empty();
    }
    String lack =
        busy
            ? "no live region tells of it"
            : told
                ? "nothing has aria-busy"
                : "nothing has aria-busy, and no live region tells of it";
    return Optional.of(
        Flaw.of(
                RULE,
                take.waiting(),
                "%s shows for %s, but %s."
                    .formatted(
                        Say.indicator(take.waiting(), reading.indicators()),
                        Say.request(reading),
                        lack))
            .blaming(take.waiting().nameOf(reading.indicators())));
  }
}
