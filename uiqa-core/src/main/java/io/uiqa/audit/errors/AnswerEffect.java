package io.uiqa.audit.errors;

import io.uiqa.audit.shared.requests.Message;
import io.uiqa.audit.shared.requests.MessageCue;
import io.uiqa.audit.shared.requests.Reaction.Fact;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.appearance.Restlessness;
import io.uiqa.model.map.Operation;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the answer to a request does to the page, read from a recording with it and one without. */
final class AnswerEffect {

  private static final int LONGEST_ASIDE = 200;

  private final Operation operation;
  private final Recording answered;
  private final Recording unanswered;
  private final Map<String, Mark> withAnswer;
  private final Map<String, Mark> withoutAnswer;
  private final Set<Integer> restless;
  private final List<Mark> arrivals;
  private final boolean onlyWrite;

  /**
   * @param onlyWrite whether no other write shares its action
   */
  AnswerEffect(Operation operation, Recording answered, Recording unanswered, boolean onlyWrite) {
    this.operation = operation;
    this.answered = answered;
    this.unanswered = unanswered;
    this.onlyWrite = onlyWrite;
    withAnswer = answered.newTexts();
    withoutAnswer = unanswered.newTexts();
    restless = Restlessness.between(answered.waiting().seen(), unanswered.waiting().seen()).keys();
    arrivals =
        answered.last().seen().without(unanswered.last().seen()).stream()
            .filter(mark -> !restless.contains(mark.key()))
            .toList();
  }

  private boolean opensView() {
    return operation.action().opensView();
  }

  private boolean sendsForm() {
    return operation.action().purpose().sendsForm() && operation.writes() && onlyWrite;
  }

  /** The gists of the texts that the answer brings, for however short a time. */
  private Set<String> brought() {
    return withAnswer.entrySet().stream()
        .filter(
            risen ->
                Message.isWorded(risen.getValue()) && !restless.contains(risen.getValue().key()))
        .map(risen -> risen.getKey())
        .filter(gist -> !withoutAnswer.containsKey(gist))
        .collect(Collectors.toSet());
  }

  /** Whether anyone waits for it: not so for analytics, a prefetch or a poll. */
  boolean isAwaited() {
    return sendsForm()
        || !arrivals.isEmpty()
        || !brought().isEmpty()
        || unanswered.last().seen().without(answered.last().seen()).stream()
            .anyMatch(mark -> !restless.contains(mark.key()));
  }

  /** Whether the user goes without what they asked for, and whether that is only an aside. */
  Set<Fact> lossesIn(Recording failed) {
    if (!isAwaited()) {
      return Set.of();
    }
    if (operation.writes() && !opensView()) {
      return onlyWrite || !failed.newTexts().keySet().containsAll(brought())
          ? Set.of(Fact.HURTS)
          : Set.of();
    }
    List<Mark> missed = missedIn(failed);
    boolean changesLittle = !opensView() && withoutAnswer.size() < 3;
    boolean hurts =
        changesLittle
            ? !missed.isEmpty()
            : answered.last().seen().wouldBeMissed(missed, operation.action().isLoad());
    if (!hurts) {
      return Set.of();
    }
    return opensView() && isAside(missed) ? Set.of(Fact.HURTS, Fact.ASIDE) : Set.of(Fact.HURTS);
  }

  /** Whether a page lacks only a line or two to read in a side column, such as a tip. */
  private boolean isAside(List<Mark> lacking) {
    Appearance done = answered.last().seen();
    List<Mark> missed = lacking.stream().filter(done::isOnScreen).toList();
    return missed.stream().allMatch(mark -> mark.isText() && !mark.is(Mark.Trait.IN_CONTROL))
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

  private List<Mark> missedIn(Recording failed) {
    Set<Mark> lacking = new HashSet<>(answered.last().seen().without(failed.last().seen()));
    Set<String> shown = failed.gistsOf(failed.last());
    return arrivals.stream()
        .filter(lacking::contains)
        .filter(
            mark ->
                mark.isText() ? !shown.contains(answered.gistOf(mark.look())) : mark.isContent())
        .toList();
  }

  /** Whether a failed write is acknowledged in the words of a successful one. */
  boolean isClaimedIn(Recording failed) {
    Set<String> claims = new HashSet<>(brought());
    if (sendsForm()) {
      // A form may give its thanks without waiting for any answer.
      withAnswer.entrySet().stream()
          .filter(
              risen ->
                  Message.isWorded(risen.getValue())
                      && risen.getValue().is(Mark.Trait.IN_LIVE_REGION))
          .filter(risen -> !MessageCue.BUSY.isIn(risen.getKey()))
          .forEach(risen -> claims.add(risen.getKey()));
    }
    return operation.writes()
        && onlyWrite
        && !opensView()
        && !claims.isEmpty()
        && claims.stream().filter(failed.newTexts()::containsKey).count() * 2 > claims.size();
  }

  boolean showsOnSuccess(String gist) {
    return answered.gistsOf(answered.last()).contains(gist);
  }

  /** The notice that the answer brings when its list is empty already. */
  Set<String> emptyNotice() {
    Set<String> texts = brought();
    return texts.size() > 3 || texts.stream().noneMatch(MessageCue.EMPTY::isIn) ? Set.of() : texts;
  }

  /** Whether the page prints this JSON as it is, as an API console does. */
  boolean prints(String body) {
    return body.matches("(?s)\\s*[\\[{].*")
        && withAnswer.values().stream()
            .map(Mark::look)
            .anyMatch(
                look ->
                    look.matches("(?s)[\\[{\\s]*\"[^\"]{1,60}\"(\\s*:.*)?")
                        && body.contains(look.replaceAll("(?s)^[^\"]*(\"[^\"]*\").*", "$1") + ":"));
  }
}
