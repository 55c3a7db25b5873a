package io.uiqa.browser;

import io.uiqa.api.UiqaException;
import io.uiqa.safety.Safety;
import io.uiqa.settings.Secret;
import io.uiqa.settings.Url;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A browser tab with cookies and storage of its own. Whatever changes the page returns once the
 * page has settled. Elements are known by their keys, the numbers that {@code keyOf} gives them in
 * the page.
 */
public final class Tab {
  private final TabSession session;
  private final Visits visits;
  private final Pointer pointer;
  private final OwnWorld ownWorld;
  private final Preferences preferences;
  private Screen screen = Screen.DESKTOP;

  /** How a click went. */
  public enum Click {
    DONE,
    /** The safety policy forbids it. The list of what was not checked says so. */
    REFUSED,
    /** The element is gone, or something else would get the click. */
    OUT_OF_REACH,
    /** Another document or route has replaced the page. */
    LEFT_THE_PAGE
  }

  Tab(TabSession session) {
    this.session = session;
    this.visits = new Visits(session);
    this.pointer = new Pointer(session);
    this.ownWorld = new OwnWorld(session);
    this.preferences = new Preferences(session);
  }

  /** Loads a page as a first-time visitor would, on the given screen. */
  public Visit open(Url url, Screen on) {
    return open(url, on, SiteData.NONE);
  }

  /** Loads a page as a visitor would who has just these cookies and this storage. */
  public Visit open(Url url, Screen on, SiteData data) {
    session.draw(true);
    visits.forget();
    session.sendAs(data.headers());
    log().clear();
    emulate(on);
    return visits.load(url, data);
  }

  /** Whether the document is the answer to a form, which a reload would send again. */
  public boolean showsPostedPage() {
    return session.pulse().showsPostedPage();
  }

  /** The HTTP status of the document that is shown. */
  public int status() {
    return session.response().path("status").asInt();
  }

  /** Goes on to another page, with all that the earlier ones have stored. */
  public Visit goTo(Url url) {
    return visits.load(url, SiteData.NONE);
  }

  /** All cookies, and the storage of the origin that is shown. */
  public SiteData siteData() {
    return visits.siteData();
  }

  /** Where the tab is now; empty on an error page. */
  public Optional<Url> url() {
    return Url.parse(call(PageScript.BASE, "address", String.class));
  }

  public Network network() {
    return session.network();
  }

  public TabLog log() {
    return session.log();
  }

  public History history() {
    return session.history();
  }

  public OwnWorld ownWorld() {
    return ownWorld;
  }

  public Preferences preferences() {
    return preferences;
  }

  public PageClock clock() {
    return session.clock();
  }

