package io.uiqa.audit.chaos.rule;

import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;

/**
 * Judges one move. What a single scene cannot prove is only a suspicion, until it has been compared
 * with the same moves made calmly.
 */
public interface ChaosRule {
  RuleDescription rule();

  List<Failure> judge(Scene scene);

  /** The moves to compare with, where the scene is not enough. */
  default Optional<List<Step>> calmly(Scene scene) {
    return Optional.empty();
  }

  /** What is left of a suspicion beside the last scene of the calm moves. */
  default Optional<Failure> compare(Failure suspected, Scene scene, Scene calm) {
    return Optional.of(suspected);
  }
}
