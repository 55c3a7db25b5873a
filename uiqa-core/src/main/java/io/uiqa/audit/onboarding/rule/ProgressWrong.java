package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.Completed;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.WentBack;
import io.uiqa.audit.onboarding.evidence.GuideStep;
import io.uiqa.audit.onboarding.evidence.ProgressDisplay;
import io.uiqa.audit.onboarding.evidence.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A guide miscounts its steps. */
final class ProgressWrong extends OnboardingRule {

  ProgressWrong() {
    super(
        "progress-wrong",
        Severity.MINOR,
        "The progress display does not follow the step.",
        "Draw the progress display from the number of the step that is shown.");
    on(Completed.class, this::onTheWay);
    on(WentBack.class, this::onReturn);
  }

  private Stream<OnboardingFault> onTheWay(Completed walk) {
    Guide guide = walk.guide();
    return firstSlip(
            guide.stops().stream().map(stop -> stop.card().progress()).toList(), guide.end().ends())
        .stream()
        .map(
            slip -> {
              GuideStep stop = guide.stops().get(slip.step);
              return fault(
                  guide.cause(),
                  "On %s, the progress display %s."
                      .formatted(guide.within(stop.card(), slip.step), slip.complaint),
                  stop.screenshot());
            });
  }

  /** A row of marks may go on showing how far the user has ever come. */
  private Stream<OnboardingFault> onReturn(WentBack back) {
    return back.now().progress().stream()
        .filter(shown -> shown.kind() == ProgressDisplay.Kind.COUNT)
        .filter(
            shown ->
                back.filled().progress().stream()
                    .anyMatch(before -> before.kind() == shown.kind() && before.at() != shown.at()))
        .map(
            shown ->
                fault(
                    back.guide().cause(),
                    "After going back to %s, the progress display shows %s."
                        .formatted(back.guide().within(back.filled(), back.index()), shown),
                    Spot.now(shown.key())));
  }

  /**
   * A display that is wrong on a step.
   *
   * @param complaint such as "still shows 1 of 3"
   */
  record Slip(int step, ProgressDisplay shown, String complaint) {}

  /**
   * @param steps the displays of each step
   * @param whole whether the last of them ended the guide
   */
  static Optional<Slip> firstSlip(List<List<ProgressDisplay>> steps, boolean whole) {
    return Arrays.stream(ProgressDisplay.Kind.values())
        .flatMap(kind -> slipOf(kind, steps, whole).stream())
        .min(Comparator.comparing(Slip::step));
  }

  private static Optional<Slip> slipOf(
      ProgressDisplay.Kind kind, List<List<ProgressDisplay>> steps, boolean whole) {
    List<ProgressDisplay> shown = new ArrayList<>();
    List<Integer> at = new ArrayList<>();
    for (int step = 0; step < steps.size(); step++) {
      for (ProgressDisplay progress : steps.get(step)) {
        if (progress.kind() == kind) {
          shown.add(progress);
          at.add(step);
        }
      }
    }
    return IntStream.range(0, shown.size())
        .boxed()
        .flatMap(
            i ->
                complaintAbout(shown, i, whole)
                    .map(text -> new Slip(at.get(i), shown.get(i), text))
                    .stream())
        .findFirst();
  }

  private static Optional<String> complaintAbout(
      List<ProgressDisplay> shown, int index, boolean whole) {
    ProgressDisplay now = shown.get(index);
    ProgressDisplay before = shown.get(Math.max(0, index - 1));
    boolean neverMoves = whole && shown.stream().allMatch(one -> one.at() == now.at());
    // Where there are more steps than it counts, some share a number.
    boolean countsEach =
        whole
            && now.kind() != ProgressDisplay.Kind.BAR
            && shown.stream().allMatch(one -> one.of() == shown.size());
    boolean sameScale = index > 0 && before.of() == now.of();
    if (sameScale && now.at() < before.at()) {
      return Optional.of("goes back from " + before + " to " + now);
    }
    if (sameScale && now.at() == before.at() && (neverMoves || countsEach)) {
      return Optional.of("still shows " + now);
    }
    boolean miscounts =
        countsEach && now.kind() == ProgressDisplay.Kind.COUNT && now.at() != index + 1;
    return now.at() > now.of() || miscounts ? Optional.of("shows " + now) : Optional.empty();
  }
}
