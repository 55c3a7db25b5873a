package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class FakeProgress implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/fake-progress",
          Severity.INFO,
          "A determinate bar jumps from 0 to 100.",
          "Report real progress, or leave out the value so that the bar is indeterminate.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    Take take = reading.answered();
    return Reading.risen(take).stream()
        .filter(
            mark ->
                mark.range() != null
                    && sharesOf(take.pending(), mark).equals(Set.of(0.0))
                    && sharesOf(take.after(), mark).contains(1.0))
        .findFirst()
        .map(
            mark ->
                Flaw.of(
                        RULE,
                        take.waiting(),
                        "The progress bar stays empty while %s is pending, and then jumps to its end."
                            .formatted(Say.request(reading)))
                    .blaming(take.waiting().nameOf(List.of(mark))));
  }

  private static Set<Double> sharesOf(List<Moment> moments, Mark bar) {
    return moments.stream()
        .flatMap(moment -> moment.seen().marks().stream())
        .filter(mark -> mark.key() == bar.key())
        .flatMap(mark -> Stream.ofNullable(mark.range()))
        .flatMap(
            range ->
                Stream.ofNullable(range.value())
                    .map(value -> (value - range.min()) / (range.max() - range.min())))
        .collect(Collectors.toSet());
  }
}
