package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.page.PageTrouble;
import java.util.stream.Stream;

final class Frozen extends ChaosRule {

  Frozen() {
    super(
        "chaos/frozen",
        Severity.CRITICAL,
        "The page gives no answer for `frozenAfter` (5 s), and does so again on a second try.",
        "Profile the last step for an endless loop, or for a regular expression that"
            + " backtracks.");
  }

  @Override
  public int precedence() {
    return 20;
  }

  @Override
  public Harm harm() {
    return Harm.ENDS_THE_TAB;
  }

  @Override
  public boolean measuresTime() {
    return true;
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    return seen
        .breakdown()
        .filter(breakdown -> breakdown.kind() == PageTrouble.Kind.FROZEN)
        .map(
            breakdown -> failure(seen, seen.origin(), breakdown.reason() + " " + seen.when() + "."))
        .stream();
  }
}
