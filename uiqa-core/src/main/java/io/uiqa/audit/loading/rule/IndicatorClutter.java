package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.model.appearance.Mark;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

final class IndicatorClutter extends LoadingRule {

  IndicatorClutter() {
    super(
        "indicator-clutter",
        Severity.INFO,
        "More than 5 spinners are on screen at once.",
        "Show one indicator for the whole area, or skeletons.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    Moment moment = loading.further().crowded().orElse(loading.answered().waiting());
    List<Mark> spinners =
        moment.onScreen(moment.seen().without(loading.answered().last().seen())).stream()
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
    return count > loading.limits().maxSpinners()
        ? Optional.of(
            flaw(
                    moment,
                    "%d spinners turn at once while %s is pending."
                        .formatted(count, loading.request()))
                .at(moment.nameOf(spinners)))
        : Optional.empty();
  }
}
