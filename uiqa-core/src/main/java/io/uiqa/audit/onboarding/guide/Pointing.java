package io.uiqa.audit.onboarding.guide;

import java.util.Map;

/**
 * What a step points at.
 *
 * @param key that of the target, or 0
 * @param sure whether a spotlight or a library's mark says so, and not only nearness
 * @param found the selectors that the page has looked up: those of the target as {@code SHOWN}, and
 *     those that match nothing on screen with the reason
 */
record Pointing(State state, int key, boolean sure, Map<String, State> found) {
  static final Pointing NOWHERE = new Pointing(State.NONE, 0, false, Map.of());

  /** What has become of a target. */
  enum State {
    NONE(""),
    SHOWN(""),
    ABSENT("is not on the page"),
    HIDDEN("is hidden"),
    OFF_SCREEN("is off screen");

    private final String complaint;

    State(String complaint) {
      this.complaint = complaint;
    }

    String complaint() {
      return complaint;
    }
  }
}
