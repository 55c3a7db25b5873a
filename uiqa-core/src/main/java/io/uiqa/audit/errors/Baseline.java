package io.uiqa.audit.errors;

import io.uiqa.action.Gesture;
import io.uiqa.action.Operation;
import io.uiqa.audit.errors.grade.Cue;
import io.uiqa.change.Appearance;
import io.uiqa.change.Area;
import io.uiqa.change.Mark;
import io.uiqa.change.Restlessness;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the answer to a request does to the page, read from a take with it and one without. */
final class Baseline {
  /** Less than this is a detail, such as a badge or the user's name, that nobody asked for. */
  private static final int TELLING_CHARACTERS = 40;

  private static final double TELLING_SHARE = 0.02;
  private static final int LONGEST_ASIDE = 200;

  private final Operation operation;
  private final Take answered;
  private final Take unanswered;
  private final Set<Integer> restless;
  private final List<Mark> arrivals;
  private final boolean onlyWrite;

  /**
   * @param onlyWrite whether no other write shares its action
   */
  Baseline(Operation operation, Take answered, Take unanswered, boolean onlyWrite) {
    this.operation = operation;
    this.answered = answered;
    this.unanswered = unanswered;
    this.onlyWrite = onlyWrite;
    restless = Restlessness.between(answered.waiting(), unanswered.waiting()).keys();
    arrivals =
        answered.last().without(unanswered.last()).stream()
            .filter(mark -> !restless.contains(mark.key()))
            .toList();
  }

  Set<Integer> restless() {
    return restless;
  }

  private boolean opensView() {
    return operation.action().isLoad() || operation.action().purpose() == Gesture.Purpose.LINK;
  }

  private boolean sendsForm() {
    return operation.action().purpose().sendsForm() && operation.writes() && onlyWrite;
  }

  /** The gists of the texts that the answer brings, for however short a time. */
  private Set<String> brought() {
    return answered.risen().entrySet().stream()
        .filter(
            risen -> Take.isWorded(risen.getValue()) && !restless.contains(risen.getValue().key()))
        .map(risen -> risen.getKey())
        .filter(gist -> !unanswered.risen().containsKey(gist))
        .collect(Collectors.toSet());
  }

  /** Whether anyone waits for it: not so for analytics, a prefetch or a poll. */
  boolean isAwaited() {
    return sendsForm()
        || !arrivals.isEmpty()
        || !brought().isEmpty()
        || unanswered.last().without(answered.last()).stream()
            .anyMatch(mark -> !restless.contains(mark.key()));
  }

  /** Whether the user goes without what they asked for. */
  boolean isMissedIn(Take failed) {
    if (!isAwaited()) {
      return false;
    }
    if (operation.writes() && !opensView()) {
      return onlyWrite || !failed.risen().keySet().containsAll(brought());
    }
    Appearance done = answered.last();
    List<Mark> missed = missedIn(failed);
    if (!opensView() && unanswered.risen().size() < 3) {
      return !missed.isEmpty();
    }
    // A pop-up that a page brings up by itself was not asked for, but a fixed shell is no pop-up.
    boolean popUps =
        operation.action().isLoad()
            && done.marks().stream().anyMatch(mark -> mark.isText() && !floats(done, mark));
    List<Mark> seen =
        missed.stream()
            .filter(mark -> done.isOnScreen(mark) && !(popUps && floats(done, mark)))
            .toList();
    return seen.stream().filter(Mark::isText).mapToInt(mark -> mark.look().length()).sum()
            >= TELLING_CHARACTERS
        || seen.stream()
                .filter(mark -> !mark.isText())
                .mapToDouble(mark -> mark.area().overlap(done.viewport()))
                .sum()
            >= TELLING_SHARE * done.viewport().size();
  }

  /** Whether a page lacks only a line or two to read in a side column, such as a tip. */
  boolean lacksOnlyAside(Take failed) {
    Appearance done = answered.last();
    List<Mark> missed = missedIn(failed).stream().filter(done::isOnScreen).toList();
    return opensView()
        && missed.stream().allMatch(mark -> mark.isText() && !mark.is(Mark.Trait.IN_CONTROL))
        && missed.stream().mapToInt(mark -> mark.look().length()).sum() <= LONGEST_ASIDE
        && done.around(missed).stream()
            .flatMap(box -> done.lineage(box.key()).stream())
            .anyMatch(box -> isSideColumn(box.area(), done.viewport()));
  }

  private static boolean isSideColumn(Area box, Area viewport) {
    double offCentre = Math.abs(box.x() + box.width() / 2 - viewport.x() - viewport.width() / 2);
    return box.width() <= viewport.width() / 3
        && box.height() >= viewport.height() / 2
        && offCentre >= viewport.width() / 4;
  }

  private List<Mark> missedIn(Take failed) {
    Set<Mark> lacking = new HashSet<>(answered.last().without(failed.last()));
    Set<String> shown = failed.gistsOf(failed.last());
    return arrivals.stream()
        .filter(lacking::contains)
        .filter(mark -> mark.isText() ? !shown.contains(answered.gistOf(mark)) : isPicture(mark))
        .toList();
  }

  private static boolean isPicture(Mark mark) {
    return mark.is(Mark.Trait.PICTURE) && !mark.is(Mark.Trait.IN_CONTROL);
  }

  private static boolean floats(Appearance seen, Mark mark) {
    return seen.lineage(mark.key()).stream().anyMatch(Appearance.Node::floats);
  }

  /** Whether a failed write is acknowledged in the words of a successful one. */
  boolean isClaimedIn(Take failed) {
    Set<String> claims = new HashSet<>(brought());
    if (sendsForm()) {
      // A form may give its thanks without waiting for any answer.
      answered.risen().entrySet().stream()
          .filter(
              risen ->
                  Take.isWorded(risen.getValue()) && risen.getValue().is(Mark.Trait.IN_LIVE_REGION))
          .filter(risen -> !Cue.BUSY.isIn(risen.getKey()))
          .forEach(risen -> claims.add(risen.getKey()));
    }
    return operation.writes()
        && onlyWrite
        && !opensView()
        && !claims.isEmpty()
        && claims.stream().filter(failed.risen()::containsKey).count() * 2 > claims.size();
  }

  boolean showsOnSuccess(String gist) {
    return answered.gistsOf(answered.last()).contains(gist);
  }

  /** The notice that the answer brings when its list is empty already. */
  Set<String> emptyNotice() {
    Set<String> texts = brought();
    return texts.size() > 3 || texts.stream().noneMatch(Cue.EMPTY::isIn) ? Set.of() : texts;
  }

  /** Whether the page prints this JSON as it is, as an API console does. */
  boolean prints(String body) {
    return body.matches("(?s)\\s*[\\[{].*")
        && answered.risen().values().stream()
            .map(Mark::look)
            .anyMatch(
                look ->
                    look.matches("(?s)[\\[{\\s]*\"[^\"]{1,60}\"(\\s*:.*)?")
                        && body.contains(look.replaceAll("(?s)^[^\"]*(\"[^\"]*\").*", "$1") + ":"));
  }
}
