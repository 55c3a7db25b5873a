package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.rule.Failure;
import io.uiqa.audit.chaos.rule.Rules;

/** A failure that has been seen once, with the scene that showed it. */
record Suspect(Course course, Failure failure, Scene scene) {
  /**
   * Equal for two that one replay settles. A comparison may clear one control, and not the next.
   */
  String identity(Rules rules) {
    boolean compared = scene.target().isPresent() && rules.of(failure).calmly(scene).isPresent();
    return failure.key() + (compared ? scene.origin() : "");
  }
}
