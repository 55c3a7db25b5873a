package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.evidence.Advance;
import io.uiqa.audit.onboarding.evidence.CardButton;
import io.uiqa.audit.onboarding.evidence.GuideCard;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;

/** A visitor inside a guide, who goes on, goes back or leaves. */
final class GuideWalker {
  private static final int MOST_CHOICES = 4;
  private static final String NEEDS_VALUES =
      "The step did not accept what uiqa entered. Give it valid values in values";

  private final FirstVisit visit;
  private final CardFinder finder;
  private final Rehearsal rehearsal;

  private GuideCard card;
  private boolean completing;
  private boolean filled;

  /**
   * @param attempt sets this walk's unique values apart from those of the others
   */
  GuideWalker(
      FirstVisit visit, CardFinder finder, GuideCard first, boolean rehearses, int attempt) {
    this.visit = visit;
    this.finder = finder;
    this.card = first;
    this.rehearsal = new Rehearsal(visit.session(), rehearses);
    visit.session().numberValues(() -> attempt);
    visit.session().beginFlow();
  }

  FirstVisit visit() {
    return visit;
  }

  CardFinder finder() {
    return finder;
  }

  Rehearsal rehearsal() {
    return rehearsal;
  }

  /** The step that shows, or that showed last. */
  GuideCard card() {
    return card;
  }

  /** Looks again after something else than this walker has changed the page. */
  boolean look() {
    Optional<GuideCard> seen = finder.after(card);
    seen.ifPresent(shown -> card = shown);
    filled = false;
    return seen.isPresent();
  }

  /** Gives the step what it needs to be completed. Nothing that is there already is changed. */
  void fill() {
    rehearsal.begin(false);
    rehearsal.release();
    if (filled) {
      return;
    }
    if (!card.fields().isEmpty()) {
      card.lead().ifPresent(lead -> visit.session().perform(Step.of(Verb.FILL_FORM), lead.key()));
      look();
    }
    List<GuideCard.Entry> missed =
        card.fields().stream()
            .filter(field -> !field.ticks() && field.value().isEmpty() && field.refused())
            .toList();
    missed.forEach(field -> visit.session().perform(Step.of(Verb.FILL), field.key()));
    boolean ticked = (card.saysItIsLast() || card.has(CardButton.Role.FINISH)) && optOut();
    if (ticked || !missed.isEmpty()) {
      look();
    }
    filled = true;
  }

  /**
   * Ticks "Don't show this again", and gives whether there was any. A guide that offers it may well
   * come back without.
   */
  boolean optOut() {
    List<GuideCard.Entry> boxes =
        card.entries().stream()
            .filter(entry -> entry.optsOut() && entry.value().isEmpty())
            .toList();
    boxes.forEach(entry -> visit.session().perform(Step.of(Verb.TYPE, true), entry.key()));
    return !boxes.isEmpty();
  }

  Advance forward() {
    return forward(this::click);
  }

  /**
   * Completes the step.
   *
   * @param press uses a button, and says what came of it
   */
  Advance forward(Function<CardButton, Advance> press) {
    completing = true;
    try {
      return complete(press);
    } finally {
      completing = false;
    }
  }

  private Advance complete(Function<CardButton, Advance> press) {
    GuideCard start = card;
    fill();
    if (!card.isSameStepAs(start) && !card.title().equals(start.title())) {
      return Advance.MOVED;
    }
    Advance move = pressLead(press);
    List<CardButton> choices =
        card.all(CardButton.Role.OTHER).stream()
            .filter(choice -> card.lead().filter(lead -> lead.key() == choice.key()).isEmpty())
            .filter(choice -> !choice.label().isEmpty() && !StringUtils.isNumeric(choice.label()))
            .toList();
    for (CardButton choice : choices.subList(0, Math.min(MOST_CHOICES, choices.size()))) {
      if (!move.is(Advance.Kind.STAYED) && !move.detail().equals(NEEDS_VALUES)) {
        return move;
      }
      Advance chosen = click(choice);
      boolean answers =
          chosen.ends() || (chosen.is(Advance.Kind.MOVED) && !card.title().equals(start.title()));
      move = answers ? chosen : pressLead(press);
    }
    return move.is(Advance.Kind.STAYED) && choices.size() > MOST_CHOICES
        ? Advance.undecided(NEEDS_VALUES)
        : move;
  }

  private Advance pressLead(Function<CardButton, Advance> press) {
    boolean isLast = card.saysItIsLast() || card.progress().isEmpty();
    Optional<CardButton> lead =
        card.lead().or(() -> card.exits().stream().filter(exit -> isLast).findFirst());
    if (lead.isEmpty()) {
      return Advance.stayed("it has no control that leads on");
    }
    if (!lead.get().enabled()) {
      return card.fields().isEmpty()
          ? Advance.stayed(lead.get().spoken() + " is disabled")
          : Advance.undecided(NEEDS_VALUES);
    }
    return press.apply(lead.get());
  }

  Advance click(CardButton button) {
    return act(dismisses(button), button.spoken(), () -> visit.click(button.key()));
  }

  boolean dismisses(CardButton button) {
    return switch (button.role()) {
      case FINISH, LEAVE, LATER -> true;
      case NEXT, OTHER -> card.saysItIsLast() && card.lead().equals(Optional.of(button));
      case BACK -> false;
    };
  }

  Advance press(Key key, boolean dismisses) {
    return act(
        dismisses, key.label(), () -> visit.press(key) ? StepResult.DONE : StepResult.FORBIDDEN);
  }

  /**
   * Does something, and finds out where that has led.
   *
   * @param what the subject of "does nothing"
   */
  Advance act(boolean dismisses, String what, Supplier<StepResult> action) {
    GuideCard before = card;
    int dialogs = visit.session().dialogs().size();
    rehearsal.begin(dismisses);
    StepResult click = action.get();
    if (click == StepResult.FORBIDDEN) {
      return Advance.undecided("uiqa keeps away from " + what);
    }
    if (click == StepResult.COVERED) {
      return Advance.stayed(what + " is covered or off screen");
    }
    boolean shows = look();
    if (shows && dismisses && card.isSameStepAs(before) && rehearsal.withheld()) {
      return Advance.WITHHELD;
    }
    // A step may make way for a spinner until its write is answered.
    boolean mayGoOn = !dismisses && !(before.floats() && before.progress().isEmpty());
    if ((shows || mayGoOn) && rehearsal.release()) {
      shows = look();
    }
    if (!shows) {
      return Advance.ENDED;
    }
    return card.isSameStepAs(before)
        ? whyItStayed(before, what, visit.session().dialogs().size() > dialogs)
        : Advance.MOVED;
  }

  private Advance whyItStayed(GuideCard before, String what, boolean asked) {
    Optional<String> objection = rehearsal.objection();
    if (objection.isPresent()) {
      return Advance.undecided(objection.get());
    }
    if (asked) {
      return Advance.undecided("The step answers with a dialog of the browser");
    }
    boolean complains =
        !before.texts().containsAll(card.texts())
            || (completing && card.fields().stream().anyMatch(GuideCard.Entry::refused));
    boolean mayBeOurs = completing && !card.fields().isEmpty() && complains && !rehearsal.failed();
    return mayBeOurs || rehearsal.turnedDown()
        ? Advance.undecided(NEEDS_VALUES)
        : Advance.stayed(what + (complains ? " only brings up a message" : " does nothing"));
  }
}
