package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Scene;
import io.uiqa.audit.onboarding.visit.Testimony;
import io.uiqa.model.page.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Walks a guide from its start to its end, and judges each step on the way. */
final class Completing {
  private final Guest guest;
  private final Walk walk;
  private final Walker walker;
  private final Targets targets = new Targets();
  private final List<Stop> stops = new ArrayList<>();

  private Completing(Guest guest, Walk walk) {
    this.guest = guest;
    this.walk = walk;
    this.walker = walk.walker();
  }

  /** Gives the guide, unless the page shows none. */
  static Optional<Guide> run(
      Guest guest, Parts parts, int mostSteps, boolean rehearses, int attempt) {
    guest.tab().runFirst(Targets.RECORDER);
    guest.open();
    return Walk.begin(guest, parts, rehearses, attempt)
        .flatMap(walk -> new Completing(guest, walk).complete(mostSteps));
  }

  private Optional<Guide> complete(int mostSteps) {
    Card first = walker.card();
    Advance move;
    int asked;
    do {
      Card card = walker.card();
      Pointing pointing = targets.look(guest, card, stops.size());
      Scene scene = guest.scene(card.key());
      Optional<Element> unnamed = card.unnamedButton().flatMap(button -> guest.name(button.key()));
      asked = guest.testimony().asked().size();
      move = onward(pointing);
      stops.add(new Stop(card, scene, unnamed, pointing, !walker.writes().asked().isEmpty()));
    } while (move.is(Advance.Kind.MOVED) && stops.size() < mostSteps);
    if (first.likelihood() == Card.Likelihood.PERHAPS && stops.size() < 2) {
      return Optional.empty();
    }
    Guide guide = new Guide(guest.visitor(), List.copyOf(stops), move);
    guest.notes().add(guide.storyboard());
    guest.notes().checked("The %s on %s".formatted(guide.noun(), guest.visitor().page().path()));
    judgeTargets(guide);
    judgeProgress(guide);
    judgeEnd(guide, guest.testimony().asked().stream().skip(asked).findFirst());
    return Optional.of(guide);
  }

  /** A step with no button of its own may wait for the user to try what it points at. */
  private Advance onward(Pointing pointing) {
    boolean waitsForUser =
        pointing.state() == Pointing.State.SHOWN
            && walker.card().lead().filter(Button::enabled).isEmpty()
            && !walker.card().saysItIsLast();
    if (!waitsForUser) {
      return walker.forward();
    }
    Advance move =
        pointing.key() == 0
            ? Advance.stayed("")
            : walker.act(false, "its target", () -> guest.click(pointing.key()));
    if (!move.is(Advance.Kind.STAYED)) {
      return move;
    }
    move = walker.forward();
    return move.is(Advance.Kind.STAYED)
        ? Advance.undecided("The step waits for the user to do something on the page")
        : move;
  }

  private void judgeTargets(Guide guide) {
    List<Targets.Miss> misses = targets.misses(stops.stream().map(Stop::pointing).toList());
    for (Targets.Miss miss : misses) {
      Stop stop = stops.get(miss.step());
      guest.report(
          Check.TOUR_TARGET_MISSING.fault(
              guide.cause() + " " + miss.step(),
              "%s points at %s, which %s."
                  .formatted(
                      guide.step(stop.card(), miss.step()),
                      miss.selector().isEmpty() ? "its target" : miss.selector(),
                      miss.state().complaint())),
          stop.scene());
    }
  }

  private void judgeProgress(Guide guide) {
    Progression.firstSlip(
            stops.stream().map(stop -> stop.card().progress()).toList(), guide.end().ends())
        .ifPresent(
            slip -> {
              Stop stop = stops.get(slip.step());
              guest.report(
                  Check.PROGRESS_WRONG.fault(
                      guide.cause(),
                      "On %s of the %s, the progress display %s."
                          .formatted(
                              stop.card().spoken(slip.step()), guide.noun(), slip.complaint())),
                  stop.scene());
            });
  }

  private void judgeEnd(Guide guide, Optional<Testimony.Asking> refused) {
    int index = stops.size() - 1;
    String step = guide.step(stops.get(index).card(), index);
    Advance end = guide.end();
    if (end.is(Advance.Kind.ENDED)) {
      if (walk.judgeAftermath(guide, "completed") && !walker.writes().withheld()) {
        walk.judgeReturn(guide, "completed");
      }
    } else if (end.is(Advance.Kind.MOVED)) {
      guest
          .notes()
          .cutShort(
              "The rest of the %s on %s".formatted(guide.noun(), guest.visitor().page().path()),
              "Past onboarding.maxSteps (" + stops.size() + ")");
    } else if (end.is(Advance.Kind.UNDECIDED)) {
      guest.notChecked("What follows " + StringUtils.uncapitalize(step), end.detail());
    } else if (end.is(Advance.Kind.STAYED)) {
      judgeStuck(guide, step, refused);
    }
  }

  private void judgeStuck(Guide guide, String step, Optional<Testimony.Asking> refused) {
    Scene scene = guest.scene(walker.card().key());
    String cause = guide.cause() + " " + (stops.size() - 1);
    String because = guide.end().detail();
    if (refused.isPresent()) {
      guest.report(
          Check.PERMISSION_DENIED_BREAKS.fault(
              cause,
              "%s cannot be completed once the user has refused the %s permission."
                  .formatted(step, refused.get().permission())),
          scene);
    } else if (Exit.take(walker).move().is(Advance.Kind.STAYED)) {
      guest.report(
          Check.DEAD_END.fault(
              cause, "%s can be neither completed nor left: %s.".formatted(step, because)),
          scene);
    } else {
      guest.notChecked(
          "What follows " + StringUtils.uncapitalize(step),
          "The step can be left, but not completed: " + because);
    }
  }
}
