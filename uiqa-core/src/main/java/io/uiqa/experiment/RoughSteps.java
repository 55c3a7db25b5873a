package io.uiqa.experiment;

import io.uiqa.config.Settings;
import io.uiqa.driver.Hand;
import io.uiqa.model.experiment.RoughUse;
import io.uiqa.model.page.Memory;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import java.util.Optional;
import java.util.function.IntSupplier;

/** Takes the steps of a user who does not wait for the page. */
final class RoughSteps implements RoughUse, AutoCloseable {
  private final Hand hand;

  /** Lasts until the session opens its next page. */
  RoughSteps(Hand hand, NetworkSteps network, Settings settings, IntSupplier numbers) {
    this.hand = hand;
  }

  /** Empty for a step that is taken as usual. */
  Optional<StepResult> perform(Step step, int key) {
    return Optional.empty();
  }

  @Override
  public Memory memory() {
    return hand.memory();
  }

  @Override
  public void close() {}
}
