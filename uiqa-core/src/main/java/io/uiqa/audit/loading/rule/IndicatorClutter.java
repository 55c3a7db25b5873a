package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

final class IndicatorClutter implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/indicator-clutter",
          Severity.INFO,
          "More than 5 spinners are on screen at once.",
          "Show one indicator for the whole area, or skeletons.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    Moment moment = reading.evidence().crowded().orElse(reading.answered().waiting());
    List<Mark> spinners =
        moment.onScreen(moment.seen().without(reading.answered().last().seen())).stream()
            .filter(mark -> mark.is(Mark.Trait.SPINS))
            .toList();
    // The rings of one spinner lie on top of each other.
    long count =
        IntStream.range(0, spinners.size())
            .filter(
                i ->
                    spinners.subList(0, i).stream()
                        .noneMatch(other -> other.area().overlap(spinners.get(i).area()) > 0))
            .count();
    return count > limits.maxSpinners()
        ? Optional.of(
            Flaw.of(
                    RULE,
                    moment,
                    "%d spinners turn at once while %s is pending."
                        .formatted(count, Say.request(reading)))
                .at(moment.nameOf(spinners)))
        : Optional.empty();
  }
}
