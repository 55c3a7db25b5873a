package io.uiqa.experiment;

import io.uiqa.driver.Tab;
import io.uiqa.model.network.Network;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import java.util.List;
import java.util.Optional;

/** Takes the steps of the network in one tab. */
final class NetworkSteps {
  private final Tab tab;

  /** Lasts as long as the session has that tab. */
  NetworkSteps(Tab tab) {
    this.tab = tab;
  }

  /** Empty for a step that is not the network's. */
  Optional<StepResult> perform(Step step) {
    return Optional.empty();
  }

  /**
   * Tells it that a page is about to be opened. Gives the earlier steps that hold for that load.
   */
  List<Step> beforeOpening() {
    return List.of();
  }

  Network network() {
    return tab.network();
  }
}
