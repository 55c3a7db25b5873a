package io.uiqa.audit.onboarding.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Judges the progress displays of a guide. */
final class Progression {
  private Progression() {}

  /**
   * A display that is wrong on a step.
   *
   * @param complaint such as "still shows 1 of 3"
   */
  record Slip(int step, Progress shown, String complaint) {}

  /**
   * @param steps the displays of each step
   * @param whole whether the last of them ended the guide
   */
  static Optional<Slip> firstSlip(List<List<Progress>> steps, boolean whole) {
    return Arrays.stream(Progress.Kind.values())
        .flatMap(kind -> slipOf(kind, steps, whole).stream())
        .min(Comparator.comparing(Slip::step));
  }

  private static Optional<Slip> slipOf(
      Progress.Kind kind, List<List<Progress>> steps, boolean whole) {
    List<Progress> shown = new ArrayList<>();
    List<Integer> at = new ArrayList<>();
    for (int step = 0; step < steps.size(); step++) {
      for (Progress progress : steps.get(step)) {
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

  private static Optional<String> complaintAbout(List<Progress> shown, int index, boolean whole) {
    Progress now = shown.get(index);
    Progress before = shown.get(Math.max(0, index - 1));
    boolean neverMoves = whole && shown.stream().allMatch(one -> one.at() == now.at());
    // Where there are more steps than it counts, some share a number.
    boolean countsEach =
        whole
            && now.kind() != Progress.Kind.BAR
            && shown.stream().allMatch(one -> one.of() == shown.size());
    boolean sameScale = index > 0 && before.of() == now.of();
    if (sameScale && now.at() < before.at()) {
      return Optional.of("goes back from " + before + " to " + now);
    }
    if (sameScale && now.at() == before.at() && (neverMoves || countsEach)) {
      return Optional.of("still shows " + now);
    }
    boolean miscounts = countsEach && now.kind() == Progress.Kind.COUNT && now.at() != index + 1;
    return now.at() > now.of() || miscounts ? Optional.of("shows " + now) : Optional.empty();
  }
}
