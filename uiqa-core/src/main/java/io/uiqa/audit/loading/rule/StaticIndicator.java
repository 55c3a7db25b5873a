package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Busy;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.model.appearance.Mark;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class StaticIndicator extends LoadingRule {

  StaticIndicator() {
    super(
        "static-indicator",
        Severity.INFO,
        "The indicator is bare text, or an animation that stops, so a slow page looks like a dead"
            + " one.",
        "Add something that keeps moving, such as a spinner.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    Recording recording = loading.answered();
    List<Mark> marks = loading.indicators();
    // A picture may be an animated one, and a bar has a rule of its own.
    if (marks.isEmpty()
        || recording.risen().stream().anyMatch(mark -> mark.is(Mark.Trait.SPINS))
        || marks.stream()
            .anyMatch(
                mark ->
                    mark.is(Mark.Trait.MOVES)
                        || mark.is(Mark.Trait.SETTLES)
                        || mark.is(Mark.Trait.PICTURE)
                        || mark.range() != null)) {
      return Optional.empty();
    }
    Set<Integer> keys = marks.stream().map(Mark::key).collect(Collectors.toSet());
    List<Mark> earlier =
        recording.pending().stream()
            .flatMap(moment -> moment.seen().marks().stream())
            .filter(mark -> keys.contains(mark.key()))
            .toList();
    boolean stopped =
        earlier.stream()
            .anyMatch(mark -> mark.is(Mark.Trait.SETTLES) && Busy.looks(mark) && !mark.isText());
    boolean bare =
        marks.stream().anyMatch(Busy::says)
            && marks.stream().noneMatch(mark -> !mark.isText() && Busy.looks(mark))
            && earlier.stream().filter(Busy::says).map(Mark::look).distinct().count() == 1;
    return stopped || bare
        ? Optional.of(
            flaw(
                    recording.waiting(),
                    "%s %s while %s is pending."
                        .formatted(
                            indicator(recording.waiting(), marks),
                            stopped ? "stops moving" : "is bare text that stands still",
                            loading.request()))
                .blaming(recording.waiting().nameOf(marks)))
        : Optional.empty();
  }
}
