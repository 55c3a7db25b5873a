package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.evidence.Advance;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideEvidence;
import io.uiqa.audit.onboarding.evidence.GuideStep;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.audit.onboarding.visit.Newcomer;
import io.uiqa.audit.onboarding.visit.Urgency;
import io.uiqa.audit.onboarding.visit.Visits;
import io.uiqa.config.Log;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Plans the walks through one guide. Only those that the server hears the end of use up the first
 * visit.
 */
public final class GuidePlan {
  private static final int MOST_OFFLINE_STEPS = 3;
  private static final int ATTEMPTS_PER_GUIDE = 50;

  private final Newcomer newcomer;
  private final GuideSelectors selectors;
  private final int mostSteps;
  private final int place;
  private final List<Planned<Boolean>> walks = new ArrayList<>();
  private int attempts;

  /**
   * @param place that of the guide among all of the app
   */
  public GuidePlan(Newcomer newcomer, GuideSelectors selectors, int mostSteps, int place) {
    this.newcomer = newcomer;
    this.selectors = selectors;
    this.mostSteps = mostSteps;
    this.place = place;
    this.attempts = place * ATTEMPTS_PER_GUIDE;
  }

  /**
   * Submits the first walk, from which the others follow. It gives whether there was a guide.
   *
   * @param others the same newcomer on other devices and in other languages
   */
  public Planned<Boolean> submit(Visits visits, List<Newcomer> others) {
    GuideWalk.Manner manner = manner(true);
    return visits.submit(
        newcomer,
        "The first walk",
        Experiment.Phase.WRITE,
        walk -> walk.ranked(Urgency.FIRST_WALK.rank(place)),
        visit -> {
          Optional<Guide> found = CompletingWalk.run(visit, manner, mostSteps);
          found.ifPresent(guide -> new Rehearsals(visit.sequel(), guide).submit(others));
          return found.isPresent();
        });
  }

  private GuideWalk.Manner manner(boolean rehearses) {
    return new GuideWalk.Manner(selectors, rehearses, attempts++);
  }

  /**
   * The further walks through a guide whose steps are known. One that gives true has found that
   * skipping is told to the server.
   */
  private final class Rehearsals {
    private final Visits visits;
    private final Guide guide;

    Rehearsals(Visits visits, Guide guide) {
      this.visits = visits;
      this.guide = guide;
    }

    /** Where the server remembers the progress, the early steps show only to the early walks. */
    void submit(List<Newcomer> others) {
      List<GuideStep> stops = guide.stops();
      visits
          .context()
          .log()
          .info(
              "onboarding: walking the %s on %s, %s"
                  .formatted(
                      guide.noun(), newcomer.page().path(), Log.count(stops.size(), "step")));
      int passable = guide.end().is(Advance.Kind.STAYED) ? guide.lastIndex() : stops.size();
      boolean leaves =
          visits.wants(
              GuideEvidence.Left.class, GuideEvidence.Ended.class, GuideEvidence.Returned.class);
      IntStream.range(0, leaves ? passable : 0)
          .forEach(
              index ->
                  from(
                      index,
                      "Leaving step " + (index + 1) + " of the ",
                      index == 0 ? Urgency.MAIN_WALK : Urgency.OTHER_WALK,
                      walk -> walk.leave(guide, index)));
      gather(
          GuideEvidence.Typed.class,
          0,
          "Using the keyboard in the ",
          Urgency.MAIN_WALK,
          walk -> new KeyboardWalk(guide, walk).walk());
      if (stops.size() > 1) {
        int middle = stops.size() / 2;
        gather(
            GuideEvidence.WentBack.class,
            0,
            "Going back in the ",
            Urgency.MAIN_WALK,
            walk -> new InterruptedWalk(guide, walk).goBack());
        gather(
            GuideEvidence.Reloaded.class,
            middle,
            "Resuming the ",
            Urgency.OTHER_WALK,
            walk -> new InterruptedWalk(guide, walk).goAway(middle));
      }
      IntStream.range(0, passable)
          .filter(index -> !stops.get(index).card().fields().isEmpty())
          .boxed()
          .sorted(Comparator.comparing(index -> !stops.get(index).writes()))
          .limit(stops.stream().anyMatch(GuideStep::writes) ? MOST_OFFLINE_STEPS : 1)
          .forEach(
              index ->
                  gather(
                      GuideEvidence.WentOffline.class,
                      index,
                      "Losing the network in the ",
                      Urgency.OTHER_WALK,
                      walk -> new InterruptedWalk(guide, walk).goOffline(index)));
      if (leaves || visits.wants(GuideEvidence.Completed.class)) {
        others.forEach(this::elsewhere);
        visits.afterwards(
            walks,
            "The last walks through the %s on %s".formatted(guide.noun(), newcomer.page().path()),
            this::finish);
      }
    }

