package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Noise;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.browser.Element;
import io.uiqa.browser.Hand;
import io.uiqa.browser.Key;
import io.uiqa.browser.Screen;
import io.uiqa.browser.Tab;
import io.uiqa.input.FormFilling;
import io.uiqa.move.Move;
import io.uiqa.move.Paste;
import io.uiqa.move.Verb;
import io.uiqa.safety.Request;
import io.uiqa.settings.BaseUrl;
import io.uiqa.settings.Url;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** Does what moves say, in one tab and from one clean start. */
final class Deeds implements AutoCloseable {
  /** Long enough for a toast to go, and for a page that is empty meanwhile to fill. */
  private static final Duration HORIZON = Duration.ofSeconds(5);

  /** Past a debounce, and short of a time-out. */
  private static final Duration HORIZON_WHILE_HELD = Duration.ofMillis(800);

  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{1,3})x([1-9]\\d{1,3})");

  private final Stage stage;
  private final Hand hand;
  private final Tab tab;
  private final Course course;
  private final Eyes eyes;
  private final Wire wire;
  private final FormFilling filling;
  private final IntSupplier attempts;
  private final List<Hand> others = new ArrayList<>();
  private final Map<Long, Element> marks = new HashMap<>();
  private Optional<Detail> detail = Optional.empty();

  Deeds(Stage stage, Hand hand, Course course, IntSupplier attempts) {
    this.stage = stage;
    this.hand = hand;
    this.tab = hand.tab();
    this.course = course;
    this.eyes = new Eyes(tab, stage);
    this.wire = new Wire(hand, stage);
    this.filling = new FormFilling(stage.context().settings());
    this.attempts = attempts;
  }

  /** Makes a move on a control. Gives whether that was possible. */
  boolean use(Move move, Scene.Target target) {
    int key = target.control().key();
    hand.begin();
    return switch (move.verb()) {
      case CLICK -> settled(hand.click(key, 1) == Tab.Click.DONE);
      case DOUBLE_CLICK -> clickInARow(key, 2);
      case HAMMER -> clickInARow(key, numberOf(move, 2, 1000));
      case FILL_FORM -> {
        filling.fillFor(tab, key, attempts.getAsInt());
        yield true;
      }
      case FILL -> filling.enter(tab, key, attempts.getAsInt()).isPresent();
      case TYPE -> filling.type(tab, key, move.value());
      case PASTE -> Paste.named(move.value()).filter(text -> paste(text, target)).isPresent();
      default -> false;
    };
  }

  /** Makes a move that needs no control. Gives whether that was possible. */
  boolean make(Move move, View shown) {
    hand.begin();
    return switch (move.verb()) {
      case PRESS -> press(move.value(), shown);
      case SCROLL_TO -> done(() -> scrollTo(numberOf(move, 0, 100)));
      case RESIZE, ROTATE, ZOOM -> resize(move);
      case BACK -> tab.history().back();
      case FORWARD -> tab.history().forward();
      case RELOAD -> !hand.showsPostedPage() && done(tab.history()::reload);
      case GO_TO, START_OVER ->
          done(() -> goTo(new BaseUrl(stage.context().base()).resolve(move.value()), shown));
      case HOLD -> !wire.isHolding() && done(() -> wire.hold(Request.Kind.DATA));
      case RELEASE -> wire.isHolding() && done(() -> wire.release(this::settle));
      case RELEASE_REVERSED ->
          wire.isHolding() && done(() -> detail = wire.releaseReversed(this::settle, eyes::view));
      case OPEN_TABS -> shown.url().filter(url -> openTabs(url, numberOf(move, 1, 20))).isPresent();
      case COME_SIGNED_OUT -> done(() -> tab.open(course.page().url(), course.screen()));
      case SIGN_OUT_ELSEWHERE -> shown.url().filter(this::signOutElsewhere).isPresent();
      default -> false;
    };
  }

  private static boolean done(Runnable deed) {
    deed.run();
    return true;
  }

  /** A saved step may have been edited. */
  static int numberOf(Move move, int least, int most) {
    return Math.max(least, Math.min(most, NumberUtils.toInt(move.value())));
  }

  private void settle() {
    hand.settle(wire.isHolding() ? HORIZON_WHILE_HELD : HORIZON, wire.isHolding());
  }

  private boolean settled(boolean made) {
    return made && done(this::settle);
  }

  /** Holding the response, and not the request, lets the server see each write. */
  private boolean clickInARow(int key, int times) {
    if (wire.isHolding()) {
      return false;
    }
    wire.hold(Request.Kind.DATA, Request.Kind.PAGE);
    boolean made = hand.click(key, times) == Tab.Click.DONE;
    wire.release(this::settle);
    return made;
  }

  private boolean paste(Paste text, Scene.Target target) {
    long mark = stage.nextMark();
    if (text == Paste.MARKER) {
      marks.put(mark, target.element());
    }
    return filling.type(tab, target.control().key(), text.text(mark));
  }

  private boolean press(String label, View shown) {
    return Arrays.stream(Key.values())
        .filter(
            key -> key.label().equals(label) && (key.leaves() || shown.focusAllows(stage::allows)))
        .anyMatch(key -> settled(hand.press(key)));
  }

  private void scrollTo(int percent) {
    eyes.scrollTo(percent);
    tab.settle();
  }

  private boolean resize(Move move) {
    Screen own = course.screen();
    Matcher size = SIZE.matcher(move.value());
    if (move.verb() == Verb.ROTATE) {
      tab.resize(tab.screen().turned());
    } else if (move.verb() == Verb.ZOOM) {
      int percent = numberOf(move, 25, 500);
      tab.resize(
          new Screen(
              own.width() * 100 / percent,
              own.height() * 100 / percent,
              percent / 100.0,
              own.touch()));
    } else if (size.matches()) {
      tab.resize(
          new Screen(
              Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)), 1, own.touch()));
    } else {
      return false;
    }
    return true;
  }

  /** A new hash alone loads nothing, and typing the address that is shown reloads. */
  private void goTo(Url url, View shown) {
    tab.goTo(url);
    if (!url.fragment().isEmpty() && shown.url().equals(Optional.of(url))) {
      tab.history().reload();
    }
  }

  private boolean openTabs(Url url, int count) {
    for (int opened = 0; opened < count; opened++) {
      another().tab().goTo(url);
    }
    tab.settle();
    return true;
  }

  private Hand another() {
    Hand other = hand.another();
    others.add(other);
    return other;
  }

  private boolean signOutElsewhere(Url url) {
    detail = new OwnSession(stage).signOut(another(), url).map(Detail.SignedOut::new);
    return detail.isPresent() && done(tab.history()::reload);
  }

  /** What the last move has brought to light. */
  Optional<Detail> takeDetail() {
    Optional<Detail> taken = detail;
    detail = Optional.empty();
    return taken;
  }

  Noise listen(boolean newDocument, View after) {
    return wire.listen(newDocument, after.empty(), others);
  }

  boolean isHolding() {
    return wire.isHolding();
  }

  Map<Long, Element> marks() {
    return Map.copyOf(marks);
  }

  @Override
  public void close() {
    others.forEach(Hand::close);
    wire.hold();
  }
}
