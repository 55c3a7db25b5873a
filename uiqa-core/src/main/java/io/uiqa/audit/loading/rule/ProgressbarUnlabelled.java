package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.model.appearance.Mark;
import java.util.List;
import java.util.Optional;

final class ProgressbarUnlabelled extends LoadingRule {

  ProgressbarUnlabelled() {
    super(
        "progressbar-unlabelled",
        Severity.MINOR,
        "A progress bar has no name, or a value outside its own range.",
        "Name the bar with aria-label, and keep aria-valuenow between aria-valuemin and"
            + " aria-valuemax.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    Moment waiting = loading.answered().waiting();
    return loading.indicators().stream()
        .flatMap(
            mark ->
                Optional.ofNullable(mark.range())
                    .flatMap(ProgressbarUnlabelled::faultOf)
                    .map(
                        fault ->
                            flaw(
                                    waiting,
                                    "The progress bar for %s %s."
                                        .formatted(loading.request(), fault))
                                .blaming(waiting.nameOf(List.of(mark))))
                    .stream())
        .findFirst();
  }

  private static Optional<String> faultOf(Mark.Range range) {
    Double value = range.value();
    if (value != null
        && (range.min() >= range.max() || value < range.min() || value > range.max())) {
      return Optional.of("has a value that does not fit its minimum and maximum");
    }
    return range.named() ? Optional.empty() : Optional.of("has no name");
  }
}
