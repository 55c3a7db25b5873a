package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Goes round the controls of a page in laps, and then grows wild until it finds nothing new. */
final class Monkey {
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
  private static final int WILD_PERIOD = 3;
  private static final int STEPS_AWAY = 3;
  private static final int STEPS_HELD = 4;
  private static final int MOST_MISSES = 12;

  /** Loading a page costs as much as ten other steps. */
  private static final int LINK_PERIOD = 25;

  private final ChaosContext chaos;
  private final RoughVisit visit;
  private final Allowance allowance;
  private final Predicate<ShownControl> own;
  private final Set<String> places;
  private final SeededChance chance;
  private final ControlLaps laps;
  private final Map<String, Integer> uses = new HashMap<>();
  private final Set<String> known = new HashSet<>();
  private int end = -1;
  private int turn;
  private int away;
  private int held;
  private int misses;
  private int idle;
  private int stale;

  /**
   * How far the monkey goes.
   *
   * @param steps the most that it takes
   * @param exact whether it takes all of them, on every control, even where it finds nothing new
   * @param patience how many wild steps in a row may bring nothing new
   */
  record Allowance(int steps, boolean exact, int laps, int patience) {
    private static final int USUAL_STEPS = 100;
    private static final int PATIENCE = 6;

    /** One of {@code parts} parts of the steps of a page. One lap does unless it is thorough. */
    static Allowance of(ChaosContext chaos, int parts, boolean thorough) {
      Optional<Integer> given = chaos.get(ChaosSettings.ACTIONS);
      return new Allowance(
          given.orElse(USUAL_STEPS) / parts,
          given.isPresent(),
          thorough || given.isPresent() ? ControlLaps.ALL_ORDERS : 1,
          thorough ? PATIENCE : 0);
    }
  }

  /**
   * @param own the controls that no other page's monkey uses
   * @param places those on which it may go on for a while
   */
  Monkey(
      ChaosContext chaos,
      RoughVisit visit,
      Allowance allowance,
      Predicate<ShownControl> own,
      Set<String> places) {
    this.chaos = chaos;
    this.visit = visit;
    this.allowance = allowance;
    this.own = control -> allowance.exact || own.test(control);
    this.places = places;
    this.chance = chaos.chance(visit.start(), "monkey");
    this.laps = new ControlLaps(visit, allowance.laps, chance);
  }

  /** Whether it has anything to do on a page where the tour has used these controls. */
  boolean isWanted(List<UsedControl> toured) {
    return allowance.steps > 0
        && (allowance.exact
            || toured.stream().anyMatch(use -> use.control().kind() != ShownControl.Kind.LINK));
  }

  /** Takes about one step. Gives whether it has more to take. */
  boolean advance() {
    int before = visit.steps();
    end = end < 0 ? before + allowance.steps : end;
    List<NumberedControl> offers = offers(kind -> kind != ShownControl.Kind.LINK);
    boolean bored =
        laps.areDone() && !allowance.exact && (stale >= allowance.patience || offers.isEmpty());
    // On a page with nothing to use, there is only so much to do.
    if (before >= end || bored || idle >= MOST_MISSES || misses >= 3 * MOST_MISSES) {
      finish(bored);
      return false;
    }
    if (laps.areDone()) {
      idle = offers.isEmpty() ? idle + 1 : 0;
      stale++;
      goWild(offers, end - before);
    } else {
      laps.advance(
          offers.stream().filter(offer -> allowance.exact || offer.number() == 1).toList(),
          offer -> use(offer, false, end - before));
    }
    misses = visit.steps() > before ? 0 : misses + 1;
    if (misses == MOST_MISSES) {
      visit.restart();
    }
    return true;
  }

  private void finish(boolean bored) {
    if (visit.isHolding()) {
      visit.take(Step.of(Verb.RELEASE_REVERSED));
    }
    String subject = "Further steps of the monkey on " + visit.start().page().path();
    if (bored && !uses.isEmpty()) {
      chaos.leaveOut(subject, "It found nothing new there. Set chaos.actions to have it go on");
    } else if (!allowance.exact && !laps.areDone()) {
      chaos.leaveOut(
          subject,
          "It has not used the controls in all orders. Set chaos.actions to have it go on");
    }
  }

