package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.page.PageTrouble;
import java.util.stream.Stream;

final class TabCrash extends ChaosRule {

  TabCrash() {
    super(
        "chaos/crash",
        Severity.CRITICAL,
        "The page crashes its tab.",
        "Look for what grows without bound in the last step: memory, or the depth of the"
            + " document.");
  }

  @Override
  public int precedence() {
    return 10;
  }

  @Override
  public Harm harm() {
    return Harm.ENDS_THE_TAB;
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    return seen
        .breakdown()
        .filter(breakdown -> breakdown.kind() == PageTrouble.Kind.CRASHED)
        .map(any -> failure(seen, seen.origin(), "The page crashes its tab " + seen.when() + "."))
        .stream();
  }
}
