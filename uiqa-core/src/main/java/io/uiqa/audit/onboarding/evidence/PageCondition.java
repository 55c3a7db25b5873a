package io.uiqa.audit.onboarding.evidence;

import java.util.Optional;

/**
 * Whether a page is of any use.
 *
 * @param blocked whether it has controls on screen, and no click reaches any of them
 * @param cover the key of what gets the click instead, or 0
 * @param garbage a text on it that holds {@code undefined} or the like, or empty
 */
public record PageCondition(boolean blank, boolean blocked, int cover, String garbage) {
  /** What is wrong that was not in the other condition, such as "is blank". */
  public Optional<String> harmSince(PageCondition before) {
    if (blank && !before.blank) {
      return Optional.of("is blank");
    }
    if (blocked && !before.blocked) {
      return Optional.of("takes no clicks");
    }
    return hasGarbageSince(before) ? Optional.of("shows \"" + garbage + "\"") : Optional.empty();
  }

  /**
   * What is wrong once a guide has gone.
   *
   * @param start the condition under its first step, of which only the words count
   * @param dialog whether a dialog that can be answered is what keeps clicks from the page
   */
  public Optional<String> harmAfterGuide(PageCondition start, boolean dialog) {
    return harmSince(new PageCondition(false, false, 0, start.garbage))
        .filter(harm -> !blocked || !dialog);
  }

  /** Whether it shows {@code undefined} or the like, and the other condition did not. */
  public boolean hasGarbageSince(PageCondition before) {
    return !garbage.isEmpty() && before.garbage.isEmpty();
  }
}
