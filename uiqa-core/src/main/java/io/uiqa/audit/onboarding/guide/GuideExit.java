package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.evidence.Advance;
import io.uiqa.audit.onboarding.evidence.CardButton;
import io.uiqa.audit.onboarding.evidence.GuideCard;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * A try to leave a guide.
 *
 * @param way what was used first, such as {@code "Skip"} or {@code Escape}
 * @param postponed whether that was a "Remind me later"
 */
record GuideExit(Advance move, String way, boolean postponed) {
  private static final int MOST_STEPS = 30;

  /** Uses every way out that there is. A "Skip" that skips one step is used on the next one too. */
  static GuideExit take(GuideWalker walker) {
    GuideExit first = fromStep(walker);
    GuideExit last = first;
    for (int step = 0; step < MOST_STEPS && last.move.is(Advance.Kind.MOVED); step++) {
      last = fromStep(walker);
    }
    // A later step with no way out has a walk of its own.
    Advance move =
        first.move.is(Advance.Kind.MOVED) && !last.move.ends() ? Advance.MOVED : last.move;
    return new GuideExit(move, first.way, first.postponed || last.postponed);
  }

  private static GuideExit fromStep(GuideWalker walker) {
    GuideCard card = walker.card();

    walker.optOut();
    List<Supplier<GuideExit>> ways = new ArrayList<>();
    for (CardButton exit : card.exits()) {
      ways.add(
          () ->
              new GuideExit(
                  confirmed(walker, walker.click(exit)),
                  exit.spoken(),
                  exit.role() == CardButton.Role.LATER));
    }
    if (card.floats() && !walker.visit().session().screen().touch()) {
      ways.add(
          () -> new GuideExit(confirmed(walker, walker.press(Key.ESCAPE, true)), "Escape", false));
    }
    if (card.floats()) {
      ways.add(() -> new GuideExit(clickBeside(walker), "a click beside it", false));
    }
    if (card.saysItIsLast()
        || card.lead().filter(lead -> lead.role() == CardButton.Role.FINISH).isPresent()) {
      ways.add(() -> new GuideExit(walker.forward(), "its last button", false));
    }
    GuideExit best = null;
    for (Supplier<GuideExit> way : ways) {
      GuideExit exit = way.get();
      if (exit.move.ends() || exit.move.is(Advance.Kind.MOVED)) {
        return exit;
      }
      if (best == null || exit.move.is(Advance.Kind.UNDECIDED)) {
        best = exit;
      }
    }
    boolean hasButton = !card.exits().isEmpty();
    return best != null && (hasButton || best.move.is(Advance.Kind.UNDECIDED))
        ? best
        : new GuideExit(Advance.stayed("it has no close or skip button"), "", false);
  }

  /** In some tours that click leads on, which is no way out. */
  private static Advance clickBeside(GuideWalker walker) {
    Advance move =
        walker.act(
            true,
            "a click beside it",
            () -> walker.visit().session().perform(Step.of(Verb.CLICK_BESIDE)));
    return move.is(Advance.Kind.MOVED) ? Advance.stayed("a click beside it leads on") : move;
  }

  /** Answers an "Are you sure?". */
  private static Advance confirmed(GuideWalker walker, Advance move) {
    if (!move.is(Advance.Kind.STAYED)) {
      return move;
    }
    return walker
        .finder()
        .question(walker.card())
        .map(
            question ->
                question.buttons().stream()
                    .max(
                        Comparator.comparing(
                                (CardButton button) -> button.answer() == CardButton.Answer.AGREE)
                            .thenComparing(CardButton::prominence))
                    .map(
                        yes ->
                            walker.act(true, yes.spoken(), () -> walker.visit().click(yes.key())))
                    .filter(answered -> !answered.is(Advance.Kind.STAYED))
                    .orElse(
                        Advance.undecided(
                            "Leaving brings up a question that uiqa could not answer")))
        .orElse(move);
  }
}
