package io.uiqa.audit.onboarding;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Errand;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.config.Values;
import java.time.Duration;
import java.util.Optional;

/** Times the first content of a page. A slow one is timed again alone, with an empty cache. */
final class FirstPaint {
  private FirstPaint() {}

  /** Gives the second try, if the page that the guest has just opened needs one. */
  static Optional<Errand<Boolean>> of(Guest guest, Duration limit) {
    boolean isSlow = guest.visitor().page().steps().isEmpty() && timeOf(guest) > limit.toMillis();
    return isSlow
        ? Optional.of(Errand.of(guest.visitor(), "The first paint", next -> confirm(next, limit)))
        : Optional.empty();
  }

  private static long timeOf(Guest guest) {
    return Math.max(guest.call("firstPaintTime", Long.class), guest.testimony().firstContent());
  }

  private static void confirm(Guest guest, Duration limit) {
    guest.tab().network().useCache(false);
    try {
      guest.open();
    } finally {
      guest.tab().network().useCache(true);
    }
    if (timeOf(guest) > limit.toMillis()) {
      guest.report(
          Check.SLOW_FIRST_PAINT.fault(
              guest.visitor().page().template(),
              "The page shows nothing for over %s.".formatted(Values.format(limit))),
          0);
    }
  }
}
