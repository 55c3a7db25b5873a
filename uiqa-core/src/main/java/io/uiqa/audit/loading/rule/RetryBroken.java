package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Evidence;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class RetryBroken implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/retry-broken",
          Severity.MAJOR,
          "After a failure, the control for trying again sends nothing, shows no indicator, or"
              + " leaves the error up after a success.",
          "Let the retry take the same path as the first try: clear the error, show the indicator"
              + " and send the request.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    return reading
        .evidence()
        .retry()
        .flatMap(
            retry ->
                judge(reading, reading.evidence().failed().orElseThrow(), retry)
                    .map(flaw -> flaw.at(Optional.of(retry.control()))));
  }

  private static Optional<Flaw> judge(Reading reading, Take failed, Evidence.Retry retry) {
    String start =
        "After %s has failed, \"%s\"".formatted(Say.request(reading), retry.control().text());
    if (retry.take().isEmpty()) {
      return Optional.of(Flaw.of(RULE, failed.last(), start + " sends nothing."));
    }
    Take take = retry.take().get();
    Set<String> errors =
        reading.news(failed, failed.last()).stream()
            .filter(mark -> !mark.is(Mark.Trait.IN_CONTROL))
            .map(Mark::identity)
            .collect(Collectors.toSet());
    Optional<Mark> stale =
        take.last().seen().marks().stream()
            .filter(mark -> errors.contains(mark.identity()))
            .findFirst();
    if (take.succeeded() && stale.isPresent()) {
      return Optional.of(
          Flaw.of(
              RULE,
              take.last(),
              "%s succeeds, but \"%s\" stays on the page.".formatted(start, stale.get().look())));
    }
    // A first try with no indicator is the same cause, and an indicator that never went is another.
    boolean silent =
        !reading.indicators().isEmpty()
            && reading.indicatorsOf(take).isEmpty()
            && reading.lingering(failed, take.waiting()).isEmpty();
    return silent && take.succeeded()
        ? Optional.of(Flaw.of(RULE, take.waiting(), start + " shows no indicator."))
        : Optional.empty();
  }
}
