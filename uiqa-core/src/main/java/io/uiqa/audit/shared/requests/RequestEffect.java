package io.uiqa.audit.shared.requests;

import io.uiqa.model.appearance.Mark;
import io.uiqa.model.appearance.Restlessness;
import io.uiqa.model.map.Operation;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an operation does to the page, read from its recordings. An indicator is whatever is there
 * while the request is pending, and neither before nor after.
 */
public class RequestEffect {

  private final RequestEvidence evidence;
  private final Restlessness restless;
  private final List<Mark> indicators;
  private final List<Mark> arrivals;

  public RequestEffect(RequestEvidence evidence) {
    this.evidence = evidence;
    Recording recording = evidence.answered();
    // What changes while no answer comes changes by itself, unless the answer takes it away.
    Restlessness found =
        evidence
            .silent()
            .map(silent -> Restlessness.between(silent.waiting().seen(), silent.settled().seen()))
            .orElse(Restlessness.NONE);
    Set<Integer> staying =
        recording.settled().seen().marks().stream()
            .filter(mark -> !Busy.says(mark))
            .map(Mark::key)
            .collect(Collectors.toSet());
    Set<Integer> waitingTexts =
        recording.waiting().seen().marks().stream()
            .filter(Busy::says)
            .map(Mark::key)
            .collect(Collectors.toSet());
    this.restless =
        new Restlessness(
            found.keys().stream()
                .filter(key -> staying.contains(key) && !waitingTexts.contains(key))
                .collect(Collectors.toSet()),
            found.identities());
    this.indicators = indicatorsOf(recording);
    this.arrivals = restless.onlyIn(recording.settled().seen(), recording.waiting().seen());
  }

  public final RequestEvidence evidence() {
    return evidence;
  }

  public Operation operation() {
    return evidence.operation();
  }

  public Recording answered() {
    return evidence.answered();
  }

  public List<Mark> indicators() {
    return indicators;
  }

  /** Those that also look the part. */
  public List<Mark> sureIndicators() {
    return indicators.stream().filter(Busy::looks).toList();
  }

  /** What the answer brought. */
  public List<Mark> arrivals() {
    return arrivals;
  }

  /** The indicators of any recording in which the request succeeds. The sure ones come first. */
  public final List<Mark> indicatorsOf(Recording recording) {
    Set<Mark> going = new HashSet<>(recording.waiting().seen().without(recording.last().seen()));
    return recording.risen().stream()
        .filter(going::contains)
        .filter(
            mark ->
                Busy.looks(mark) || (!restless.keys().contains(mark.key()) && mayIndicate(mark)))
        .sorted(
            Comparator.comparing((Mark mark) -> !Busy.insists(mark))
                .thenComparing(mark -> !Busy.looks(mark)))
        .toList();
  }

  /** A zero, an empty list's notice or a link that waits for data says nothing of waiting. */
  private boolean mayIndicate(Mark mark) {
    if (mark.isText()) {
      boolean dots = mark.look().matches("[.…·•]{1,6}") && !mark.look().equals(".");
      return (dots || mark.look().codePoints().anyMatch(Character::isLetter))
          && !WaitCue.EMPTY.isIn(mark.look())
          && !(opensView() && (mark.is(Mark.Trait.IN_CONTROL) || mark.is(Mark.Trait.IN_HEADING)));
    }
    return !mark.is(Mark.Trait.METER)
        && (!opensView()
            || mark.kind() == Mark.Kind.DIMMING
            || mark.is(Mark.Trait.VEIL)
            || (mark.is(Mark.Trait.BARE)
                && !mark.is(Mark.Trait.IN_CONTROL)
                && (mark.is(Mark.Trait.FILLED) || mark.is(Mark.Trait.PICTURE))));
  }

  public boolean opensView() {
    return operation().action().opensView();
  }

  /** A write whose result shows before its answer. */
  public boolean isOptimistic() {
    Recording recording = answered();
    Set<Mark> going = new HashSet<>(recording.waiting().seen().without(recording.settled().seen()));
    boolean shown =
        restless.onlyIn(recording.waiting().seen(), recording.before().seen()).stream()
            .anyMatch(
                mark ->
                    !going.contains(mark)
                        && (mark.isText() || !operation().action().purpose().sendsForm()));
    return operation().writes() && !opensView() && shown;
  }

  /** Whether a user waits for the answer: not so for analytics, a prefetch or a poll. */
  public boolean isAwaited() {
    return !indicators.isEmpty() || isMissed(arrivals, answered().settled());
  }

  /** Whether it is worth failing: someone waits for it, or it is all that a form sends. */
  public boolean matters(int requestsOfItsAction) {
    return isAwaited() || (requestsOfItsAction == 1 && operation().action().purpose().sendsForm());
  }

  /** Whether the page changes by itself while it waits. */
  public boolean isRestless() {
    return !restless.equals(Restlessness.NONE);
  }

  /** Whether a user would miss these marks of a moment. */
  public boolean isMissed(List<Mark> marks, Moment moment) {
    boolean direct =
        !opensView()
            && answered().risen().stream()
                    .filter(mark -> !indicators.contains(mark))
                    .filter(Mark::isText)
                    .count()
                < 3;
    return direct
        ? marks.stream().anyMatch(Mark::isContent)
        : moment.seen().wouldBeMissed(marks, operation().action().isLoad());
  }

  /** The indicators that a later moment of a recording still shows on screen. */
  public List<Mark> lingering(Recording recording, Moment moment) {
    // What a control brings up and a success takes away is an indicator, however it looks.
    Set<String> known =
        (opensView() ? sureIndicators() : indicators)
            .stream().map(Mark::identity).collect(Collectors.toSet());
    Set<Mark> unlikeDone = new HashSet<>(moment.seen().without(answered().last().seen()));
    return moment.onScreen(moment.seen().without(recording.before().seen())).stream()
        .filter(
            mark ->
                unlikeDone.contains(mark)
                    && known.contains(mark.identity())
                    && (!opensView() || Busy.looks(mark)))
        .toList();
  }

  /** The texts of a moment that neither the wait nor a success accounts for. */
  public List<Mark> news(Recording recording, Moment moment) {

    Set<String> usual =
        Stream.concat(
                Stream.of(recording.before()),
                answered().succeeded() ? answered().after().stream() : Stream.empty())
            .flatMap(known -> known.seen().marks().stream())
            .map(RequestEffect::timeless)
            .collect(Collectors.toSet());
    return restless.onlyIn(moment.seen(), recording.waiting().seen()).stream()
        .filter(
            mark ->
                mark.isText()
                    && !usual.contains(timeless(mark))
                    && mark.look().codePoints().anyMatch(Character::isLetter))
        .toList();
  }

  /** Between two recordings, counts and ages change. */
  private static String timeless(Mark mark) {
    return mark.isText() && WaitCue.TIME.isIn(mark.look())
        ? "age in " + mark.key()
        : mark.identity().replaceAll("\\d+", "0");
  }

  /** What a failed recording said at any time, be it in a toast or an {@code alert}. */
  public List<String> messages(Recording recording) {
    return Stream.concat(
            recording.after().stream()
                .flatMap(moment -> news(recording, moment).stream())
                .map(Mark::look),
            recording.dialogs().stream())
        .distinct()
        .toList();
  }
}
