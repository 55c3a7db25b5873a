package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class LayoutBroken extends ChaosRule {

  LayoutBroken() {
    super(
        "chaos/layout-broken",
        Severity.MINOR,
        "After resizing, turning or zooming, the page scrolls sideways by over `maxOverflow` (100"
            + " px) more than when it is loaded at that size.",
        "Set sizes in CSS, or compute them again on every resize.");
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    if (seen.step().filter(step -> step.verb().resizes()).isEmpty()
        || seen.after().overflow() <= seen.tolerances().maxOverflow()) {
      return Stream.empty();
    }
    String message =
        "The page scrolls sideways by %d px %s".formatted(seen.after().overflow(), seen.when());
    return Stream.of(failure(seen, seen.after().template(), message));
  }

  /** The size comes first, and the page loads at it. */
  @Override
  public Optional<List<Step>> calmly(StepEvidence seen) {
    return Optional.of(
        Stream.of(
                seen.taken().stream().filter(step -> step.verb().resizes()),
                Stream.of(Step.of(Verb.RELOAD)),
                seen.taken().stream().filter(step -> !step.verb().resizes()))
            .flatMap(part -> part)
            .toList());
  }

  @Override
  public Optional<ChaosFailure> compare(
      ChaosFailure suspected, StepEvidence seen, StepEvidence calm) {
    int fresh = calm.after().overflow();
    // On a small screen, a control of the steps may be in a closed menu.
    boolean comparable = calm.taken().size() == seen.taken().size() + 1;
    return comparable && seen.after().overflow() - fresh > seen.tolerances().maxOverflow()
        ? Optional.of(
            suspected.saying(
                "%s, and by %d px when it is loaded at that size."
                    .formatted(suspected.message(), fresh)))
        : Optional.empty();
  }
}
