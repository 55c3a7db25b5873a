package io.uiqa.audit.onboarding.visit;

import io.uiqa.api.Severity;
import io.uiqa.model.finding.RuleDescription;
import java.util.Locale;

/** The rules of the audit. */
public enum Check {
  DEAD_END(
      Severity.CRITICAL,
      "A step can be neither completed nor left, or the app is unusable after skipping.",
      "Give each step a control that leads on, and remove the overlay on every way out."),
  REAPPEARS(
      Severity.MAJOR,
      "A guide shows again after it was completed or dismissed, on reload or in a new session with"
          + " the same storage.",
      "Record the end of the guide on every way out, in localStorage, a lasting cookie or the"
          + " user's account."),
  BACK_LOSES_INPUT(
      Severity.MAJOR,
      "Going back a step wipes what was entered.",
      "Keep each step's values, and put them back when the step shows again."),
  RESUME_BROKEN(
      Severity.MAJOR,
      "Leaving half-way leads to a broken state, or losing the network loses what was entered.",
      "Store the values with the step number, or start again. Keep a step's values until the server"
          + " has them."),
  TOUR_TARGET_MISSING(
      Severity.MAJOR,
      "A step points at something that is absent or off screen.",
      "Correct the step's selector, reveal its target first, or leave the step out where there is"
          + " no target."),
  NOT_DISMISSABLE(
      Severity.MAJOR,
      "A tour has a step with no way out. Minor for a wizard that can be completed.",
      "Offer a close or skip button on every step."),
  KEYBOARD(
      Severity.MAJOR,
      "A guide can be neither completed nor left by keyboard. Minor when only one of them works,"
          + " for lost focus, and for a missing role or name.",
      "Use a named dialog with real, named buttons, move the focus into each step, and close on"
          + " Escape."),
  PERMISSION_ON_LOAD(
      Severity.MAJOR,
      "The page asks for notifications, location, camera or microphone before the user has done"
          + " anything.",
      "Ask when the user turns on the feature that needs the permission."),
  PERMISSION_DENIED_BREAKS(
      Severity.MAJOR,
      "Refusing a permission leads to an exception or a broken page.",
      "Handle the refusal: say what is unavailable, and go on without it."),
  EMPTY_STATE_BLANK(
      Severity.MAJOR,
      "An empty list, or a search with no results, shows nothing or a broken page.",
      "Say that there is nothing to show, and what the user can do about it."),
  EMPTY_STATE_ACTION_BROKEN(
      Severity.MAJOR,
      "The call to action of an empty state does nothing.",
      "Connect the control to the action that it names."),
  EXPECTATION(
      Severity.MAJOR,
      "An expectation of a journey fails: a feature is hidden until it has run, entered data shows"
          + " later, or an event is sent.",
      "Correct the app, or the expectation if the app has changed on purpose."),
  EMPTY_STATE_NO_ACTION(
      Severity.MINOR,
      "An empty state offers no next step.",
      "Add a button or a sentence that leads to the first entry."),
  EMPTY_STATE_INACCESSIBLE(
      Severity.MINOR,
      "An empty state is only a picture, or has a picture with no text alternative.",
      "Say in words that the list is empty, and give each picture an alt attribute, which is empty"
          + " for a decoration."),
  EMPTY_STATE_PERSISTS(
      Severity.MINOR,
      "An empty state stays although there is data.",
      "Hide the empty state when the list has entries."),
  PROGRESS_WRONG(
      Severity.MINOR,
      "The progress display does not follow the step.",
      "Draw the progress display from the number of the step that is shown."),
  SLOW_FIRST_PAINT(
      Severity.MINOR,
      "The first content shows after more than 3 s.",
      "Send some content with the HTML, and load the rest without blocking it.");

  private final Severity severity;
  private final String explanation;
  private final String fix;

  Check(Severity severity, String explanation, String fix) {
    this.severity = severity;
    this.explanation = explanation;
    this.fix = fix;
  }

  public RuleDescription rule() {
    return new RuleDescription(
        "onboarding/" + name().toLowerCase(Locale.ROOT).replace('_', '-'),
        severity,
        explanation,
        fix);
  }

  /** A fault of the rule's usual severity. */
  public Fault fault(String cause, String message) {
    return new Fault(this, severity, cause, message);
  }
}
