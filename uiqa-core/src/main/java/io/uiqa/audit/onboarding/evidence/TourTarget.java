package io.uiqa.audit.onboarding.evidence;

import java.util.Map;

/**
 * What a step points at.
 *
 * @param key that of the target, or 0
 * @param sure whether a spotlight or a library's mark says so, and not only nearness
 * @param found the selectors that the page has looked up: those of the target as {@code SHOWN}, and
 *     those that match nothing on screen with the reason
 */
public record TourTarget(State state, int key, boolean sure, Map<String, State> found) {
  public static final TourTarget NOWHERE = new TourTarget(State.NONE, 0, false, Map.of());

  /**
   * A search of the page's scripts for an element.
   *
   * @param site the calls that led to it
   * @param step the index of the step that came up next
   */
  public record Lookup(String selector, String site, String file, int step) {}

  /** What has become of a target. */
  public enum State {
    NONE(""),
    SHOWN(""),
    ABSENT("is not on the page"),
    HIDDEN("is hidden"),
    OFF_SCREEN("is off screen");

    private final String complaint;

    State(String complaint) {
      this.complaint = complaint;
    }

    public String complaint() {
      return complaint;
    }
  }
}
