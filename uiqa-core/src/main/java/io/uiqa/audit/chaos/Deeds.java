package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Noise;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.config.Url;
import io.uiqa.driver.Hand;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.StepExecutor;
import io.uiqa.model.page.Element;
import io.uiqa.model.page.Key;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;

/**
 * Takes steps from one clean start, and adds to the executor those that need held responses or more
 * tabs.
 */
final class Deeds implements StepExecutor.Fingers, AutoCloseable {
  /** Long enough for a toast to go, and for a page that is empty meanwhile to fill. */
  private static final Duration HORIZON = Duration.ofSeconds(5);

  /** Past a debounce, and short of a time-out. */
  private static final Duration HORIZON_WHILE_HELD = Duration.ofMillis(800);

  private final Stage stage;
  private final Hand hand;
  private final Tab tab;
  private final Course course;
  private final Eyes eyes;
  private final Wire wire;
  private final StepExecutor executor;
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
    this.executor = new StepExecutor(tab, stage.context().settings(), attempts, this);
  }

  /** Makes a move on a control. Gives whether that was possible. */
  boolean use(Step move, Scene.Target target) {
    int key = target.control().key();
    hand.begin();
    return switch (move.verb()) {
      case DOUBLE_CLICK -> clickInARow(key, 2);
      case HAMMER -> clickInARow(key, move.number(2, 1000));

      case PASTE -> Paste.named(move.value()).filter(text -> paste(text, target)).isPresent();
      default -> executor.perform(move, key).isDone();
    };
  }

  /** Makes a move that needs no control. Gives whether that was possible. */
  boolean make(Step move, View shown) {
    hand.begin();
    return switch (move.verb()) {
      case PRESS ->
          Key.labelled(move.value())
                  .filter(key -> key.leaves() || shown.focusAllows(stage::allows))
                  .isPresent()
              && executor.perform(move).isDone();
      case RELOAD -> !tab.showsPostedPage() && executor.perform(move).isDone();
      case HOLD -> !wire.isHolding() && done(() -> wire.hold(Request.Kind.DATA));
      case RELEASE -> wire.isHolding() && done(() -> wire.release(this::settle));
      case RELEASE_REVERSED ->
          wire.isHolding() && done(() -> detail = wire.releaseReversed(this::settle, eyes::view));
      case OPEN_TABS -> shown.url().filter(url -> openTabs(url, move.number(1, 20))).isPresent();
      case COME_SIGNED_OUT -> done(() -> tab.open(course.page().url(), course.screen()));
      case SIGN_OUT_ELSEWHERE -> shown.url().filter(this::signOutElsewhere).isPresent();
      default -> executor.perform(move).isDone();
    };
  }

  @Override
  public Tab.Click click(int key) {
    Tab.Click click = hand.click(key, 1);
    settled(click == Tab.Click.DONE);
    return click;
  }

  @Override
  public boolean press(Key key) {
    return settled(hand.press(key));
  }

  private static boolean done(Runnable deed) {
    deed.run();
    return true;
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
    return executor.perform(Step.of(Verb.TYPE, text.text(mark)), target.control().key()).isDone();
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
    return detail.isPresent() && done(tab::reload);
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
