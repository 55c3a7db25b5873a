package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Fault;
import io.uiqa.audit.onboarding.visit.Guest;

/** Leaves a guide at one of its steps. */
final class Skipping {
  private Skipping() {}

  /**
   * Gives whether the guide wanted to tell the server, so that only a real walk can say if it stays
   * away.
   */
  static boolean run(Guide guide, Walk walk, int index) {
    Walker walker = walk.walker();
    Guest guest = walker.guest();
    Card card = walker.card();
    Exit exit = Exit.take(walker);
    Advance move = exit.move();
    if (move.is(Advance.Kind.UNDECIDED)) {
      guest.notChecked("Leaving " + card.spoken(index) + " of the " + guide.noun(), move.detail());
    } else if (move.is(Advance.Kind.STAYED)) {
      Fault fault =
          Check.NOT_DISMISSABLE.fault(
              guide.cause(),
              "%s has no way out: %s.".formatted(guide.step(card, index), move.detail()));
      guest.report(guide.isTour() ? fault : fault.minor(), walker.card().key());
    }
    boolean withheld = move.ends() && walker.writes().withheld();
    String how = "left with " + exit.way();
    if (move.is(Advance.Kind.ENDED)
        && walk.judgeAftermath(guide, how)
        && !withheld
        && !exit.postponed()
        && index <= 1) {
      walk.judgeReturn(guide, how);
    }
    return withheld && !exit.postponed();
  }
}
