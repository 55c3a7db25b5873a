package io.uiqa.experiment;

import io.uiqa.config.Url;
import io.uiqa.driver.Hand;
import io.uiqa.driver.Tab;
import io.uiqa.model.experiment.RoughUse;
import io.uiqa.model.map.Offer;
import io.uiqa.model.page.Key;
import io.uiqa.model.page.Memory;
import io.uiqa.model.page.TabLog;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Takes the steps of a user who does not wait for the page, and those that need more tabs. All
 * others go to the executor.
 */
final class RoughSteps implements RoughUse, AutoCloseable {
  /** Long enough for a toast to go, and for a page that is empty meanwhile to fill. */
  private static final Duration HORIZON = Duration.ofSeconds(5);

  /** Past a debounce, and short of a time-out. */
  private static final Duration HORIZON_WHILE_HELD = Duration.ofMillis(800);

  private static final int MOST_MENUS = 6;

  private final Hand hand;
  private final Tab tab;
  private final StepExecutor executor;
  private final NetworkSteps network;
  private final Onlooker onlooker;
  private final List<Tab> others = new ArrayList<>();
  private final List<Step> taken = new ArrayList<>();
  private String address = "/";

  /** Lasts as long as the session has that tab. */
  RoughSteps(Hand hand, StepExecutor executor, NetworkSteps network, Onlooker onlooker) {
    this.hand = hand;
    this.tab = hand.tab();
    this.executor = executor;
    this.network = network;
    this.onlooker = onlooker;
  }

  void beforeOpening(Step opening) {
    close();
    taken.clear();
    address = opening.label();
    network.listRequests();
  }

  StepResult perform(Step step, int key) {
    StepResult result = take(step, key);
    if (result.isDone()) {
      taken.add(step);
    }
    return result;
  }

  private StepResult take(Step step, int key) {
    if (key == 0 && !step.selector().isEmpty()) {
      return StepResult.ABSENT;
    }
    hand.begin();
    return switch (step.verb()) {
      case CLICK -> settled(StepExecutor.resultOf(hand.click(key, 1)));
      case DOUBLE_CLICK -> clickInARow(key, 2);
      case HAMMER -> clickInARow(key, step.number(2, 1000));
      case PRESS -> key == 0 ? press(step.value()) : executor.perform(step, key);
      case PASTE ->
          Paste.named(step.value()).map(text -> paste(text, key)).orElse(StepResult.IMPOSSIBLE);
      case RELOAD -> tab.showsPostedPage() ? StepResult.IMPOSSIBLE : executor.perform(step, key);
      case RELEASE -> release(step, this::settle);
      case RELEASE_REVERSED -> release(step, this::settleAndShow);
      case REPEAT -> repeat(step.number(1, 100));
      case OPEN_TABS -> openTabs(step.number(1, 20));
      case COME_SIGNED_OUT -> comeSignedOut();
      case SIGN_OUT_ELSEWHERE ->
          tab.url().map(this::signOutElsewhere).orElse(StepResult.IMPOSSIBLE);
      default -> network.perform(step, this::settle).orElseGet(() -> executor.perform(step, key));
    };
  }

  private void settle() {
    hand.settle(isHolding() ? HORIZON_WHILE_HELD : HORIZON, isHolding());
  }

  private void settleAndShow() {
    settle();
    onlooker.afterPart(tab);
  }

  private StepResult settled(StepResult result) {
    if (result.isDone()) {
      settle();
    }
    return result;
  }

  private StepResult press(String label) {
    boolean pressed = Key.labelled(label).filter(hand::press).isPresent();
    return settled(pressed ? StepResult.DONE : StepResult.IMPOSSIBLE);
  }

  /** Holding the response, and not the request, lets the server see each write. */
  private StepResult clickInARow(int key, int times) {
    if (isHolding()) {
      return StepResult.IMPOSSIBLE;
    }
    network.holdAll(Request.Kind.DATA, Request.Kind.PAGE);
    StepResult result = StepExecutor.resultOf(hand.click(key, times));
    release(Step.of(Verb.RELEASE), this::settle);
    return result;
  }

