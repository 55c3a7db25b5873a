package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.experiment.FormFilling;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;

/** A visitor inside a guide, who goes on, goes back or leaves. */
final class Walker {
  private static final int MOST_CHOICES = 4;
  private static final String NEEDS_VALUES =
      "The step did not accept what uiqa entered. Give it valid values in values";

  private final Guest guest;
  private final Lookout lookout;
  private final Writes writes;
  private final int attempt;
  private Card card;
  private boolean completing;

  /**
   * @param attempt sets this walk's unique values apart from those of the others
   */
  Walker(Guest guest, Lookout lookout, Card first, boolean rehearses, int attempt) {
    this.guest = guest;
    this.lookout = lookout;
    this.card = first;
    this.writes = new Writes(guest.tab(), rehearses);
    this.attempt = attempt;
  }

  Guest guest() {
    return guest;
  }

  Lookout lookout() {
    return lookout;
  }

  Writes writes() {
    return writes;
  }

  /** The step that shows, or that showed last. */
  Card card() {
    return card;
  }

  /** Looks again after something else than this walker has changed the page. */
  boolean look() {
    Optional<Card> seen = lookout.after(card);
    seen.ifPresent(shown -> card = shown);
    return seen.isPresent();
  }

  /** Gives the step what it needs to be completed. Nothing that is there already is changed. */
  void fill() {
    FormFilling filling = new FormFilling(guest.context().settings());
    writes.begin(false);
    writes.release();
    if (!card.fields().isEmpty()) {
      card.lead().ifPresent(lead -> filling.fillFor(guest.tab(), lead.key(), attempt));
      look();
      List<Card.Entry> missed =
          card.fields().stream()
              .filter(field -> !field.ticks() && field.value().isEmpty() && field.refused())
              .toList();
      missed.forEach(field -> filling.enter(guest.tab(), field.key(), attempt));
      guest.name(card.key()).ifPresent(form -> guest.did(Verb.FILL, form.selector(), card.title()));
    }
    card.entries().stream()
        .filter(
            entry ->
                entry.optsOut()
                    && entry.value().isEmpty()
                    && (card.saysItIsLast() || card.has(Button.Role.FINISH)))
        .forEach(entry -> filling.type(guest.tab(), entry.key(), "true"));
    if (!card.entries().isEmpty()) {
      look();
    }
  }

  /** Ticks "Don't show this again". A guide that offers it may well come back without. */
  void optOut() {
    FormFilling filling = new FormFilling(guest.context().settings());
    card.entries().stream()
        .filter(Card.Entry::optsOut)
        .forEach(entry -> filling.type(guest.tab(), entry.key(), "true"));
  }

  Advance forward() {
    return forward(this::click);
  }

  /**
   * Completes the step.
   *
   * @param press uses a button, and says what came of it
   */
  Advance forward(Function<Button, Advance> press) {
    completing = true;
    try {
      return complete(press);
    } finally {
      completing = false;
    }
  }

  private Advance complete(Function<Button, Advance> press) {
    Card start = card;
    fill();
    if (!card.isSameStepAs(start) && !card.title().equals(start.title())) {
      return Advance.MOVED;
    }
    Advance move = pressLead(press);
    List<Button> choices =
        card.all(Button.Role.OTHER).stream()
            .filter(choice -> card.lead().filter(lead -> lead.key() == choice.key()).isEmpty())
            .filter(choice -> !choice.label().isEmpty() && !StringUtils.isNumeric(choice.label()))
            .toList();
    for (Button choice : choices.subList(0, Math.min(MOST_CHOICES, choices.size()))) {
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

  private Advance pressLead(Function<Button, Advance> press) {
    boolean isLast = card.saysItIsLast() || card.progress().isEmpty();
    Optional<Button> lead =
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

  Advance click(Button button) {
    return act(dismisses(button), button.spoken(), () -> guest.click(button.key()));
  }

  boolean dismisses(Button button) {
    return switch (button.role()) {
      case FINISH, LEAVE, LATER -> true;
      case NEXT, OTHER -> card.saysItIsLast() && card.lead().equals(Optional.of(button));
      case BACK -> false;
    };
  }

  Advance press(Key key, boolean dismisses) {
    return act(
        dismisses,
        key.label(),
        () -> {
          guest.did(Verb.PRESS, "", key.label());
          return guest.tab().press(key) ? StepResult.DONE : StepResult.FORBIDDEN;
        });
  }

  /**
   * Does something, and finds out where that has led.
   *
   * @param what the subject of "does nothing"
   */
  Advance act(boolean dismisses, String what, Supplier<StepResult> action) {
    Card before = card;
    int dialogs = guest.tab().dialogs().size();
    writes.begin(dismisses);
    StepResult click = action.get();
    if (click == StepResult.FORBIDDEN) {
      return Advance.undecided("uiqa keeps away from " + what);
    }
    if (click == StepResult.COVERED) {
      return Advance.stayed(what + " is covered or off screen");
    }
    boolean shows = look();
    if (shows && dismisses && card.isSameStepAs(before) && writes.withheld()) {
      return Advance.WITHHELD;
    }
    // A step may make way for a spinner until its write is answered.
    boolean mayGoOn = !dismisses && !(before.floats() && before.progress().isEmpty());
    if ((shows || mayGoOn) && writes.release()) {
      shows = look();
    }
    if (!shows) {
      return Advance.ENDED;
    }
    return card.isSameStepAs(before)
        ? whyItStayed(before, what, guest.tab().dialogs().size() > dialogs)
        : Advance.MOVED;
  }

  private Advance whyItStayed(Card before, String what, boolean asked) {
    Optional<String> objection = writes.objection();
    if (objection.isPresent()) {
      return Advance.undecided(objection.get());
    }
    if (asked) {
      return Advance.undecided("The step answers with a dialog of the browser");
    }
    boolean complains =
        !before.texts().containsAll(card.texts())
            || (completing && card.fields().stream().anyMatch(Card.Entry::refused));
    boolean mayBeOurs = completing && !card.fields().isEmpty() && complains && !writes.failed();
    return mayBeOurs || writes.turnedDown()
        ? Advance.undecided(NEEDS_VALUES)
        : Advance.stayed(what + (complains ? " only brings up a message" : " does nothing"));
  }
}
