package io.uiqa.audit.onboarding.visit;

import java.util.Optional;

/**
 * Whether a page is of any use.
 *
 * @param blocked whether it has controls on screen, and no click reaches any of them
 * @param cover the key of what gets the click instead, or 0
 * @param garbage a text on it that holds {@code undefined} or the like, or empty
 */
public record Condition(boolean blank, boolean blocked, int cover, String garbage) {
  /** What is wrong that was not in the other condition, such as "is blank". */
  public Optional<String> harmSince(Condition before) {
    if (blank && !before.blank) {
      return Optional.of("is blank");
    }
    if (blocked && !before.blocked) {
      return Optional.of("takes no clicks");
    }
    return garbage.isEmpty() || !before.garbage.isEmpty()
        ? Optional.empty()
        : Optional.of("shows \"" + garbage + "\"");
  }

  /** That of a sound page, but for what this one says in its own words. */
  public Condition usable() {
    return new Condition(false, false, 0, garbage);
  }
}
