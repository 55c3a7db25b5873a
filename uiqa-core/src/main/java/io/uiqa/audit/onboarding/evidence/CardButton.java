package io.uiqa.audit.onboarding.evidence;

import io.uiqa.model.appearance.Area;

/**
 * A control of a card.
 *
 * @param onward whether it says "Next", and not only what any page may say, such as "Get started"
 * @param named whether a screen reader has a name for it
 * @param prominence higher for one that looks as if the card wants it pressed
 */
public record CardButton(
    int key,
    Role role,
    String label,
    boolean onward,
    boolean named,
    boolean enabled,
    boolean tabbable,
    int prominence,
    Answer answer,
    Area area) {
  /** What it seems to do in a guide. */
  public enum Role {
    NEXT,
    FINISH,
    BACK,
    LEAVE,
    /** It leaves, and the guide is meant to come back. */
    LATER,
    OTHER
  }

  /** What it says to a question. */
  public enum Answer {
    DECLINE,
    AGREE,
    NONE
  }

  public String spoken() {
    return label.isEmpty()
        ? "its " + (role == Role.LEAVE ? "close" : "forward") + " button"
        : '"' + label + '"';
  }
}