  /** Does some work while the clock is stopped. One that was running runs on afterwards. */
  public <T> T withStoppedClock(Supplier<T> work) {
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
   * The texts of the document's {@code alert}, {@code confirm} and {@code prompt} dialogs so far.
   */
  public List<String> dialogs() {
    return session.dialogs();
  }

  /** A number that changes when another document replaces the one shown. */
  public int document() {
    return session.documents();
  }

  public Screen screen() {
    return screen;
  }

  /** Shows the loaded page on another screen, as resizing a window or turning a phone would. */
  public void resize(Screen to) {
    if (!to.equals(screen)) {
      emulate(to);
      Settling.RESIZE.await(session);
    }
  }

  /**
   * Makes resizing about three times as cheap, until the next load, input or screenshot. The page
   * loses the focus meanwhile.
   */
  public void stopDrawing() {
    session.draw(false);
  }

  void emulate(Screen to) {
    if (to.touch() != screen.touch()) {
      session.send("Emulation.setTouchEmulationEnabled", Map.of("enabled", to.touch()));
    }
    session.send("Emulation.setDeviceMetricsOverride", to.metrics());
    screen = to;
  }

  /** Does some work while scrollbars take up room, as they do on Windows and Linux desktops. */
  public <T> T withClassicScrollbars(Supplier<T> work) {
    session.send("Emulation.setScrollbarsHidden", Map.of("hidden", false));
    try {
      call(PageScript.BASE, "renewScrollbars", Boolean.class);
      return work.get();
    } finally {
      session.send("Emulation.setScrollbarsHidden", Map.of("hidden", true));
      call(PageScript.BASE, "renewScrollbars", Boolean.class);
    }
  }

  /**
   * Calls a global function of {@code script} and reads its result. Nothing returned reads as
   * {@code true}.
   */
  public <T> T call(PageScript script, String function, Class<T> type, Object... arguments) {
    return session.call(script, function, type, arguments);
  }

  /** Waits for the page after a script has changed or scrolled it. */
  public void settle() {
    session.draw(true);
    Settling.INPUT.await(session);
  }

  /** Sends no writes from now until the next {@link #open}, whatever {@code readOnly} says. */
  public void refuseWrites() {
    visits.refuseWrites();
  }

  /** Lets the sign-in that sends {@code entered} pass, until the next {@link #open}. */
  public void allowSignIn(Secret entered) {
    session.answerTo(session.guard().safety().signingIn(entered));
  }

  /** Scrolls to an element and clicks it with real input, unless the safety policy objects. */
  public Click click(int key) {
    return use(key, Mouse.CLICK);
  }

  /** As {@link #click}, for any use of the mouse. */
  public Click use(int key, Mouse mouse) {
    return pointer.use(key, mouse, screen.touch());
  }

  /** Clicks where nothing is, as a user does to send a menu away. */
  public void clickBeside() {
    pointer.clickBeside(screen.touch());
  }

  /** Types over what is selected in the focused field, and does not wait for the page. */
  public void insertText(String text) {
    session.draw(true);
    Input.insertText(session, text);
  }

  /** The policy that the settings give. */
  public Safety safety() {
    return session.guard().safety();
  }

  public void pressEscape() {
    press(Key.ESCAPE);
  }

  /**
   * Presses a key with real input. Gives false, and presses nothing, where the key would use a
   * control that the safety policy objects to.
   */
  public boolean press(Key key) {
    session.draw(true);
    if (key.activates() && pointer.isFocusRefused()) {
      return false;
    }
    Input.press(session, key);
    settle();
    return true;
  }

  /**
   * Names those of the elements that are still on the page.
   *
   * @param selectors those to try for {@link Element#within}
   */
  public Map<Integer, Element> describe(List<Integer> keys, List<String> selectors) {
    return Arrays.stream(call(PageScript.BASE, "describe", Element[].class, keys, selectors))
        .collect(Collectors.toMap(Element::key, element -> element, (one, same) -> one));
  }

  /** As {@link #describe}, for one element. */
  public Optional<Element> name(int key, List<String> selectors) {
    return Optional.ofNullable(describe(List.of(key), selectors).get(key));
  }

  /** Refuses what a user wrote for a CSS selector when it is none. An empty one is not set. */
  public void requireSelectors(String parameter, List<String> selectors) {
    for (String selector : selectors) {
      if (!selector.isEmpty() && !call(PageScript.BASE, "isSelector", Boolean.class, selector)) {
        throw new UiqaException(
            "Invalid %s: '%s' is not a CSS selector.".formatted(parameter, selector));
      }
    }
  }

  /** The requests of this document that were still open when it was taken to have settled. */
  public List<String> unanswered() {
    return session.traffic().unanswered();
  }

  /** A PNG of a part of the document, one pixel to a CSS pixel. */
  public byte[] screenshot(
      double x, double y, double width, double height, boolean beyondViewport) {
    return Captures.screenshot(session, x, y, width, height, screen, beyondViewport);
  }

  /** The text of a style sheet that the page has loaded, also one that its scripts may not read. */
  public Optional<String> styleSheet(String url) {
    return Captures.resource(session, url);
  }

  /** Undoes what its last user has set, before the next one gets it. */
  void restore() {
    ownWorld.restore();
    preferences.restore();
    log().clear();
  }

  boolean isAlive() {
    return session.isAlive();
  }

  void close() {
    session.close();
  }
}
