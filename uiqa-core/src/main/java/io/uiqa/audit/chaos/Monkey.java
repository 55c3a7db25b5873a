package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Uses whatever control it has used least, so that it goes through all of them in ever new orders.
 * It grows wilder once it has been through them three times.
 */
final class Monkey {
  /** Three rounds hold any three controls in any order. */
  private static final int CALM_ROUNDS = 3;

  private static final int CALM_PERIOD = 10;
  private static final int WILD_PERIOD = 3;
  private static final int MOVES_AWAY = 3;
  private static final int MOVES_HELD = 4;
  private static final int MOST_MISSES = 12;

  /** Loading a page costs as much as ten other moves. */
  private static final int LINK_PERIOD = 25;

  static final List<Key> KEYS =
      List.of(
          Key.TAB,
          Key.TAB,
          Key.SHIFT_TAB,
          Key.ENTER,
          Key.SPACE,
          Key.ESCAPE,
          Key.BACKSPACE,
          Key.ARROW_DOWN,
          Key.ARROW_UP,
          Key.ARROW_LEFT,
          Key.ARROW_RIGHT,
          Key.HOME,
          Key.END,
          Key.PAGE_DOWN);

  private static final List<String> SIZES = List.of("320x568", "768x1024", "1280x720", "1920x1080");

  private final Walk walk;
  private final Dice dice;
  private final Set<String> pages;
  private final Map<String, Integer> uses = new HashMap<>();
  private int turn;
  private int away;
  private int held;
  private int misses;

  /** A control, with a name that tells it from its like. */
  private record Offer(Control control, String name) {}

  /**
   * @param pages the places on which it may go on for a while
   */
  Monkey(Walk walk, Dice dice, Set<String> pages) {
    this.walk = walk;
    this.dice = dice;
    this.pages = pages;
  }

  void run(int actions) {
    walk.restart();
    goOn(actions);
  }

  /** As {@link #run}, from where the walk is. */
  void goOn(int actions) {
    int end = walk.moves() + actions;
    // On a page with nothing to use, there is only so much to do.
    for (int idle = 0;
        walk.moves() < end && idle < MOST_MISSES && misses < 3 * MOST_MISSES && !walk.isOver(); ) {
      int before = walk.moves();
      boolean used = step(end - before);
      idle = used ? 0 : idle + (offers().isEmpty() ? 1 : 0);
      misses = walk.moves() > before ? 0 : misses + 1;
      if (misses == MOST_MISSES) {
        walk.restart();
      }
    }
    walk.make(Step.of(Verb.RELEASE_REVERSED));
  }

  /** Gives whether it has used a control. */
  private boolean step(int left) {
    turn++;
    away = walk.isHome() ? 0 : away + 1;
    held = walk.isHolding() ? held + 1 : 0;
    if (away > MOVES_AWAY || (away > 0 && !pages.contains(walk.shown().place()))) {
      walk.goHome();
      return false;
    }
    if (held > MOVES_HELD || (held > 0 && left == 1)) {
      walk.make(Step.of(dice.chance(70) ? Verb.RELEASE_REVERSED : Verb.RELEASE));
      return false;
    }
    List<Offer> offers = offers();
    boolean wild = offers.stream().allMatch(offer -> timesUsed(offer) >= CALM_ROUNDS);
    if (wild && turn % LINK_PERIOD == 0) {
      leastUsed(offersOf(kind -> kind == Control.Kind.LINK))
          .ifPresent(link -> use(link, false, left));
    } else if (offers.isEmpty() || turn % (wild ? WILD_PERIOD : CALM_PERIOD) == 0) {
      walk.make(wild && left > 1 ? wildMove() : calmMove());
    } else {
      use(leastUsed(offers).orElseThrow(), wild, left);
      return true;
    }
    return false;
  }

  private List<Offer> offers() {
    return offersOf(
        kind ->
            kind != Control.Kind.LINK
                && walk.mayMake(kind == Control.Kind.BUTTON ? Verb.CLICK : Verb.FILL));
  }

  private List<Offer> offersOf(Predicate<Control.Kind> kinds) {
    Map<String, Integer> counts = new HashMap<>();
    List<Offer> offers = new ArrayList<>();
    for (Control control : walk.controls()) {
      if (kinds.test(control.kind())) {
        String identity = control.identity();
        offers.add(new Offer(control, identity + "#" + counts.merge(identity, 1, Integer::sum)));
      }
    }
    return offers;
  }

  private int timesUsed(Offer offer) {
    return uses.getOrDefault(offer.name, 0);
  }

  /** Of equally new ones, the first of a kind goes before the second of any. */
  private Optional<Offer> leastUsed(List<Offer> offers) {
    return offers.stream()
        .min(
            Comparator.comparingInt(this::timesUsed)
                .thenComparing(offer -> uses.containsKey(offer.control.identity()))
                .thenComparing(dice.order(Offer::name)));
  }

  private void use(Offer offer, boolean wild, int left) {
    Control control = offer.control;
    uses.merge(offer.name, 1, Integer::sum);
    uses.put(control.identity(), 1);
    boolean rough = dice.chance(wild ? 30 : 0);
    boolean careful = dice.chance(60);
    Paste text = dice.among(Paste.SHORT);
    walk.aimAt(control.key())
        .ifPresent(
            click -> {
              if (control.isField()) {
                walk.make(
                    control.kind() == Control.Kind.TEXT && !careful && walk.mayMake(Verb.PASTE)
                        ? click.as(Verb.PASTE, text)
                        : click.as(Verb.FILL));
                return;
              }
              if (control.purpose().sendsForm() && careful && left > 1) {
                walk.make(click.as(Verb.FILL_FORM));
              }
              walk.make(rough ? click.as(Verb.DOUBLE_CLICK) : click);
            });
  }

  /** One that loses none of the page's state. */
  private Step calmMove() {
    return dice.chance(75)
        ? Step.of(Verb.PRESS, dice.among(KEYS).label())
        : Step.of(Verb.SCROLL_TO, dice.among(List.of(0, 50, 100)));
  }

  private Step wildMove() {
    Step resize =
        walk.course().screen().touch()
            ? Step.of(Verb.ROTATE)
            : Step.of(Verb.RESIZE, dice.among(SIZES));
    Step history = Step.of(dice.among(List.of(Verb.BACK, Verb.FORWARD, Verb.RELOAD)));
    return dice.chance(60)
        ? calmMove()
        : dice.among(List.of(resize, history, Step.of(Verb.HOLD), Step.of(Verb.HOLD)));
  }
}
