package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.evidence.Advance;
import io.uiqa.audit.onboarding.evidence.CardButton;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideCard;
import io.uiqa.audit.onboarding.evidence.GuideEvidence;
import io.uiqa.audit.onboarding.evidence.Screenshot;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Walks a guide by keyboard alone. */
final class KeyboardWalk {
  private static final int MOST_TABS = 20;

  private final Guide guide;
  private final GuideWalker walker;
  private final FirstVisit visit;

  KeyboardWalk(Guide guide, GuideWalk walk) {
    this.guide = guide;
    this.walker = walk.walker();
    this.visit = walker.visit();
  }

  void walk() {
    GuideCard first = walker.card();
    List<Step> focusDropped = List.of();
    Advance move = Advance.MOVED;
    int index = -1;
    while (move.is(Advance.Kind.MOVED) && ++index < guide.stops().size()) {
      int document = visit.session().document();
      move = walker.forward(this::use);
      if (focusDropped.isEmpty()
          && move.is(Advance.Kind.MOVED)
          && document == visit.session().document()
          && focused() == 0) {
        focusDropped = visit.session().steps();
      }
    }
    boolean barred =
        move.is(Advance.Kind.STAYED) && (index < guide.lastIndex() || guide.end().ends());
    visit.judge(
        new GuideEvidence.Typed(
            guide,
            first,
            focusDropped,
            barred ? Optional.of(barrier(index, move.detail())) : Optional.empty()));
  }

  private GuideEvidence.Barrier barrier(int index, String because) {
    GuideCard card = walker.card();
    Screenshot screenshot = visit.screenshot(card.key());
    boolean leaves =
        !walker.press(Key.ESCAPE, true).is(Advance.Kind.STAYED)
            || card.exits().stream().anyMatch(exit -> !use(exit).is(Advance.Kind.STAYED));
    return new GuideEvidence.Barrier(card, index, because, leaves, screenshot);
  }

  private Advance use(CardButton button) {
    boolean dismisses = walker.dismisses(button);
    Advance move = Advance.stayed("Tab does not reach " + button.spoken());
    if (reach(button)) {
      move = walker.press(Key.ENTER, dismisses);
      move = move.is(Advance.Kind.STAYED) ? walker.press(Key.SPACE, dismisses) : move;
      move =
          move.is(Advance.Kind.STAYED)
              ? Advance.stayed("neither Enter nor Space works on " + button.spoken())
              : move;
    }
    if (move.is(Advance.Kind.STAYED) && button.role() != CardButton.Role.LEAVE) {
      for (Key shortcut : List.of(Key.ARROW_RIGHT, Key.ENTER)) {
        Advance other =
            walker.card().focused() || focused() == 0 ? walker.press(shortcut, dismisses) : move;
        if (!other.is(Advance.Kind.STAYED) && (other.is(Advance.Kind.MOVED) || dismisses)) {
          return other;
        }
      }
    }
    return move;
  }

  private boolean reach(CardButton button) {
    Set<Integer> passed = new HashSet<>();
    for (int presses = 0; presses < MOST_TABS; presses++) {
      int at = focused();
      if (at == button.key()) {
        return true;
      }
      if (!button.tabbable() || (at != 0 && !passed.add(at))) {
        return false;
      }
      visit.press(Key.TAB);
    }
    // The focus is on its way through a long page, and nothing holds it.
    return visit.session().perform(Step.of(Verb.FOCUS), button.key()).isDone();
  }

  private int focused() {
    return visit.call("focusedKey", Integer.class);
  }
}