    private void gather(
        Class<? extends GuideEvidence> kind,
        int index,
        String what,
        Urgency urgency,
        Consumer<GuideWalk> work) {
      if (visits.wants(kind)) {
        from(
            index,
            what,
            urgency,
            walk -> {
              work.accept(walk);
              return false;
            });
      }
    }

    private void from(int index, String what, Urgency urgency, Predicate<GuideWalk> work) {
      GuideWalk.Manner manner = manner(true);
      String subject = what + guide.noun();
      rehearse(
          newcomer,
          subject,
          urgency,
          visit -> GuideWalk.to(index, guide, visit, manner, subject).filter(work).isPresent());
    }

    /**
     * An app may well leave its tour out on a phone. One that shows it must let a finger close it.
     */
    private void elsewhere(Newcomer other) {
      GuideWalk.Manner manner = manner(true);
      rehearse(
          other,
          "The %s (%s)".formatted(guide.noun(), other.circumstances()),
          Urgency.OTHER_WALK,
          visit -> {
            Optional<Guide> there = CompletingWalk.run(visit, manner, mostSteps);
            if (there.isEmpty()) {
              visit.notChecked("The " + guide.noun(), "It does not show there");
            } else if (other.device() == Newcomer.Device.PHONE && there.get().stops().size() > 1) {
              GuideWalk.to(0, there.get(), visit, manner, "Leaving the " + guide.noun())
                  .ifPresent(walk -> walk.leave(there.get(), 0));
            }
            return false;
          });
    }

    /**
     * Walks whose steps the server saves would get in each other's way, so they take turns in their
     * order.
     */
    private void rehearse(
        Newcomer who, String subject, Urgency urgency, Function<FirstVisit, Boolean> work) {
      walks.add(
          visits.submit(
              who,
              subject,
              Experiment.Phase.WRITE,
              walk ->
                  guide.savesSteps()
                      ? walk.byItself().ranked(Urgency.MAIN_WALK.rank(place))
                      : walk.ranked(urgency.rank(place)),
              work));
    }

    /** Completes and skips the guide for real, where the rehearsals had to keep a write back. */
    private void finish(Visits last) {
      String subject = "Whether the %s stays away".formatted(guide.noun());
      UnaryOperator<Experiment<Boolean>> inTurn = walk -> walk.byItself().ranked(place);
      if (guide.end().ends() && guide.stops().get(guide.lastIndex()).writes()) {
        GuideWalk.Manner manner = manner(false);
        last.submit(
            newcomer,
            subject,
            Experiment.Phase.ONCE,
            inTurn,
            visit -> {
              if (CompletingWalk.run(visit, manner, mostSteps).isEmpty()) {
                visit.notChecked(subject, GuideWalk.NEEDS_NEW_USER);
              }
              return true;
            });
      }
      if (walks.stream().anyMatch(walk -> walk.result().orElse(false))) {
        GuideWalk.Manner manner = manner(false);
        String skipped = subject + " when it is skipped";
        last.submit(
            newcomer,
            skipped,
            Experiment.Phase.ONCE,
            inTurn,
            visit ->
                GuideWalk.to(0, guide, visit, manner, skipped)
                    .filter(walk -> walk.leave(guide, 0))
                    .isPresent());
      }
    }
  }
}
