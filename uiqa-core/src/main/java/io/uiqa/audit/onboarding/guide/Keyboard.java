package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Fault;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Scene;
import io.uiqa.model.page.Key;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Walks a guide by keyboard alone, and judges what it tells a screen reader. */
final class Keyboard {
  private static final int MOST_TABS = 20;

  private final Guide guide;
  private final Walker walker;
  private final Guest guest;

  Keyboard(Guide guide, Walk walk) {
    this.guide = guide;
    this.walker = walk.walker();
    this.guest = walker.guest();
  }

  void walk() {
    Card first = walker.card();
    Scene start = guest.scene(first.key());
    List<Fault> slights = new ArrayList<>();
    if (first.modal() && !first.focused()) {
      slights.add(slight("focus", "The %s covers the page, but leaves the focus outside."));
    }
    Advance move = Advance.MOVED;
    int index = -1;
    while (move.is(Advance.Kind.MOVED) && ++index < guide.stops().size()) {
      int document = guest.tab().document();
      move = walker.forward(this::use);
      if (move.is(Advance.Kind.MOVED) && document == guest.tab().document() && focused() == 0) {
        slights.add(slight("focus", "The %s drops the focus when the next step comes up."));
      }
    }
    boolean mouseGetsFurther = index < guide.stops().size() - 1 || guide.end().ends();
    if (move.is(Advance.Kind.STAYED) && mouseGetsFurther) {
      // Mending the controls comes first, and the rest is part of that.
      judgeStuck(index, move.detail());
      return;
    }
    slights.stream().limit(1).forEach(fault -> guest.report(fault, start));
    judgeSemantics(first, start);
  }

  private void judgeStuck(int index, String because) {
    Card card = walker.card();
    Scene scene = guest.scene(card.key());
    String step = guide.step(card, index);
    boolean leaves =
        !walker.press(Key.ESCAPE, true).is(Advance.Kind.STAYED)
            || card.exits().stream().anyMatch(exit -> !use(exit).is(Advance.Kind.STAYED));
    Fault fault =
        Check.KEYBOARD.fault(
            guide.cause(),
            "%s %s by keyboard: %s."
                .formatted(
                    step,
                    leaves
                        ? "can be left, but not completed,"
                        : "can be neither completed nor left",
                    because));
    guest.report(leaves ? fault.minor() : fault, scene);
  }

  private void judgeSemantics(Card first, Scene start) {
    if (first.floats() && first.dialog() == Card.Dialog.NONE) {
      guest.report(slight("role", "The %s lies over the page, but has no dialog role."), start);
    } else if (first.dialog() == Card.Dialog.UNNAMED) {
      guest.report(slight("name", "The dialog of the %s has no accessible name."), start);
    }
    for (Stop stop : guide.stops()) {
      Optional<Button> unnamed = stop.card().unnamedButton();
      if (unnamed.isPresent()) {
        String what = unnamed.get().role() == Button.Role.LEAVE ? "close button" : "navigation";
        guest.report(
            slight("button", "The " + what + " of the %s has no accessible name."),
            stop.scene().about(stop.unnamed(), unnamed.get().area()));
        return;
      }
    }
  }

  /** The component is at fault, on whichever page it shows. */
  private Fault slight(String cause, String message) {
    return Check.KEYBOARD
        .fault(guide.first().kind() + " " + cause, message.formatted(guide.noun()))
        .minor();
  }

  private Advance use(Button button) {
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
    if (move.is(Advance.Kind.STAYED) && button.role() != Button.Role.LEAVE) {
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

  private boolean reach(Button button) {
    Set<Integer> passed = new HashSet<>();
    for (int presses = 0; presses < MOST_TABS; presses++) {
      int at = focused();
      if (at == button.key()) {
        return true;
      }
      if (!button.tabbable() || (at != 0 && !passed.add(at))) {
        return false;
      }
      guest.tab().press(Key.TAB);
    }
    // The focus is on its way through a long page, and nothing holds it.
    return guest.call("focusByScript", Boolean.class, button.key());
  }

  private int focused() {
    return guest.call("focusedKey", Integer.class);
  }
}
