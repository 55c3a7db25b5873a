package io.uiqa.audit.onboarding.visit;

import java.util.List;

/**
 * What {@code witness.js} has noted in the document that is shown.
 *
 * @param effects how often the page has opened a window or a chooser, copied, shared or printed
 * @param firstContent milliseconds by the page's clock, or 0
 */
public record Testimony(boolean grants, List<Asking> asked, int effects, long firstContent) {
  /**
   * A request for a permission.
   *
   * @param unprompted whether it came before any input of the user
   */
  public record Asking(String permission, boolean unprompted) {}
}
