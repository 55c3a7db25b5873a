package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Purpose;
import java.util.Optional;

final class SubmitNotGuarded implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/submit-not-guarded",
          Severity.MAJOR,
          "While a submit is pending, a second click sends it again. Minor for a classic form post,"
              + " a sign-in or a search.",
          "Disable the button, or ignore further clicks, until the answer has come.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    if (!reading.evidence().sentTwice()) {
      return Optional.empty();
    }
    Operation operation = reading.operation();
    Purpose purpose = operation.action().purpose();
    Flaw flaw =
        Flaw.of(
                RULE,
                reading.answered().waiting(),
                "While %s is pending, a second click sends it again."
                    .formatted(Say.request(reading)))
            .at(Say.trigger(reading));
    boolean harmless =
        operation.navigates()
            || !operation.writes()
            || purpose == Purpose.SIGN_IN
            || purpose == Purpose.SEARCH;
    return Optional.of(harmless ? flaw.minor() : flaw);
  }
}
