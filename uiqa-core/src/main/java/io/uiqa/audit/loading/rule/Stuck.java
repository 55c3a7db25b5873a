package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Busy;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class Stuck implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/stuck",
          Severity.CRITICAL,
          "An indicator is still there 30 s after the response, be that a success or a failure.",
          "End the busy state on every path, as in a finally block, and show a message when the"
              + " request fails.");

  /** How many levels above an indicator the content that it stands for may begin. */
  private static final int NEAR = 4;

  /** More marks than this are a view of their own, which may have a spinner for another reason. */
  private static final int FEW = 6;

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    Take answered = reading.answered();
    List<Mark> stays = afterAnswer(reading);
    if (!stays.isEmpty()) {
      return Optional.of(
          flaw(
              reading,
              answered,
              stays,
              answered.succeeded()
                  ? "has succeeded"
                  : "has been answered with status " + answered.aftermath().status()));
    }
    return reading
        .evidence()
        .failed()
        .filter(failed -> !afterFailure(reading, failed).isEmpty())
        .map(
            failed ->
                flaw(
                    reading,
                    failed,
                    afterFailure(reading, failed),
                    reading.messages(failed).isEmpty()
                        ? "has failed, and no message comes"
                        : "has failed"));
  }

  private static Flaw flaw(Reading reading, Take take, List<Mark> marks, String outcome) {
    return Flaw.of(
            RULE,
            take.last(),
            "%s stays after %s %s."
                .formatted(Say.indicator(take.last(), marks), Say.request(reading), outcome))
        .blaming(take.last().nameOf(marks));
  }

  /** Beside a message, only what still claims to be at work misleads. */
  static List<Mark> afterFailure(Reading reading, Take failed) {
    boolean told = !reading.messages(failed).isEmpty();
    return reading.lingering(failed, failed.last()).stream()
        .filter(mark -> !told || Busy.insists(mark))
        .toList();
  }

  private static List<Mark> afterAnswer(Reading reading) {
    Take take = reading.answered();
    // The spinner at the end of a list stands for the next page, and one of a page that polls for a
    // job.
    if (reading.operation().action().is(Verb.SCROLL) || take.aftermath().stillAsking()) {
      return List.of();
    }
    Set<String> risen =
        Reading.risen(take).stream().map(Mark::identity).collect(Collectors.toSet());
    Moment last = take.last();
    return last.onScreen(last.seen().without(take.before().seen())).stream()
        .filter(mark -> risen.contains(mark.identity()) && Busy.isUnmistakable(mark))
        .filter(
            mark ->
                (!reading.opensView() && (!reading.arrivals().isEmpty() || risen.size() < FEW))
                    || standsForTheAnswer(reading, mark))
        .toList();
  }

  /** Tells an indicator from a spinner that is part of a view, as in a style guide. */
  private static boolean standsForTheAnswer(Reading reading, Mark mark) {
    Take take = reading.answered();
    Appearance seen = take.last().seen();
    if (reading.arrivals().isEmpty()) {
      return take.aftermath().status() >= 500
          || take.last().onScreen(seen.marks()).stream().filter(Mark::isText).count() < 4;
    }
    List<Appearance.Node> near = seen.lineage(mark.key()).stream().limit(NEAR).toList();
    return reading.sureIndicators().isEmpty()
        && reading.isMissed(reading.arrivals(), take.settled())
        && (near.stream()
                .anyMatch(
                    node ->
                        node.floats()
                            && node.area().overlap(seen.viewport()) > seen.viewport().size() / 2)
            || seen.around(reading.arrivals())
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
