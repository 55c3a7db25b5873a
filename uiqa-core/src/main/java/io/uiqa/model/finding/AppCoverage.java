package io.uiqa.model.finding;

import io.uiqa.config.Log;

/** How much of what the app is known to have a run has audited. */
public record AppCoverage(Share views, Share forms, Share operations) {
  /** One kind of subject. */
  public record Share(int known, int audited) {
    Share max(Share other) {
      return new Share(Math.max(known, other.known), Math.max(audited, other.audited));
    }

    String describe(String noun) {
      return audited + " of " + Log.count(known, "known " + noun);
    }
  }

  /** That of two goals, which may well have audited the same subjects. */
  public AppCoverage max(AppCoverage other) {
    return new AppCoverage(
        views.max(other.views), forms.max(other.forms), operations.max(other.operations));
  }

  /** Such as "12 of 14 known views, 6 of 6 known forms and 8 of 9 known operations". */
  public String describe() {
    return "%s, %s and %s"
        .formatted(
            views.describe("view"), forms.describe("form"), operations.describe("operation"));
  }
}
