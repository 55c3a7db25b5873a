package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.evidence.Advance;
import io.uiqa.audit.onboarding.evidence.CardButton;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideCard;
import io.uiqa.audit.onboarding.evidence.GuideEvidence;
import io.uiqa.audit.onboarding.evidence.PageCondition;
import io.uiqa.audit.onboarding.evidence.Screenshot;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.config.Url;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;

/** Goes back, goes away and loses the network in the middle of a guide. */
final class InterruptedWalk {
  private final Guide guide;
  private final GuideWalk walk;
  private final GuideWalker walker;
  private final FirstVisit visit;

  InterruptedWalk(Guide guide, GuideWalk walk) {
    this.guide = guide;
    this.walk = walk;
    this.walker = walk.walker();
    this.visit = walker.visit();
  }

  /** From each step on to the next, back again, and on. */
  void goBack() {
    for (int index = walk.indexIn(guide); index < guide.stops().size() - 1; index++) {
      walker.fill();
      GuideCard filled = walker.card();
      Optional<Url> address = visit.session().url();
      if (!walker.forward().is(Advance.Kind.MOVED)) {
        return;
      }
      Optional<Advance> back = back(address);
      if (back.isPresent() && back.get().is(Advance.Kind.MOVED)) {
        if (!walker.card().resembles(filled)) {
          visit.notChecked("Going back to " + filled.spoken(index), "It leads to another step");
          return;
        }
        visit.judge(new GuideEvidence.WentBack(guide, index, filled, walker.card()));
        if (!walker.forward().is(Advance.Kind.MOVED)) {
          return;
        }
      } else if (back.isPresent() && back.get().ends()) {
        return;
      }
    }
  }

  /** By the guide's own button, or else by the browser's where the step has an address. */
  private Optional<Advance> back(Optional<Url> address) {
    return walker.card().all(CardButton.Role.BACK).stream()
        .filter(CardButton::enabled)
        .findFirst()
        .map(walker::click)
        .or(
            () ->
                address.equals(visit.session().url())
                    ? Optional.empty()
                    : Optional.of(
                        walker.act(false, "the browser's back button", this::backInHistory)));
  }

  private StepResult backInHistory() {
    return visit.session().perform(Step.of(Verb.BACK)).isDone()
        ? StepResult.DONE
        : StepResult.COVERED;
  }

  /** Reloads, and goes on from whatever step then shows until something is amiss. */
  void goAway(int index) {
    GuideCard left = walker.card();
    visit.revisit(visit.session().url().orElse(walk.start()));
    boolean resumes = walker.look();
    PageCondition now = visit.condition();
    Advance move = Advance.MOVED;
    for (int step = 0;
        resumes
            && step <= guide.stops().size()
            && move.is(Advance.Kind.MOVED)
            && !now.hasGarbageSince(walk.atStart());
        step++) {
      move = walker.forward();
      now = move.is(Advance.Kind.MOVED) ? visit.condition() : now;
    }
    visit.judge(
        new GuideEvidence.Reloaded(
            guide,
            index,
            left,
            walk.atStart(),
            now,
            !resumes && walk.isBehindDialog(now),
            resumes ? Optional.of(move) : Optional.empty(),
            walk.indexIn(guide)));
  }

  /** Completes a step with no network, and then with it again. */
  void goOffline(int index) {
    Rehearsal rehearsal = walker.rehearsal();
    walker.fill();
    GuideCard filled = walker.card();
    rehearsal.connect(false);
    Advance move = walker.forward();
    List<Request> failed = rehearsal.asked();
    if (rehearsal.navigated()) {
      // The browser shows its own page, and keeps the form.
      return;
    }
    rehearsal.begin(true);
    rehearsal.connect(true);
    GuideCard now = walker.card();
    Optional<String> unsent =
        filled.fields().stream()
            .map(GuideCard.Entry::value)
            .filter(
                value ->
                    value.length() >= 3 && carry(failed, value) && !carry(rehearsal.asked(), value))
            .findFirst()
            .filter(value -> move.ends() || move.is(Advance.Kind.MOVED));
    Optional<Screenshot> screenshot = unsent.map(value -> visit.screenshot(0));
    visit.judge(
        new GuideEvidence.WentOffline(
            guide,
            index,
            filled,
            move,
            now,
            screenshot,
            unsent.filter(value -> turnsUpAgain(value, move)).isPresent()));
  }

  /** Whether a value is still stored or shown, or is sent with a later step. */
  private boolean turnsUpAgain(String value, Advance first) {
    Advance move = first;
    for (int step = 0; step <= guide.stops().size(); step++) {
      boolean stored =
          visit.session().siteData().entries().stream()
              .anyMatch(entry -> entry.value().text().contains(value));
      if (stored
          || carry(walker.rehearsal().asked(), value)
          || (!move.ends()
              && walker.card().fields().stream().anyMatch(field -> field.value().equals(value)))) {
        return true;
      }
      if (!move.is(Advance.Kind.MOVED)) {
        return !move.ends();
      }
      move = walker.forward();
    }
    return true;
  }

  private static boolean carry(List<Request> requests, String value) {
    return requests.stream()
        .map(Request::body)
        .anyMatch(
            body -> body.contains(value) || Url.decode(body.replace('+', ' ')).contains(value));
  }
}
