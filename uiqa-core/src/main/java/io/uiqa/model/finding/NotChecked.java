package io.uiqa.model.finding;

import io.uiqa.api.UiqaException;

/** Something that an audit left out, and why. It never counts as passed. */
public record NotChecked(String subject, String reason) {
  /** The fault of an audit that could check no page, of which this is the first. */
  public UiqaException noPageChecked() {
    return new UiqaException(
        "No page could be checked. %s: %s. Open that page in a browser, or name others in pages."
            .formatted(subject, reason));
  }
}
