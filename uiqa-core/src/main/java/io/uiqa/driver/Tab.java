package io.uiqa.driver;

import io.uiqa.config.Secret;
import io.uiqa.config.Url;
import io.uiqa.model.network.Network;
import io.uiqa.model.page.Key;
import io.uiqa.model.page.LivePage;
import io.uiqa.model.page.PageClock;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import io.uiqa.model.page.Visit;
import io.uiqa.model.safety.SiteData;
import io.uiqa.model.safety.VisitGuard;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * A browser tab with cookies and storage of its own. Whatever changes the page returns once the
 * page has settled. Where a method names an {@link Ability}, only a browser that has that offers
 * it.
 */
public interface Tab extends LivePage, AutoCloseable {
  /** How a click went. */
  enum Click {
    DONE,
    /** The safety policy forbids it. The list of what was not checked says so. */
    REFUSED,
    /** The element is gone, or something else would get the click. */
    OUT_OF_REACH,
    /** Another document or route has replaced the page. */
    LEFT_THE_PAGE
  }

  /** Loads a page as a first-time visitor would, on the given screen. */
  default Visit open(Url url, Screen on) {
    return open(url, on, SiteData.NONE);
  }

  /** Loads a page as a visitor would who has just these cookies and this storage. */
  Visit open(Url url, Screen on, SiteData data);

  /** Goes on to another page, with all that the earlier ones have stored. */
  Visit goTo(Url url);

  /** Sends a form again that the document is the answer to, where a browser would ask first. */
  void reload();

  /** Gives false, and stays, on the page that {@link #open} loaded. */
  boolean back();

  /** Gives false, and stays, when there is no page ahead. */
  boolean forward();

  /** All cookies, and the storage of the origin that is shown. */
  SiteData siteData();

  /** Takes {@link Ability#INTERCEPTION}. */
  Network network();

  /** Takes {@link Ability#EARLY_SCRIPTS}. */
  PageClock clock();

  /** Does some work while the clock is stopped. One that was running runs on afterwards. */
  default <T> T withStoppedClock(Supplier<T> work) {
    if (clock().isStopped()) {
      return work.get();
    }
    clock().stop();
    T result;
    try {
      result = work.get();
    } finally {
      clock().start();
    }
    settle();
    return result;
  }

  /**
   * Runs a script in each document and frame that follows, before the page's scripts. It has a
   * scope of its own, so it leaves on {@code window} what {@link #evaluate} is to read. Takes
   * {@link Ability#EARLY_SCRIPTS}.
   */
  void runFirst(PageScript script);

  /**
   * Sets the browser's language for the pages that follow. {@link Locale#ROOT} gives its own back.
   * Takes {@link Ability#LANGUAGES}.
   */
  void speak(Locale locale);

  /**
   * Shows the loaded page on another screen, as resizing a window or turning a phone would. A phone
   * takes {@link Ability#TOUCH} and {@link Ability#NARROW_SCREENS}.
   */
  void resize(Screen to);

  /**
   * Makes resizing about three times as cheap, until the next load, input or screenshot. The page
   * loses the focus meanwhile.
   */
  void stopDrawing();

  /**
   * Does some work while scrollbars take up room, as they do on Windows and Linux desktops. Without
   * {@link Ability#OVERLAY_SCROLLBARS} they always do.
   */
  <T> T withClassicScrollbars(Supplier<T> work);

  /** Waits for the page after a script has changed or scrolled it. */
  void settle();

  /** Sends no writes from now until the next {@link #open}, whatever {@code readOnly} says. */
  void refuseWrites();

  /** What judges the requests since the last {@link #open}. */
  VisitGuard guard();

  /**
   * Tells the guard that a script is about to change this field, or those that this button sends.
   * Clicks and keys do so by themselves.
   */
  void turnTo(int key);

  /** Lets the sign-in that sends {@code entered} pass, until the next {@link #open}. */
  void allowSignIn(Secret entered);

  /** Scrolls to an element and clicks it with real input, unless the safety policy objects. */
  default Click click(int key) {
    return use(key, Mouse.CLICK);
  }

  /** As {@link #click}, for any use of the mouse. */
  Click use(int key, Mouse mouse);

  /** Clicks where nothing is, as a user does to send a menu away. */
  void clickBeside();

  /** Types over what is selected in the focused field, and does not wait for the page. */
  void insertText(String text);

  /**
   * Presses a key with real input. Gives false, and presses nothing, where the key would use a
   * control that the safety policy objects to.
   */
  boolean press(Key key);

  /**
   * Gives input that does not wait for the page. From now on, commands end as {@code FROZEN} when
   * the page hangs.
   *
   * @param frozenAfter how long the page may give no answer
   */
  Hand hand(Duration frozenAfter);

  /** Undoes what its last user has set, before the next one gets it. */
  void restore();

  boolean isAlive();

  @Override
  void close();
}
