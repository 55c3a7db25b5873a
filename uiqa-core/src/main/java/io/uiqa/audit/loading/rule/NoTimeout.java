package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.model.finding.RuleDescription;
import java.util.Optional;

final class NoTimeout implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/no-timeout",
          Severity.MINOR,
          "With no answer for 30 s of page time, the page still only spins.",
          "Give requests a time limit in the app's HTTP client, and say so when it has passed.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    return reading
        .evidence()
        .silent()
        .filter(take -> take.last().at() >= limits.timeout())
        .filter(
            take ->
                take.aftermath().dialogs().isEmpty() && reading.news(take, take.last()).isEmpty())
        .filter(take -> !reading.lingering(take, take.last()).isEmpty())
        .map(
            take ->
                Flaw.of(
                        RULE,
                        take.last(),
                        "After %s with no answer to %s, the page still only shows that it is busy."
                            .formatted(Say.time(limits.timeout()), Say.request(reading)))
                    .at(take.last().nameOf(reading.lingering(take, take.last())))
                    // One time limit in the HTTP client cures every request.
                    .causedBy("client"));
  }
}
