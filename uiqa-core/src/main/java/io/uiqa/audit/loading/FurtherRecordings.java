package io.uiqa.audit.loading;

import io.uiqa.audit.loading.rule.Flicker;
import io.uiqa.audit.loading.rule.LoadingEvidence;
import io.uiqa.audit.loading.rule.LoadingEvidence.Further;
import io.uiqa.audit.loading.rule.LoadingLimits;
import io.uiqa.audit.shared.requests.Busy;
import io.uiqa.audit.shared.requests.FilmOptions;
import io.uiqa.audit.shared.requests.HeldRequest;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.audit.shared.requests.Recorder;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.audit.shared.requests.RequestEffect;
import io.uiqa.audit.shared.requests.RequestEvidence;
import io.uiqa.audit.shared.requests.WaitCue;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Idempotency;
import io.uiqa.model.map.Operation;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.page.PageClock;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes those recordings of an operation that only one rule needs, each from a fresh page. */
final class FurtherRecordings {
  /** The response of a nearby server. */
  private static final long QUICK_MS = 50;

  /** So many scrolls in a row that bring nothing show that a list has run out. */
  private static final int BARREN = 3;

  private final Recorder recorder;
  private final HeldRequest held;
  private final Operation operation;
  private final LoadingLimits limits;

  FurtherRecordings(
      Recorder recorder, Operation operation, FilmOptions filming, LoadingLimits limits) {
    this.recorder = recorder;
    this.held = new HeldRequest(recorder, operation, filming);
    this.operation = operation;
    this.limits = limits;
  }

  /**
   * Makes those that the first recordings call for.
   *
   * @param siblings the names of all requests of the same action
   * @param isOn tells by a rule's name whether it is asked for
   */
  Further after(
      RequestEffect effect, List<String> siblings, Predicate<String> isOn, int maxScrolls) {
    if (!effect.matters(siblings.size())) {
      return Further.NONE;
    }
    Action action = operation.action();
    // The indicator of a page load stands for all its requests, and is not brief because one is.
    boolean shared = effect.opensView() && siblings.size() > 1;
    boolean mayFlicker = !effect.sureIndicators().isEmpty() && !operation.writes() && !shared;
    boolean mayCrowd =
        action.isLoad()
            && shared
            && effect.sureIndicators().stream().anyMatch(mark -> mark.is(Mark.Trait.SPINS));
    return new Further(
        mayFlicker && isOn.test("flicker") ? flickers(effect) : List.of(),
        mayCrowd && isOn.test("indicator-clutter") ? crowded(siblings) : Optional.empty(),
        action.is(Verb.SCROLL) && isOn.test("endless-list")
            ? listEnd(maxScrolls)
            : Optional.empty(),
        isSubmit(effect) && isOn.test("submit-not-guarded") && held.leaveUnanswered()
            ? clickAgain()
            : List.of());
  }

  /**
   * It is never sent: the browser is told to stay, which leaves the page as it is while it waits.
   */
  Optional<LoadingEvidence> classicPost() {
    if (!held.begin(Verb.HOLD_PAGE, List.of(operation.name()), true)) {
      return Optional.empty();
    }
    recorder.lookAt(limits.patience());
    recorder.note(true);
    RequestEvidence seen = RequestEvidence.of(operation, recorder.recording());
    List<Step> twice = operation.action().is(Verb.CLICK) ? clickAgain() : List.of();
    return Optional.of(
        new LoadingEvidence(
            seen, new Further(List.of(), Optional.empty(), Optional.empty(), twice), true, limits));
  }

  private boolean isSubmit(RequestEffect effect) {
    Action action = operation.action();
    return action.is(Verb.CLICK)
        && (action.purpose().sendsForm()
            || (operation.writes()
                && !effect.opensView()
                && !effect.isOptimistic()
                && !WaitCue.REPEAT.isIn(action.trigger().orElseThrow().element().text())));
  }

  /** Gives the steps if a second click, now, sends what the page still waits for. */
  private List<Step> clickAgain() {
    int sent = recorder.exchanges().size();
    held.trigger();
    recorder.session().clock().advance(Duration.ofMillis(limits.patience() / 2));
    List<Exchange> all = recorder.exchanges();
    return all.size() > sent && countsTwice(all.get(0), all.get(sent))
        ? recorder.steps()
        : List.of();
  }

  /** Tells a request that was sent twice from one that the page or the server takes once. */
  private static boolean countsTwice(Exchange first, Exchange second) {
    Request request = first.request();
    boolean replaced = first.state() == Exchange.State.ABANDONED && !request.writes();
    return !replaced
        && !Set.of("PUT", "DELETE").contains(request.method())
        && !Idempotency.shareKey(request, second.request());
  }

  /** A second try confirms a flicker. */
  private List<Recording> flickers(RequestEffect effect) {
    return quick()
        .filter(first -> Flicker.shows(effect, first))
        .map(first -> Stream.concat(Stream.of(first), quick().stream()).toList())
        .orElse(List.of());
  }

  private Optional<Recording> quick() {
    if (!held.begin(Verb.HOLD)) {
      return Optional.empty();
    }
    recorder.lookAt(Math.min(QUICK_MS, limits.shortestShowing() / 2));
    held.release();
    recorder.lookAt(limits.shortestShowing() - 1);
    return Optional.of(recorder.recording());
  }

  private Optional<Moment> crowded(List<String> requests) {
    if (!held.begin(Verb.HOLD_UNSENT, requests, false)) {
      return Optional.empty();
    }
    recorder.lookAt(limits.patience());
    recorder.note(true);
    return Optional.of(recorder.recording().waiting());
  }

  /** Scrolls until nothing more comes. Gives nothing when the list is longer than that. */
  private Optional<LoadingEvidence.ListEnd> listEnd(int maxScrolls) {
    if (!held.begin(Verb.HOLD)) {
      return Optional.empty();
    }
    held.release();
    PageClock clock = recorder.session().clock();
    Moment start = recorder.recording().before();
    Moment last = start;
    int barren = 0;
    int asking = 0;
    for (int round = 0; round < maxScrolls + BARREN && barren < BARREN; round++) {
      int sent = recorder.exchanges().size();
      clock.advance(Duration.ofMillis(Recording.SETTLING_MS));
      held.trigger();
      clock.advance(Duration.ofMillis(Recording.SETTLING_MS));
      Moment now = recorder.glance(recorder.now());
      boolean grew =
          now.seen().without(last.seen()).stream()
              .anyMatch(
                  mark -> !Busy.looks(mark) && (mark.isText() || mark.is(Mark.Trait.PICTURE)));
      barren = grew ? 0 : barren + 1;
      asking = !grew && recorder.exchanges().size() > sent ? asking + 1 : 0;
      last = now;
    }
    return barren < BARREN
        ? Optional.empty()
        : Optional.of(
            new LoadingEvidence.ListEnd(
                start,
                recorder.noted(last, start, true),
                recorder.exchanges().size(),
                asking == BARREN));
  }
}
