package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class LayoutBroken implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/layout-broken",
          Severity.MINOR,
          "After resizing, turning or zooming, the page scrolls sideways by over `maxOverflow` (100"
              + " px) more than when it is loaded at that size.",
          "Set sizes in CSS, or compute them again on every resize.");

  private final Limits limits;

  LayoutBroken(Limits limits) {
    this.limits = limits;
  }

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    if (scene.move().filter(move -> move.verb().resizes()).isEmpty()
        || scene.after().overflow() <= limits.maxOverflow()) {
      return List.of();
    }
    String message =
        "The page scrolls sideways by %d px %s".formatted(scene.after().overflow(), scene.when());
    return List.of(Failure.of(RULE, scene, scene.after().place().replaceAll("\\d+", "0"), message));
  }

  /** The size comes first, and the page loads at it. */
  @Override
  public Optional<List<Step>> calmly(Scene scene) {
    return Optional.of(
        Stream.of(
                scene.moves().stream().filter(move -> move.verb().resizes()),
                Stream.of(Step.of(Verb.RELOAD)),
                scene.moves().stream().filter(move -> !move.verb().resizes()))
            .flatMap(part -> part)
            .toList());
  }

  @Override
  public Optional<Failure> compare(Failure suspected, Scene scene, Scene calm) {
    int fresh = calm.after().overflow();
    // On a small screen, a control of the steps may be in a closed menu.
    boolean comparable = calm.moves().size() == scene.moves().size() + 1;
    return comparable && scene.after().overflow() - fresh > limits.maxOverflow()
        ? Optional.of(
            suspected.saying(
                "%s, and by %d px when it is loaded at that size."
                    .formatted(suspected.message(), fresh)))
        : Optional.empty();
  }
}
