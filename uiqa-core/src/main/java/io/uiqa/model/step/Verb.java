package io.uiqa.model.step;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The kinds of steps. Their names are saved in the steps of findings. */
public enum Verb {
  /** The label is a path under the base URL. */
  OPEN("opening %s"),
  /**
   * Its fields are all steps that make a record. The label is the name of the form's page, and the
   * value the address at which the record showed, if it did.
   */
  CREATE("creating a record on %s"),
  /** Until the element shows. */
  WAIT("waiting for %s"),
  /** The value is the page's time that passes, in milliseconds. */
  PAUSE("waiting %2$s ms"),
  CLICK("clicking %s"),
  /** Where nothing is, as a user does to send a menu away. */
  CLICK_BESIDE("clicking beside it"),
  RIGHT_CLICK("right-clicking %s"),
  HOVER("hovering over %s"),
  FOCUS("focusing %s"),
  /** To the end of a list. */
  SCROLL("scrolling %s"),
  SELECT("choosing in %s"),
  /** The chaos audit holds all responses meanwhile, as for {@link #HAMMER}. */
  DOUBLE_CLICK("double-clicking %s"),
  /** The value is the number of clicks. */
  HAMMER("clicking %s %s times"),
  /** Valid values for the fields that a button sends. */
  FILL_FORM("filling in the form of %s"),
  /** A new valid value, or the next option. */
  FILL("filling in %s"),
  TYPE("typing '%2$s' into %1$s"),
  /** Takes the focus from a field. One that is named and has no button is sent with Enter first. */
  LEAVE("leaving the field"),
  /** Brings an element on screen, and gives a button the focus. */
  SCROLL_INTO_VIEW("scrolling to %s"),
  /** A request without a browser. The label is its method and path, and the value its body. */
  SEND("sending %s"),
  /** The value names a {@link Paste}. */
  PASTE("pasting %2$s into %1$s"),
  /** The value is a key. An element, if one is named, gets the focus first. */
  PRESS("pressing %2$s"),
  /** The value is the distance from the top, in percent. */
  SCROLL_TO("scrolling to %2$s%%"),
  /**
   * The value is a size such as {@code 390x844}, and {@code 390x844 touch} changes to a touch
   * screen.
   */
  RESIZE("resizing to %2$s"),
  ROTATE("turning the phone"),
  /** The value is in percent. */
  ZOOM("zooming to %2$s%%"),
  BACK("going back"),
  FORWARD("going forward"),
  RELOAD("reloading"),
  /** The value is a path under the base URL. */
  GO_TO("going to %2$s"),
  /** As {@link #GO_TO}, for a start page that is known to have worked. */
  START_OVER("going back to the start page %2$s"),
  /**
   * The server gets the request, and the page waits. Here and in the network's other steps the
   * label names a request, and stands for all data requests when it is empty. The value lists the
   * words that stand for {@code {id}} in that name, beside numbers and the like.
   */
  HOLD("holding back %s"),
  /** As {@link #HOLD}, but the server knows nothing of it. */
  HOLD_UNSENT("leaving %s unanswered"),
  /** As {@link #HOLD_UNSENT}, for a request that would replace the page. */
  HOLD_PAGE("leaving %s unanswered"),
  RELEASE("letting %s arrive"),
  RELEASE_REVERSED("letting %s arrive, newest first"),
  /** For what is held, and each further try. The value is a status, headers and a body. */
  ANSWER("answering %s with %s"),
  /** As {@link #ANSWER}, with what the app would send if it had no records. */
  ANSWER_EMPTIED("answering %s with an empty list"),
  /** For what is held, and each further try. */
  REFUSE("dropping the connection of %s"),
  GO_OFFLINE("going offline"),
  GO_ONLINE("going online"),
  THROTTLE("slowing the connection to that of slow 3G"),
  /** The value is the number of further tabs. */
  OPEN_TABS("opening the page in %2$s more tabs"),
  /** The value is how often the last two moves are made again. */
  REPEAT("repeating the last two steps %2$s times"),
  /**
   * As closing the browser does. The value has a line for each {@code cookie NAME} and {@code item
   * NAME} that ends with that.
   */
  END_SESSION("ending the browser's session"),
  /** Loads the page anew, with no cookies and no storage. */
  COME_SIGNED_OUT("coming signed out"),
  SIGN_OUT_ELSEWHERE("signing out in a second tab"),
  /** One that this release does not have. */
  UNKNOWN("%2$s on %1$s");

  private static final Map<String, Verb> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Verb::toString, verb -> verb));

  private final String wording;

  Verb(String wording) {
    this.wording = wording;
  }

  static Verb named(String action) {
    return BY_NAME.getOrDefault(action, UNKNOWN);
  }

  String wording() {
    return wording;
  }

  public boolean clicks() {
    return this == CLICK || clicksInARow();
  }

  public boolean clicksInARow() {
    return this == DOUBLE_CLICK || this == HAMMER;
  }

  /** Whether it brings things into sight, and gives no order. */
  public boolean onlyReveals() {
    return this == HOVER || this == FOCUS || this == SCROLL || this == RIGHT_CLICK;
  }

  /** Whether the network takes it, and not the user. */
  public boolean isOfTheNetwork() {
    return compareTo(HOLD) >= 0 && compareTo(THROTTLE) <= 0;
  }

  public boolean resizes() {
    return this == RESIZE || this == ROTATE || this == ZOOM;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
