package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.evidence.Advance;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideCard;
import io.uiqa.audit.onboarding.evidence.GuideEvidence;
import io.uiqa.audit.onboarding.evidence.PageCondition;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.config.Url;
import io.uiqa.model.map.Page;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What every walk through a guide needs: a way in, and a look at what the way out leaves. */
final class GuideWalk {
  static final String NEEDS_NEW_USER =
      "It no longer shows for a clean profile, so the server has recorded the visit. That needs a"
          + " new user";

  private final GuideWalker walker;
  private final FirstVisit visit;
  private final Url start;
  private final List<String> sessionNames;
  private final PageCondition atStart;

  /**
   * How a guide is walked.
   *
   * @param rehearses whether the write that ends it is kept back
   * @param attempt sets this walk's unique values apart from those of the others
   */
  record Manner(GuideSelectors selectors, boolean rehearses, int attempt) {}

  private GuideWalk(GuideWalker walker) {
    this.walker = walker;
    this.visit = walker.visit();
    Page page = visit.newcomer().page();
    Optional<Url> shown = visit.session().url();
    Url asked = page.steps().isEmpty() ? page.url() : shown.orElse(page.url());
    // A wizard with an address of its own is rightly there for whoever asks for it.
    this.start =
        walker.card().ownPage() && shown.equals(Optional.of(asked))
            ? visit.context().base()
            : asked;
    this.sessionNames = visit.list("sessionNames", String[].class);
    this.atStart = visit.condition();
  }

  /** Opens the page, and starts there if it shows what may be a guide. */
  static Optional<GuideWalk> begin(FirstVisit visit, Manner manner) {
    visit.open();
    CardFinder finder = new CardFinder(visit, manner.selectors);
    return finder
        .first()
        .map(
            first ->
                new GuideWalk(
                    new GuideWalker(visit, finder, first, manner.rehearses, manner.attempt)));
  }

  /** Opens the page, and goes on to a step. What keeps it from there is listed as not checked. */
  static Optional<GuideWalk> to(
      int index, Guide guide, FirstVisit visit, Manner manner, String subject) {
    Optional<GuideWalk> walk = begin(visit, manner);
    if (walk.isEmpty()) {
      visit.notChecked(subject, NEEDS_NEW_USER);
      return walk;
    }
    for (int at = walk.get().indexIn(guide); at != index; at++) {
      if (at > index || !walk.get().walker.forward().is(Advance.Kind.MOVED)) {
        visit.notChecked(
            subject, at > index ? NEEDS_NEW_USER : "The steps before it did not lead there again");
        return Optional.empty();
      }
    }
    return walk;
  }

  /** A server that remembers the progress lets a clean profile start half-way. */
  int indexIn(Guide guide) {
    return IntStream.range(0, guide.stops().size())
        .filter(index -> guide.stops().get(index).card().resembles(walker.card()))
        .findFirst()
        .orElse(0);
  }

  GuideWalker walker() {
    return walker;
  }

  Url start() {
    return start;
  }

  PageCondition atStart() {
    return atStart;
  }

  /** Whether a dialog that can be answered is what keeps clicks from the page. */
  boolean isBehindDialog(PageCondition now) {
    return now.blocked() && walker.finder().showsDialog();
  }

  /**
   * Leaves at the step that shows. Gives whether the guide wanted to tell the server, so that only
   * a real walk can say if it stays away.
   */
  boolean leave(Guide guide, int index) {
    GuideCard card = walker.card();
    GuideExit exit = GuideExit.take(walker);
    Advance move = exit.move();
    if (move.is(Advance.Kind.UNDECIDED)) {
      visit.notChecked("Leaving " + guide.within(card, index), move.detail());
    } else {
      visit.judge(new GuideEvidence.Left(guide, card, index, move, walker.card().key()));
    }
    boolean withheld = move.ends() && walker.rehearsal().withheld();
    if (move.is(Advance.Kind.ENDED)) {
      lookBack(guide, "left with " + exit.way(), !exit.postponed() && index <= 1);
    }
    return withheld && !exit.postponed();
  }

  /**
   * Looks at the page that a guide has left behind.
   *
   * @param how such as "completed"
   * @param returning whether to come back too, where the page is of use and no write was kept back
   */
  void lookBack(Guide guide, String how, boolean returning) {
    PageCondition now = visit.condition();
    GuideEvidence.Ended end =
        new GuideEvidence.Ended(
            guide, how, atStart, now, isBehindDialog(now), walker.rehearsal().withheld());
    visit.judge(end);
    if (returning
        && end.harm().isEmpty()
        && !end.withheld()
        && visit.sequel().wants(GuideEvidence.Returned.class)) {
      comeBack(guide, how);
    }
  }

  /** As the same user: at once, and then in a new session of the browser. */
  private void comeBack(Guide guide, String how) {
    Optional<String> objection = walker.rehearsal().objection();
    String when = "on the next load";
    int shown = stepOnReturn(guide);
    if (shown == 0 && endsSession()) {
      when = "in a new session of the browser";
      shown = stepOnReturn(guide);
    }
    if (shown != 0 && objection.isPresent()) {
      visit.notChecked("Whether the " + guide.noun() + " stays away", objection.get());
    } else {
      visit.judge(new GuideEvidence.Returned(guide, how, when, shown));
    }
  }

  /**
   * Gives whether there was anything to lose. What was there before the guide stays: that keeps the
   * user signed in.
   */
  private boolean endsSession() {
    List<String> added =
        visit.list("sessionNames", String[].class).stream()
            .filter(name -> !sessionNames.contains(name))
            .toList();
    return !added.isEmpty()
        && visit.session().perform(Step.of(Verb.END_SESSION, String.join("\n", added))).isDone();
  }

  private int stepOnReturn(Guide guide) {
    visit.revisit(start);
    return walker
        .finder()
        .first()
        .filter(card -> guide.stops().stream().anyMatch(stop -> stop.card().resembles(card)))
        .map(GuideCard::key)
        .orElse(0);
  }
}