  private void goWild(List<NumberedControl> offers, int left) {
    turn++;
    away = visit.isHome() ? 0 : away + 1;
    held = visit.isHolding() ? held + 1 : 0;
    if (away > STEPS_AWAY || (away > 0 && !places.contains(visit.shown().place()))) {
      visit.goHome();
    } else if (held > STEPS_HELD || (held > 0 && left == 1)) {
      take(Step.of(chance.of(70) ? Verb.RELEASE_REVERSED : Verb.RELEASE));
    } else if (turn % LINK_PERIOD == 0) {
      leastUsed(offers(kind -> kind == ShownControl.Kind.LINK))
          .ifPresent(link -> use(link, false, left));
    } else if (offers.isEmpty() || turn % WILD_PERIOD == 0) {
      take(left > 1 && chance.of(40) ? wildStep() : calmStep());
    } else {
      use(leastUsed(offers).orElseThrow(), true, left);
    }
  }

  private List<NumberedControl> offers(Predicate<ShownControl.Kind> kinds) {
    return NumberedControl.of(
        visit.controls().stream()
            .filter(control -> kinds.test(control.kind()) && own.test(control))
            .filter(control -> visit.mayTake(control.isField() ? Verb.FILL : Verb.CLICK))
            .toList());
  }

  /** Of equally new ones, the first of a kind goes before the second of any. */
  private Optional<NumberedControl> leastUsed(List<NumberedControl> offers) {
    return offers.stream()
        .min(
            Comparator.comparing((NumberedControl offer) -> uses.getOrDefault(offer.name(), 0))
                .thenComparing(NumberedControl::number)
                .thenComparing(chance.order(NumberedControl::name)));
  }

  private Optional<StepEvidence> use(NumberedControl offer, boolean wild, int left) {
    ShownControl control = offer.control();
    uses.merge(offer.name(), 1, Integer::sum);
    boolean twice = wild && chance.of(30);
    boolean careful = !wild || chance.of(60);
    Paste text = chance.among(Paste.SHORT);
    return visit
        .aimAt(control.key())
        .flatMap(
            click -> {
              if (control.isField()) {
                boolean pastes =
                    control.kind() == ShownControl.Kind.TEXT
                        && !careful
                        && visit.mayTake(Verb.PASTE);
                return take(pastes ? click.as(Verb.PASTE, text) : click.as(Verb.FILL));
              }
              if (control.purpose().sendsForm() && careful && left > 1) {
                take(click.as(Verb.FILL_FORM));
              }
              return take(twice ? click.as(Verb.DOUBLE_CLICK) : click);
            });
  }

  /** What is new is a control, a request or an answer to it. Text changes with every entry. */
  private Optional<StepEvidence> take(Step step) {
    Optional<StepEvidence> taken = visit.take(step);
    taken.ifPresent(
        seen -> {
          seen.before().controls().forEach(control -> known.add(control.identity()));
          Stream<String> controls =
              seen.after().controls().stream()
                  .filter(any -> visit.isHome())
                  .map(ShownControl::identity);
          Stream<String> requests =
              seen.activity().calls().stream()
                  .filter(any -> seen.target().isPresent())
                  .map(call -> call.name() + call.status());
          stale = known.addAll(Stream.concat(controls, requests).toList()) ? 0 : stale;
        });
    return taken;
  }

  /** One that loses none of the page's state. */
  private Step calmStep() {
    return chance.of(75)
        ? Step.of(Verb.PRESS, chance.among(KEYS).label())
        : Step.of(Verb.SCROLL_TO, chance.among(List.of(0, 50, 100)));
  }

  private Step wildStep() {
    Step resize =
        visit.start().screen().touch()
            ? Step.of(Verb.ROTATE)
            : Step.of(Verb.RESIZE, chance.among(SIZES));
    Step history = Step.of(chance.among(List.of(Verb.BACK, Verb.FORWARD, Verb.RELOAD)));
    return chance.among(List.of(resize, history, Step.of(Verb.HOLD), Step.of(Verb.HOLD)));
  }
}
