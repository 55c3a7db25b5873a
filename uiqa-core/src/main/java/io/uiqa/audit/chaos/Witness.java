package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.step.Step;

/** Follows a replay. */
interface Witness {
  Witness NOBODY = new Witness() {};

  /** Called before a move, which may turn out not to be possible. */
  default void expects(Step move) {}

  default void saw(Scene scene) {}
}