  private StepResult release(Step step, Runnable settle) {
    if (!isHolding()) {
      return StepResult.IMPOSSIBLE;
    }
    hand.awaitRequests();
    return network.perform(step, settle).orElseThrow();
  }

  private StepResult paste(Paste text, int key) {
    long mark = text == Paste.MARKER ? onlooker.newMark() : 0;
    return executor.perform(Step.of(Verb.TYPE, text.text(mark)), key);
  }

  /** Counts as taken also where a round breaks off, since the rounds before it have happened. */
  private StepResult repeat(int times) {
    List<Step> cycle = taken.subList(Math.max(0, taken.size() - 2), taken.size());
    if (cycle.size() < 2 || cycle.stream().anyMatch(step -> step.verb() == Verb.REPEAT)) {
      return StepResult.IMPOSSIBLE;
    }
    boolean goesOn = true;
    for (int round = 0; round < times && goesOn; round++) {
      goesOn = cycle.stream().allMatch(this::takeAgain) && onlooker.afterPart(tab);
    }
    return StepResult.DONE;
  }

  private boolean takeAgain(Step step) {
    int key = tab.locate(step);
    return (key == 0 || onlooker.allows(tab, key)) && take(step, key).isDone();
  }

  private StepResult openTabs(int count) {
    Optional<Url> url = tab.url();
    if (url.isEmpty()) {
      return StepResult.IMPOSSIBLE;
    }
    for (int opened = 0; opened < count; opened++) {
      openAnother(url.get());
    }
    tab.settle();
    return StepResult.DONE;
  }

  private Hand openAnother(Url url) {
    Hand other = hand.another();
    others.add(other.tab());
    other.tab().goTo(url);
    return other;
  }

  private StepResult comeSignedOut() {
    tab.open(tab.safety().base().resolve(address), tab.screen());
    return StepResult.LEFT_THE_PAGE;
  }

  private StepResult signOutElsewhere(Url url) {
    Hand second = openAnother(url);
    Tab other = second.tab();
    Optional<Offer> exit = exitIn(other).or(() -> exitInAMenu(other));
    if (exit.isEmpty()) {
      return StepResult.ABSENT;
    }
    second.allowSignOut();
    other.log().clear();
    other.click(exit.get().key());
    if (other.log().refusals().stream()
        .anyMatch(one -> other.safety().isApp(one.request().url()))) {
      return StepResult.FORBIDDEN;
    }
    if (exitIn(other).isPresent()) {
      return StepResult.IMPOSSIBLE;
    }
    onlooker.afterPart(other);
    tab.reload();
    return StepResult.LEFT_THE_PAGE;
  }

  private Optional<Offer> exitIn(Tab other) {
    return Offer.on(other).stream()
        .filter(offer -> offer.verb() == Verb.CLICK && other.safety().signsOut(offer.label()))
        .filter(offer -> onlooker.allows(other, offer.key()))
        .findFirst();
  }

  /** The user's menu tends to be the last of the header. */
  private Optional<Offer> exitInAMenu(Tab other) {
    List<Offer> menus =
        Offer.on(other).stream()
            .filter(offer -> offer.verb() == Verb.CLICK && offer.framing() && offer.acts())
            .filter(offer -> onlooker.allows(other, offer.key()))
            .toList();
    Optional<Offer> exit = Optional.empty();
    for (int last = 1; exit.isEmpty() && last <= Math.min(MOST_MENUS, menus.size()); last++) {
      other.press(Key.ESCAPE);
      other.click(menus.get(menus.size() - last).key());
      exit = exitIn(other);
    }
    return exit;
  }

  @Override
  public boolean isHolding() {
    return network.isHolding();
  }

  @Override
  public List<TabLog> logs() {
    return Stream.concat(Stream.of(tab), others.stream()).map(Tab::log).toList();
  }

  @Override
  public Memory memory() {
    return hand.memory();
  }

  /** Closes the further tabs. */
  @Override
  public void close() {
    others.forEach(Tab::close);
    others.clear();
  }
}
