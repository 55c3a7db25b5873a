package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.model.appearance.Mark;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class FakeProgress extends LoadingRule {

  FakeProgress() {
    super(
        "fake-progress",
        Severity.INFO,
        "A determinate bar jumps from 0 to 100.",
        "Report real progress, or leave out the value so that the bar is indeterminate.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    Recording recording = loading.answered();
    return recording.risen().stream()
        .filter(
            mark ->
                mark.range() != null
                    && sharesOf(recording.pending(), mark).equals(Set.of(0.0))
                    && sharesOf(recording.after(), mark).contains(1.0))
        .findFirst()
        .map(
            mark ->
                flaw(
                        recording.waiting(),
                        "The progress bar stays empty while %s is pending, and then jumps to its end."
                            .formatted(loading.request()))
                    .blaming(recording.waiting().nameOf(List.of(mark))));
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
