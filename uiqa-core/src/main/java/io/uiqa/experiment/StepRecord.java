package io.uiqa.experiment;

import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The steps of a session since it opened its page, with the page's time between them. */
final class StepRecord {
  private final List<Step> steps = new ArrayList<>();
  private Duration told = Duration.ZERO;

  /**
   * @param now by the page's clock, here and below
   */
  void begin(List<Step> first, Duration now) {
    steps.clear();
    steps.addAll(first);
    told = now;
  }

  void add(Step step, Duration now) {
    passed(now).ifPresent(steps::add);
    told = now;
    steps.add(step);
  }

  /** Adds a resize in the place of one that came just before it. */
  void addSize(Step resize, Duration now) {
    add(resize, now);
    int before = steps.size() - 2;
    if (before >= 0 && steps.get(before).verb() == Verb.RESIZE) {
      steps.remove(before);
    }
  }

  List<Step> until(Duration now) {
    return Stream.concat(steps.stream(), passed(now).stream()).toList();
  }

  private Optional<Step> passed(Duration now) {
    return Optional.of(now.minus(told).toMillis())
        .filter(millis -> millis > 0)
        .map(millis -> Step.of(Verb.PAUSE, millis));
  }
}
