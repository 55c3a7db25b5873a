package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.LoadEvidence.FirstPaint;
import io.uiqa.audit.onboarding.evidence.Spot;
import io.uiqa.config.Values;
import java.util.stream.Stream;

/** A page keeps a newcomer waiting. */
final class SlowFirstPaint extends OnboardingRule {

  SlowFirstPaint() {
    super(
        "slow-first-paint",
        Severity.MINOR,
        "The first content shows after more than 3 s.",
        "Send some content with the HTML, and load the rest without blocking it.");
    on(FirstPaint.class, this::ofLoad);
  }

  /** Beside other tabs, a page may only have been kept waiting itself. */
  private Stream<OnboardingFault> ofLoad(FirstPaint paint) {
    return paint.alone() && paint.isLate()
        ? Stream.of(
            fault(
                paint.template(),
                "The page shows nothing for over %s.".formatted(Values.format(paint.limit())),
                Spot.now(0)))
        : Stream.empty();
  }
}
