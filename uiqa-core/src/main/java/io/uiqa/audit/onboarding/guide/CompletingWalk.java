package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.evidence.Advance;
import io.uiqa.audit.onboarding.evidence.CardButton;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideCard;
import io.uiqa.audit.onboarding.evidence.GuideEvidence;
import io.uiqa.audit.onboarding.evidence.GuideStep;
import io.uiqa.audit.onboarding.evidence.LoadEvidence;
import io.uiqa.audit.onboarding.evidence.Screenshot;
import io.uiqa.audit.onboarding.evidence.TourTarget;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.model.finding.Film;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.step.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Walks a guide from its start to its end, and notes each step on the way. */
final class CompletingWalk {
  private static final PageScript RECORDER = PageScript.of(CompletingWalk.class, "lookups.js");

  /** Libraries also look for their own selectors before they make them. */
  private static final Pattern OWN_PART =
      Pattern.compile(
          "(?i)introjs|shepherd|driver|joyride|overlay|backdrop|tooltip|popover|highlight|spotlight|data-(intro|step|hint)");

  private final FirstVisit visit;
  private final GuideWalk walk;
  private final GuideWalker walker;
  private final List<TourTarget.Lookup> lookups = new ArrayList<>();
  private final List<GuideStep> stops = new ArrayList<>();

  private CompletingWalk(GuideWalk walk) {
    this.walk = walk;
    this.walker = walk.walker();
    this.visit = walker.visit();
  }

  /** Gives the guide, unless the page shows none. */
  static Optional<Guide> run(FirstVisit visit, GuideWalk.Manner manner, int mostSteps) {
    visit.session().runFirst(RECORDER);
    return GuideWalk.begin(visit, manner)
        .flatMap(walk -> new CompletingWalk(walk).complete(mostSteps));
  }

  private Optional<Guide> complete(int mostSteps) {
    GuideCard first = walker.card();
    Advance move;
    int asked;
    do {
      GuideCard card = walker.card();
      TourTarget target = card.floats() ? targetOf(card) : TourTarget.NOWHERE;
      Screenshot screenshot = visit.screenshot(card.key());
      Optional<Element> unnamed = card.unnamedButton().flatMap(button -> visit.name(button.key()));
      asked = visit.activity().asked().size();
      move = onward(target);
      stops.add(
          new GuideStep(card, screenshot, unnamed, target, !walker.rehearsal().asked().isEmpty()));
    } while (move.is(Advance.Kind.MOVED) && stops.size() < mostSteps);
    if (first.likelihood() == GuideCard.Likelihood.PERHAPS && stops.size() < 2) {
      return Optional.empty();
    }
    Guide guide = new Guide(visit.newcomer().page().template(), List.copyOf(stops), move);
    visit.film(
        "First visit",
        visit.newcomer().page().steps(),
        IntStream.range(0, stops.size())
            .mapToObj(
                at ->
                    new Film.Shot(
                        "Step " + (at + 1),
                        Film.UNTIMED,
                        stops.get(at).card().title(),
                        stops.get(at).screenshot().picture()))
            .toList());
    visit.checked("The " + guide.noun());
    visit.judge(
        new GuideEvidence.Completed(
            guide,
            List.copyOf(lookups),
            move.is(Advance.Kind.STAYED)
                ? Optional.of(standstill(guide, asked))
                : Optional.empty()));
    lookBeyond(guide);
    return Optional.of(guide);
  }

  private TourTarget targetOf(GuideCard card) {
    Stream.of(
            visit
                .session()
                .evaluate(
                    "window[Symbol.for('uiqa.lookups')]?.() ?? []", TourTarget.Lookup[].class))
        .filter(made -> !OWN_PART.matcher(made.selector()).find())
        .forEach(
            made ->
                lookups.add(
                    new TourTarget.Lookup(
                        made.selector(), made.site(), made.file(), stops.size())));
    return visit.call(
        "targetOfStep",
        TourTarget.class,
        card.key(),
        lookups.stream().map(TourTarget.Lookup::selector).distinct().toList());
  }

  /** A step with no button of its own may wait for the user to try what it points at. */
  private Advance onward(TourTarget target) {
    boolean waitsForUser =
        target.state() == TourTarget.State.SHOWN
            && walker.card().lead().filter(CardButton::enabled).isEmpty()
            && !walker.card().saysItIsLast();
    if (!waitsForUser) {
      return walker.forward();
    }
    Advance move =
        target.key() == 0
            ? Advance.stayed("")
            : walker.act(false, "its target", () -> visit.click(target.key()));
    if (!move.is(Advance.Kind.STAYED)) {
      return move;
    }
    move = walker.forward();
    return move.is(Advance.Kind.STAYED)
        ? Advance.undecided("The step waits for the user to do something on the page")
        : move;
  }

  /**
   * @param asked how many permissions the page had asked for before the last step
   */
  private GuideEvidence.Standstill standstill(Guide guide, int asked) {
    Optional<String> refused =
        visit.activity().asked().stream()
            .skip(asked)
            .map(LoadEvidence.Asking::permission)
            .findFirst();
    Screenshot screenshot = visit.screenshot(walker.card().key());
    boolean canBeLeft = refused.isEmpty() && !GuideExit.take(walker).move().is(Advance.Kind.STAYED);
    if (canBeLeft) {
      visit.notChecked(
          rest(guide), "The step can be left, but not completed: " + guide.end().detail());
    }
    return new GuideEvidence.Standstill(refused, canBeLeft, screenshot);
  }

  private void lookBeyond(Guide guide) {
    if (guide.end().is(Advance.Kind.ENDED)) {
      walk.lookBack(guide, "completed", true);
    } else if (guide.end().is(Advance.Kind.MOVED)) {
      visit
          .notes()
          .cutShort(
              "The rest of the %s on %s".formatted(guide.noun(), visit.newcomer().page().path()),
              "Past onboarding.maxSteps (" + stops.size() + ")");
    } else if (guide.end().is(Advance.Kind.UNDECIDED)) {
      visit.notChecked(rest(guide), guide.end().detail());
    }
  }

  private static String rest(Guide guide) {
    return "What follows " + StringUtils.uncapitalize(guide.lastStep());
  }
}
