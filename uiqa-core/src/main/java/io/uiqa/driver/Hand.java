package io.uiqa.driver;

import io.uiqa.model.page.Key;
import io.uiqa.model.page.Memory;
import java.time.Duration;

/** Input into a tab that does not wait for the page. Printing and file choosers open nothing. */
public interface Hand {

  Tab tab();

  /** Opens another tab with the same cookies and storage. */
  Hand another();

  /** Lets this tab sign out, until its next {@link Tab#open}. */
  void allowSignOut();

  /**
   * Clicks one spot several times in a row, with a moment of page time in between. It stops when
   * another document, or a control that the safety policy objects to, has come under the pointer.
   */
  Tab.Click click(int key, int times);

  /**
   * Gives false, and presses nothing, where the key could use or change a control that the safety
   * policy objects to.
   */
  boolean press(Key key);

  /** Notes how things stand, for a change that is not made through this class. */
  void begin();

  /** Waits until every request has been answered or is held. */
  void awaitRequests();

  /**
   * As {@link Tab#settle}, but it draws a frame only when something has changed, and lets timers
   * that lie past the horizon live on if the page is still waiting.
   */
  void settle(Duration horizon, boolean waiting);

  /** Lets go of all that uiqa itself holds in the page, collects the garbage, and counts. */
  Memory memory();
}
