package io.uiqa.action;

import io.uiqa.browser.Element;
import io.uiqa.finding.Step;

/**
 * One thing that a user does to a page.
 *
 * @param element as it was named when the gesture was found
 */
public record Gesture(Kind kind, Element element, Purpose purpose) {
  /** What is done. */
  public enum Kind {
    CLICK,
    /** A value is entered into a field, which is then left. */
    ENTER,
    /** To the end of a list. */
    SCROLL
  }

  /** What the control is for, as far as its markup tells. */
  public enum Purpose {
    LINK,
    SIGN_IN,
    SEARCH,
    /** It sends any other form. */
    SUBMIT,
    OTHER;

    public boolean sendsForm() {
      return this != LINK && this != OTHER;
    }
  }

  public Step step() {
    String action =
        switch (kind) {
          case CLICK -> "click";
          case ENTER -> "fill";
          case SCROLL -> "scroll";
        };
    return new Step(action, element.selector(), kind == Kind.SCROLL ? "" : element.text());
  }
}
