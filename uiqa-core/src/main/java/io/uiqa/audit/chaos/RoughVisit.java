package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.audit.chaos.rule.ChaosFailure;
import io.uiqa.audit.chaos.rule.ChaosRule;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One user's time on one page, which may span several experiments. It judges each step. The page is
 * loaded when it is next needed: at first, in a new session, and after it was given up.
 */
final class RoughVisit {
  /** A control that has cost the page this often is left alone. */
  private static final int MOST_LOSSES = 2;

  private final ChaosContext chaos;
  private final State start;
  private final Entry entry;
  private final AtomicInteger numbers;
  private final Map<String, Suspicion> suspicions = new LinkedHashMap<>();
  private final Map<String, Integer> losses = new HashMap<>();
  private @Nullable StepObserver observer;
  private volatile Optional<StepEvidence> loading = Optional.empty();
  private String home = "";
  private boolean open;
  private boolean fresh;
  private boolean over;
  private boolean mayHaveStored;
  private int steps;
  private int failures;

  /** As whom the page is opened. */
  enum Entry {
    USUAL,
    SIGNED_OUT,
    /** With a sign-in that nothing else uses. */
    OWN_SIGN_IN
  }

  /**
   * @param firstNumber sets its form values apart from those of other visits
   */
  RoughVisit(ChaosContext chaos, State start, Entry entry, int firstNumber) {
    this.chaos = chaos;
    this.start = start;
    this.entry = entry;
    this.numbers = new AtomicInteger(firstNumber);
  }

  State start() {
    return start;
  }

  void continueIn(Session session) {
    session.numberValues(numbers::getAndIncrement);
    observer = new StepObserver(chaos, session, start);
    open = false;
  }

  /** Gives up the page for a clean one, unless nothing has been done since it loaded. */
  void restart() {
    open &= fresh;
  }

  /** False when the next step starts from a clean page. */
  boolean isOpen() {
    return open;
  }

  private StepObserver observer() {
    StepObserver own = Objects.requireNonNull(observer);
    if (!open && !isOver()) {
      StepEvidence seen = own.open(entry == Entry.OWN_SIGN_IN);
      boolean judged = !judge(seen).isEmpty();
      over = seen.breakdown().isPresent();
      if (over && !judged) {
        chaos.cutShort(ChaosContext.nameOf(start), seen.breakdown().get().reason());
      } else if (loading.isEmpty()) {
        loading = Optional.of(seen);
      }
      if (entry == Entry.SIGNED_OUT) {
        own.take(Step.of(Verb.COME_SIGNED_OUT)).ifPresent(this::judge);
      }
      home = own.shown().place();
      open = true;
      fresh = true;
    }
    return own;
  }

  /** The first load. Empty when the page could not be checked. */
  Optional<StepEvidence> loading() {
    return loading;
  }

  boolean isOver() {
    over = over || chaos.isTooLateFor(start);
    return over;
  }

  PageAtRest shown() {
    PageAtRest shown = observer().shown();
    return over ? PageAtRest.NONE : shown;
  }

  boolean isHolding() {
    return open && observer().isHolding();
  }

  boolean isHome() {
    return !open || shown().place().equals(home);
  }

  /** Gets back to the page as a user would, and by a clean start if that fails. */
  void goHome() {
    if (!isHome()) {
      take(Step.of(Verb.BACK));
    }
    if (!isHome()) {
      restart();
    }
  }

  /** Goes to the start page of the app, if the steps since the last time could have harmed it. */
  void startOver(Page startPage) {
    if (mayHaveStored) {
      take(Step.of(Verb.START_OVER, startPage.path()));
      mayHaveStored = false;
    }
  }

  /** The controls that may be used now. */
  List<ShownControl> controls() {
    return shown().controls().stream()
        .filter(control -> chaos.allows(control) && !isSpent(control))
        .toList();
  }

  /** The keys of the links that no script answers to. */
  List<Integer> plainLinks() {
    return observer().plainLinks();
  }

  private boolean isSpent(ShownControl control) {
    return !losses.isEmpty() && losses.getOrDefault(nameOf(control), 0) >= MOST_LOSSES;
  }

  private static String nameOf(ShownControl control) {
    return control.identity() + control.label();
  }

  /** A click on a control, which other steps can be made of. */
  Optional<Step> aimAt(int key) {
    return shown()
        .control(key)
        .filter(control -> !isSpent(control))
        .flatMap(control -> observer().name(control))
        .map(Step.of(Verb.CLICK)::on);
  }

  boolean mayTake(Verb verb) {
    return !chaos.get(ChaosSettings.WITHOUT).contains(ChaosSettings.Kind.of(verb));
  }

  /** Empty when the step is not possible now, not allowed, or switched off. */
  Optional<StepEvidence> take(Step step) {
    if (!mayTake(step.verb()) || usesSpent(step)) {
      return Optional.empty();
    }
    StepObserver own = observer();
    Optional<StepEvidence> seen = isOver() ? Optional.empty() : own.take(step);
    seen.ifPresent(evidence -> after(step, evidence));
    return seen;
  }

  /** Stops at a step that cannot be taken or loses the page. Gives whether none did. */
  boolean take(List<Step> all) {
    return all.stream().allMatch(step -> take(step).isPresent() && open);
  }

  private boolean usesSpent(Step step) {
    return step.verb() == Verb.PRESS
        && Key.labelled(step.value()).filter(Key::activates).isPresent()
        && !shown().focusAllows(control -> !isSpent(control));
  }

  private void after(Step step, StepEvidence seen) {
    fresh = false;
    steps++;
    mayHaveStored |= seen.target().isPresent() || seen.activity().writes() || seen.after().stores();
    chaos.took(start, step);
    List<ChaosFailure> found = judge(seen);
    if (found.isEmpty()) {
      seen.breakdown()
          .ifPresent(
              why ->
                  chaos.leaveOut(
                      "%s, after %s".formatted(ChaosContext.nameOf(start), step), why.reason()));
    }
    boolean broken = seen.breakdown().isPresent();
    if (broken
        || found.stream().anyMatch(one -> chaos.rules().of(one).harm() != ChaosRule.Harm.NONE)) {
      seen.control()
          .ifPresent(used -> losses.merge(nameOf(used), broken ? MOST_LOSSES : 1, Integer::sum));
      restart();
    }
  }

  /** Where one text alone shows what a mix of texts has shown, that says more. */
  private List<ChaosFailure> judge(StepEvidence seen) {
    List<ChaosFailure> found = chaos.rules().judge(seen);
    for (ChaosFailure failure : found) {
      Suspicion suspicion = new Suspicion(start, failure, seen);
      suspicions.merge(
          suspicion.identity(chaos.rules()),
          suspicion,
          (known, now) -> known.followsAMix() ? now : known);
    }
    failures += found.size();
    return found;
  }

  /** Those since the last call. */
  List<Suspicion> takeSuspicions() {
    List<Suspicion> taken = List.copyOf(suspicions.values());
    suspicions.clear();
    return taken;
  }

  int steps() {
    return steps;
  }

  /** How often a rule has seen something. */
  int failures() {
    return failures;
  }
}
