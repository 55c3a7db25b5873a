package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.Completed;
import io.uiqa.audit.onboarding.evidence.GuideStep;
import io.uiqa.audit.onboarding.evidence.TourTarget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A step of a tour cannot show its target. {@code lookups.js} says how that is told from a step
 * with none.
 */
final class TourTargetMissing extends OnboardingRule {

  TourTargetMissing() {
    super(
        "tour-target-missing",
        Severity.MAJOR,
        "A step points at something that is absent or off screen.",
        "Correct the step's selector, reveal its target first, or leave the step out where there is"
            + " no target.");
    on(Completed.class, this::ofSteps);
  }

  private Stream<OnboardingFault> ofSteps(Completed walk) {
    Guide guide = walk.guide();
    return new Search(guide.stops().stream().map(GuideStep::target).toList(), walk.lookups())
        .misses().stream()
            .map(
                miss -> {
                  GuideStep stop = guide.stops().get(miss.step);
                  return fault(
                      guide.cause() + " " + miss.step,
                      "%s points at %s, which %s."
                          .formatted(
                              guide.step(stop.card(), miss.step),
                              miss.target,
                              miss.state.complaint()),
                      stop.screenshot());
                });
  }

  private record Miss(int step, String target, TourTarget.State state) {}

  /** Tells for which of the steps the page's scripts have looked for an element in vain. */
  private record Search(List<TourTarget> steps, List<TourTarget.Lookup> lookups) {
    List<Miss> misses() {
      List<Miss> misses = new ArrayList<>();
      Set<String> blamed = new HashSet<>();
      for (int step = 0; step < steps.size(); step++) {
        TourTarget.State state = steps.get(step).state();
        if (state == TourTarget.State.NONE) {
          suspect(step, blamed).ifPresent(misses::add);
        } else if (state != TourTarget.State.SHOWN) {
          misses.add(new Miss(step, "its target", state));
        }
      }
      return misses;
    }

    private Optional<Miss> suspect(int step, Set<String> blamed) {
      for (int at = 0; at < lookups.size(); at++) {
        TourTarget.Lookup lookup = lookups.get(at);
        TourTarget.State state =
            steps.get(step).found().getOrDefault(lookup.selector(), TourTarget.State.SHOWN);
        boolean fails = state != TourTarget.State.SHOWN && stepOf(at) < 0;
        if (fails && seeksTarget(at) && isFor(step, at) && blamed.add(lookup.selector())) {
          return Optional.of(new Miss(step, lookup.selector(), state));
        }
      }
      return Optional.empty();
    }

    /** The step whose target a lookup has found, or -1. */
    private int stepOf(int at) {
      return IntStream.range(0, steps.size())
          .filter(
              step ->
                  steps.get(step).found().get(lookups.get(at).selector()) == TourTarget.State.SHOWN)
          .findFirst()
          .orElse(-1);
    }

    /**
     * It comes from code that has found other targets, or stands beside such a search in a list of
     * steps.
     */
    private boolean seeksTarget(int at) {
      TourTarget.Lookup lookup = lookups.get(at);
      long sought =
          lookups.stream()
              .filter(other -> other.site().equals(lookup.site()))
              .map(TourTarget.Lookup::selector)
              .distinct()
              .count();
      // Code that looks for more than the tour has steps serves other ends too.
      return sought <= steps.size() + 1
          && IntStream.range(0, lookups.size())
              .filter(other -> stepOf(other) >= 0)
              .anyMatch(
                  other -> {
                    TourTarget.Lookup known = lookups.get(other);
                    boolean beside =
                        Math.abs(other - at) == 1
                            && known.file().equals(lookup.file())
                            && known.step() == 0
                            && lookup.step() == 0;
                    return known.site().equals(lookup.site())
                        || (beside && steps.get(stepOf(other)).sure());
                  });
    }

    /** A tour looks for a target as its step comes up, or for all in their order at the start. */
    private boolean isFor(int step, int at) {
      TourTarget.Lookup lookup = lookups.get(at);
      if (lookup.step() != 0) {
        return lookup.step() == step;
      }
      List<Integer> early =
          IntStream.range(0, lookups.size())
              .filter(
                  other ->
                      lookups.get(other).step() == 0
                          && lookups.get(other).file().equals(lookup.file())
                          && stepOf(other) >= 0)
              .boxed()
              .toList();
      boolean ahead = early.stream().anyMatch(other -> stepOf(other) > 0);
      return ahead
          ? early.stream()
              .filter(
                  other ->
                      Math.abs(other - at) == 1 || lookups.get(other).site().equals(lookup.site()))
              .allMatch(other -> (other < at) == (stepOf(other) < step))
          : step == 0;
    }
  }
}
