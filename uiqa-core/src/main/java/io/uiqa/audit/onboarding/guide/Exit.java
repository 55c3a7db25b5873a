package io.uiqa.audit.onboarding.guide;

import io.uiqa.browser.Key;
import io.uiqa.browser.Tab;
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
record Exit(Move move, String way, boolean postponed) {
  private static final int MOST_STEPS = 30;

  /** Uses every way out that there is. A "Skip" that skips one step is used on the next one too. */
  static Exit take(Walker walker) {
    Exit first = fromStep(walker);
    Exit last = first;
    for (int step = 0; step < MOST_STEPS && last.move.is(Move.Kind.MOVED); step++) {
      last = fromStep(walker);
    }
    // A later step with no way out has a walk of its own.
    Move move = first.move.is(Move.Kind.MOVED) && !last.move.ends() ? Move.MOVED : last.move;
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
      if (exit.move.ends() || exit.move.is(Move.Kind.MOVED)) {
        return exit;
      }
      if (best == null || exit.move.is(Move.Kind.UNDECIDED)) {
        best = exit;
      }
    }
    boolean hasButton = !card.exits().isEmpty();
    return best != null && (hasButton || best.move.is(Move.Kind.UNDECIDED))
        ? best
        : new Exit(Move.stayed("it has no close or skip button"), "", false);
  }

  /** In some tours that click leads on, which is no way out. */
  private static Move clickBeside(Walker walker) {
    Move move =
        walker.act(
            true,
            "a click beside it",
            () -> {
              walker.guest().tab().clickBeside();
              return Tab.Click.DONE;
            });
    return move.is(Move.Kind.MOVED) ? Move.stayed("a click beside it leads on") : move;
  }

  /** Answers an "Are you sure?". */
  private static Move confirmed(Walker walker, Move move) {
    if (!move.is(Move.Kind.STAYED)) {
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
                    .filter(answered -> !answered.is(Move.Kind.STAYED))
                    .orElse(
                        Move.undecided("Leaving brings up a question that uiqa could not answer")))
        .orElse(move);
  }
}
