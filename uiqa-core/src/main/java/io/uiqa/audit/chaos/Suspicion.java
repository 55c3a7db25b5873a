package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.audit.chaos.rule.ChaosFailure;
import io.uiqa.audit.chaos.rule.ChaosRules;
import io.uiqa.model.map.State;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Verb;

/** A failure that has been seen once, with the step that showed it. */
record Suspicion(State start, ChaosFailure failure, StepEvidence seen) {
  /**
   * Equal for two that one replay settles. A comparison may clear one control, and not the next.
   */
  String identity(ChaosRules rules) {
    boolean compared = seen.target().isPresent() && rules.of(failure).calmly(seen).isPresent();
    return failure.key() + (compared ? seen.origin() : "");
  }

  /** Whether the last paste before it was of several texts at once. */
  boolean followsAMix() {
    return seen.steps().stream()
        .filter(step -> step.verb() == Verb.PASTE)
        .reduce((earlier, later) -> later)
        .flatMap(step -> Paste.named(step.value()))
        .filter(Paste::isMix)
        .isPresent();
  }

  @Override
  public String toString() {
    return "%s on %s, %s".formatted(failure.rule().id(), ChaosContext.nameOf(start), seen.when());
  }
}
