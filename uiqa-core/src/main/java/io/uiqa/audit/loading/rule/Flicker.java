package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.audit.shared.requests.RequestEffect;
import java.util.List;
import java.util.Optional;

/** Public, because the experiment asks it whether a second try is called for. */
public final class Flicker extends LoadingRule {

  Flicker() {
    super(
        "flicker",
        Severity.MINOR,
        "On a quick response, the indicator shows for less than 200 ms.",
        "Once the indicator is shown, keep it for a few hundred milliseconds, or let it fade"
            + " in.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    List<Recording> tries = loading.further().quick();
    if (tries.size() < 2 || !tries.stream().allMatch(recording -> shows(loading, recording))) {
      return Optional.empty();
    }
    Moment waiting = loading.answered().waiting();
    return Optional.of(
        flaw(
                waiting,
                "%s flashes for less than %s when %s is answered quickly."
                    .formatted(
                        indicator(waiting, loading.indicators()),
                        time(loading.limits().shortestShowing()),
                        loading.request()))
            .after(tries.get(0).last().steps())
            .blaming(waiting.nameOf(loading.indicators())));
  }

  public static boolean shows(RequestEffect loading, Recording quick) {
    return !loading.lingering(quick, quick.waiting()).isEmpty()
        && loading.lingering(quick, quick.last()).isEmpty();
  }
}
