package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

final class NoErrorState implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/no-error-state",
          Severity.MAJOR,
          "The request fails and the indicator goes, with no message in its place.",
          "When the request fails, say what could not be done, and offer a way to try again.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    return reading
        .evidence()
        .failed()
        .filter(
            failed ->
                !reading.indicators().isEmpty()
                    && reading.messages(failed).isEmpty()
                    && Stuck.afterFailure(reading, failed).isEmpty()
                    && hurts(reading, failed))
        .map(
            failed ->
                Flaw.of(
                        RULE,
                        failed.last(),
                        "When %s fails, no message says so.".formatted(Say.request(reading)))
                    .at(
                        Say.trigger(reading)
                            .or(() -> reading.answered().waiting().nameOf(reading.indicators()))));
  }

  /** A page that does as well without the answer has nothing to report. */
  private static boolean hurts(Reading reading, Take failed) {
    Moment done = reading.answered().settled();
    Set<Mark> lacking = new HashSet<>(done.seen().without(failed.last().seen()));
    return (reading.operation().writes() && !reading.opensView())
        || reading.isMissed(reading.arrivals().stream().filter(lacking::contains).toList(), done);
  }
}
