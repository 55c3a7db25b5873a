package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.move.Move;

/** Follows a replay. */
interface Witness {
  Witness NOBODY = new Witness() {};

  /** Called before a move, which may turn out not to be possible. */
  default void expects(Move move) {}

  default void saw(Scene scene) {}
}
