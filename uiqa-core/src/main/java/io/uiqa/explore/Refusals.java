package io.uiqa.explore;

import io.uiqa.experiment.TabPool;
import io.uiqa.model.safety.Safety;
import java.util.stream.Collectors;

/** What the safety guard has kept back, which is often why a sign-in or a journey fails. */
final class Refusals {
  private static final int MOST = 3;

  private Refusals() {}

  /** Sentences for an error that ends the run, each after a space. It takes the pool's list. */
  static String hint(TabPool tabs) {
    return tabs.takeRefusals().stream()
        .filter(refusal -> !refusal.reason().equals(Safety.ONLY_READING))
        .limit(MOST)
        .map(refusal -> " uiqa kept back %s (%s).".formatted(refusal.subject(), refusal.reason()))
        .collect(Collectors.joining());
  }
}
