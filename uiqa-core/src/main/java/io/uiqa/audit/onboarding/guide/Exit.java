package io.uiqa.audit.onboarding.guide;

import io.uiqa.driver.Tab;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.StepResult;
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
record Exit(Advance move, String way, boolean postponed) {
  private static final int MOST_STEPS = 30;

  /** Uses every way out that there is. A "Skip" that skips one step is used on the next one too. */
  static Exit take(Walker walker) {
    Exit first = fromStep(walker);
    Exit last = first;
    for (int step = 0; step < MOST_STEPS && last.move.is(Advance.Kind.MOVED); step++) {
      last = fromStep(walker);
    }
    // A later step with no way out has a walk of its own.
    Advance move =
        first.move.is(Advance.Kind.MOVED) && !last.move.ends() ? Advance.MOVED : last.move;
    return new Exit(move, first.way, first.postponed || last.postponed);
  }

  private static Exit fromStep(Walker walker) {
    Card card = walker.card();
    Tab tab = walker.guest().tab();
    walker.optOut();
    List<Supplier<Exit>> ways = new ArrayList<>();
    for (Button exit : card.exits()) {
      ways.add(
          () ->
              new Exit(
                  confirmed(walker, walker.click(exit)),
                  exit.spoken(),
                  exit.role() == Button.Role.LATER));
    }
    if (card.floats() && !tab.screen().touch()) {
      ways.add(() -> new Exit(confirmed(walker, walker.press(Key.ESCAPE, true)), "Escape", false));
    }
    if (card.floats()) {
      ways.add(() -> new Exit(clickBeside(walker), "a click beside it", false));
    }
    if (card.saysItIsLast()
        || card.lead().filter(lead -> lead.role() == Button.Role.FINISH).isPresent()) {
      ways.add(() -> new Exit(walker.forward(), "its last button", false));
    }
    Exit best = null;
    for (Supplier<Exit> way : ways) {
      Exit exit = way.get();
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
        : new Exit(Advance.stayed("it has no close or skip button"), "", false);
  }

  /** In some tours that click leads on, which is no way out. */
  private static Advance clickBeside(Walker walker) {
    Advance move =
        walker.act(
            true,
            "a click beside it",
            () -> {
              walker.guest().tab().clickBeside();
              return StepResult.DONE;
            });
    return move.is(Advance.Kind.MOVED) ? Advance.stayed("a click beside it leads on") : move;
  }

  /** Answers an "Are you sure?". */
  private static Advance confirmed(Walker walker, Advance move) {
    if (!move.is(Advance.Kind.STAYED)) {
      return move;
    }
    return walker
        .lookout()
        .question(walker.card())
        .map(
            question ->
                question.buttons().stream()
                    .max(
                        Comparator.comparing(
                                (Button button) -> button.answer() == Button.Answer.AGREE)
                            .thenComparing(Button::prominence))
                    .map(
                        yes ->
                            walker.act(true, yes.spoken(), () -> walker.guest().click(yes.key())))
                    .filter(answered -> !answered.is(Advance.Kind.STAYED))
                    .orElse(
                        Advance.undecided(
                            "Leaving brings up a question that uiqa could not answer")))
        .orElse(move);
  }
}
