package io.uiqa.audit.chaos.rule;

import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.rule.Rule;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;

/**
 * Judges one step. What one step cannot prove is only a suspicion, until it has been compared with
 * the same steps taken calmly.
 */
public interface ChaosRule extends Rule<StepEvidence, ChaosFailure> {
  /** What a failure leaves of the page. */
  enum Harm {
    NONE,
    /** Nothing more can be learned from it until it is loaded anew. */
    SPOILS_THE_PAGE,
    ENDS_THE_TAB,
    /** The app may stay broken for every page, and for the replays. */
    MAY_LAST
  }

  default Harm harm() {
    return Harm.NONE;
  }

  /**
   * One fault often shows in several ways at once. Of the rules that give a number above 0, only
   * the lowest that finds something in a step is reported.
   */
  default int precedence() {
    return 0;
  }

  /** Whether a single sighting may be the machine's fault. */
  default boolean measuresTime() {
    return false;
  }

  /** The steps to compare with, where the evidence is not enough. */
  default Optional<List<Step>> calmly(StepEvidence seen) {
    return Optional.empty();
  }

  /** What is left of a suspicion beside the last of the calm steps. */
  default Optional<ChaosFailure> compare(
      ChaosFailure suspected, StepEvidence seen, StepEvidence calm) {
    return Optional.of(suspected);
  }
}
