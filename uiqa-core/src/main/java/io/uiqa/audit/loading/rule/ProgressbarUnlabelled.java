package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;

final class ProgressbarUnlabelled implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/progressbar-unlabelled",
          Severity.MINOR,
          "A progress bar has no name, or a value outside its own range.",
          "Name the bar with aria-label, and keep aria-valuenow between aria-valuemin and"
              + " aria-valuemax.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    Moment waiting = reading.answered().waiting();
    return reading.indicators().stream()
        .flatMap(
            mark ->
                Optional.ofNullable(mark.range())
                    .flatMap(ProgressbarUnlabelled::faultOf)
                    .map(
                        fault ->
                            Flaw.of(
                                    RULE,
                                    waiting,
                                    "The progress bar for %s %s."
                                        .formatted(Say.request(reading), fault))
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
