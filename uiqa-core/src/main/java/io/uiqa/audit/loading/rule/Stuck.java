package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Busy;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class Stuck extends LoadingRule {

  /** How many levels above an indicator the content that it stands for may begin. */
  private static final int NEAR = 4;

  /** More marks than this are a view of their own, which may have a spinner for another reason. */
  private static final int FEW = 6;

  Stuck() {
    super(
        "stuck",
        Severity.CRITICAL,
        "An indicator is still there 30 s after the response, be that a success or a failure.",
        "End the busy state on every path, as in a finally block, and show a message when the"
            + " request fails.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    Recording answered = loading.answered();
    List<Mark> stays = afterAnswer(loading);
    if (!stays.isEmpty()) {
      return Optional.of(
          stuck(
              loading,
              answered,
              stays,
              answered.succeeded()
                  ? "has succeeded"
                  : answered.status() == 0
                      ? "has failed"
                      : "has been answered with status " + answered.status()));
    }
    return loading
        .evidence()
        .failed()
        .filter(failed -> !afterFailure(loading, failed).isEmpty())
        .map(
            failed ->
                stuck(
                    loading,
                    failed,
                    afterFailure(loading, failed),
                    loading.messages(failed).isEmpty()
                        ? "has failed, and no message comes"
                        : "has failed"));
  }

  private LoadingFlaw stuck(
      Loading loading, Recording recording, List<Mark> marks, String outcome) {
    return flaw(
            recording.last(),
            "%s stays after %s %s."
                .formatted(indicator(recording.last(), marks), loading.request(), outcome))
        .blaming(recording.last().nameOf(marks));
  }

  /** Beside a message, only what still claims to be at work misleads. */
  static List<Mark> afterFailure(Loading loading, Recording failed) {
    boolean told = !loading.messages(failed).isEmpty();
    return loading.lingering(failed, failed.last()).stream()
        .filter(mark -> !told || Busy.insists(mark))
        .toList();
  }

  private static List<Mark> afterAnswer(Loading loading) {
    Recording recording = loading.answered();
    // The spinner at the end of a list stands for the next page, and one of a page that polls for a
    // job.
    if (loading.operation().action().is(Verb.SCROLL) || recording.stillAsking()) {
      return List.of();
    }
    Set<String> risen = recording.risen().stream().map(Mark::identity).collect(Collectors.toSet());
    Moment last = recording.last();
    return last.onScreen(last.seen().without(recording.before().seen())).stream()
        .filter(mark -> risen.contains(mark.identity()) && Busy.isUnmistakable(mark))
        .filter(
            mark ->
                (!loading.opensView() && (!loading.arrivals().isEmpty() || risen.size() < FEW))
                    || standsForTheAnswer(loading, mark))
        .toList();
  }

  /** Tells an indicator from a spinner that is part of a view, as in a style guide. */
  private static boolean standsForTheAnswer(Loading loading, Mark mark) {
    Recording recording = loading.answered();
    Appearance seen = recording.last().seen();
    if (loading.arrivals().isEmpty()) {
      return recording.status() >= 500
          || recording.last().onScreen(seen.marks()).stream().filter(Mark::isText).count() < 4;
    }
    List<Appearance.Node> near = seen.lineage(mark.key()).stream().limit(NEAR).toList();
    return loading.sureIndicators().isEmpty()
        && loading.isMissed(loading.arrivals(), recording.settled())
        && (near.stream()
                .anyMatch(
                    node ->
                        node.floats()
                            && node.area().overlap(seen.viewport()) > seen.viewport().size() / 2)
            || seen.around(loading.arrivals())
                .filter(
                    content ->
                        seen.lineage(content.key()).stream()
                            .limit(NEAR)
                            .anyMatch(
                                node ->
                                    near.contains(node)
                                        && (node.parent() != 0 || near.indexOf(node) == 1)))
                .isPresent());
  }
}
