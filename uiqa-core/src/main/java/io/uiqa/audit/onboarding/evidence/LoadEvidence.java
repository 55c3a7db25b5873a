package io.uiqa.audit.onboarding.evidence;

import io.uiqa.config.Expectation;
import io.uiqa.model.page.ScriptError;
import java.time.Duration;
import java.util.List;

/** Evidence of a page as a whole. */
public sealed interface LoadEvidence extends VisitEvidence {
  /**
   * A request for a permission.
   *
   * @param unprompted whether it came before any input of the user
   */
  record Asking(String permission, boolean unprompted) {}

  /** What a page has asked for as it loaded. */
  record Asked(List<Asking> requests) implements LoadEvidence {}

  /**
   * When a page showed its first content.
   *
   * @param alone whether it had the machine to itself, and an empty cache
   */
  record FirstPaint(String template, Duration after, Duration limit, boolean alone)
      implements LoadEvidence {
    public boolean isLate() {
      return after.compareTo(limit) > 0;
    }
  }

  /** How a page has taken the answer to its requests for permissions. */
  record Response(List<ScriptError> errors, PageCondition condition, boolean spins) {}

  /** The same request for a permission, once refused and once granted. */
  record Answered(
      String template, String permission, Response refused, Response granted, Screenshot refusal)
      implements LoadEvidence {}

  /**
   * What a user has declared of a journey, and what there is.
   *
   * @param beforehand whether this is what a clean profile finds, and not the end of the journey
   * @param shown the element that the expectation names, where it shows
   */
  record Expected(
      String journey,
      Expectation expectation,
      boolean beforehand,
      int shown,
      List<SentRequest> sent)
      implements LoadEvidence {}

  /** A request of a journey, whether or not it was let through. */
  record SentRequest(String address, String body) {}
}
