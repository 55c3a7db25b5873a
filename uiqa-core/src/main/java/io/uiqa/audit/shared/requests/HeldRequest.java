package io.uiqa.audit.shared.requests;

import io.uiqa.model.experiment.Performer;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Operation;
import io.uiqa.model.network.Reply;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/** Brings a fresh page to where it waits for one request, as often as it is asked to. */
public final class HeldRequest {
  /** Covers a debounced field, and a page that asks for its data late. */
  static final Duration LONGEST_START = Duration.ofSeconds(5);

  /** Few toasts are gone sooner. */
  static final long BETWEEN_LOOKS = 3000;

  private final Recorder recorder;
  private final Session session;
  private final Performer performer;
  private final Operation operation;
  private final FilmOptions filming;
  private List<FormInput.Field> entered = List.of();
  private boolean withheld;

  public HeldRequest(Recorder recorder, Operation operation, FilmOptions filming) {
    this.recorder = recorder;
    this.session = recorder.session();
    this.performer = new Performer(session);
    this.operation = operation;
    this.filming = filming;
  }

  /**
   * Does the action. Gives false when that no longer causes the request.
   *
   * @param hold how the network keeps the page waiting
   */
  public boolean begin(Verb hold) {
    return begin(hold, List.of(operation.name()), false);
  }

  /** As {@link #begin(Verb)}, for any requests of the action, and with a picture of the start. */
  public boolean begin(Verb hold, List<String> requests, boolean pictured) {
    boolean sends = hold == Verb.HOLD && !withheld;
    boolean made = cause(sends || hold != Verb.HOLD ? hold : Verb.HOLD_UNSENT, requests, pictured);
    withheld |= made && recorder.exchanges().get(0).isWithheld();
    // Whoever takes a finding's steps again must not send it either.
    return (sends && withheld) ? cause(Verb.HOLD_UNSENT, requests, pictured) : made;
  }

  /** Whether the guard keeps the request from the server, so that it can only fail. */
  boolean isWithheld() {
    return withheld;
  }

  private boolean cause(Verb hold, List<String> requests, boolean pictured) {
    recorder.begin(
        request ->
            (operation.navigates() || request.kind() == Request.Kind.DATA)
                && requests.contains(operation.names().of(request)));
    List<Step> holds = requests.stream().map(name -> holding(hold, name)).toList();
    Action action = operation.action();
    if (action.isLoad()) {
      session.clock().stop();
      holds.forEach(session::arrange);
      performer.open(action);
      return recorder.awaitRequest(LONGEST_START);
    }
    Control trigger = action.trigger().orElseThrow();
    Optional<List<FormInput.Field>> fields =
        recorder.approach(action) ? recorder.ready(trigger) : Optional.empty();
    if (fields.isEmpty()) {
      return false;
    }
    entered = operation.writes() ? fields.get() : List.of();
    session.clock().stop();
    holds.forEach(session::perform);
    session.settle();
    recorder.lookBefore();
    if (pictured) {
      recorder.pictureBefore();
    }
    if (!(filming.slowProcessor() ? recorder.slowly(this::trigger) : trigger())) {
      return false;
    }
    if (trigger.verb() == Verb.FILL && !recorder.awaitRequest(Duration.ofSeconds(2))) {
      performer.finish(trigger);
    }
    return recorder.awaitRequest(LONGEST_START);
  }

  Step holding(Verb hold, String name) {
    Set<String> slugs = name.contains("{id}") ? operation.names().slugs() : Set.of();
    return new Step(hold, "", name, String.join(" ", new TreeSet<>(slugs)));
  }

  /** Uses the action's control. Gives whether that could be done. */
  public boolean trigger() {
    return performer.perform(operation.action().trigger().orElseThrow());
  }

  /** Looks until the user's patience ends. */
  public void watchWaiting() {
    long late = filming.lateAfter();
    recorder.lookAt(late, (late + filming.patience()) / 3, filming.patience());
  }

  /** As {@link #begin}, for a request that the server never gets, with one look at the wait. */
  public boolean leaveUnanswered() {
    boolean made = begin(Verb.HOLD_UNSENT);
    if (made) {
      recorder.lookAt(filming.patience());
      recorder.endWaiting();
    }
    return made;
  }

  public void release() {
    end(withheld ? Verb.REFUSE : Verb.RELEASE);
  }

  void end(Verb verb) {
    recorder.endWaiting();
    session.perform(new Step(verb, "", operation.name(), ""));
  }

  /** Answers the request, and each further try of it. */
  public void answer(Verb verb, Reply reply) {
    recorder.endWaiting();
    session.perform(reply.asStep(verb, operation.name()));
  }

  /**
   * Looks until the page has had its chance to show the answer.
   *
   * @param alongside is told how long after the answer each look is, just before it
   */
  void watchSettling(LongConsumer alongside) {
    for (long later : new long[] {0, 200, 700, Recording.SETTLING_MS}) {
      alongside.accept(later);
      recorder.lookAt(filming.patience() + later);
    }
  }

  /** Goes on while {@code lingers} says that something should yet go. Gives whether it did so. */
  boolean watchWhile(Predicate<Recording> lingers, LongConsumer alongside) {
    long later = 0;
    while (later < filming.timeout() && lingers.test(recorder.recording())) {
      boolean first = later == 0;
      later = Math.min(later + BETWEEN_LOOKS, filming.timeout());
      alongside.accept(later);
      recorder.lookAt(filming.patience() + later);
      if (first) {
        recorder.expectQuiet();
      }
    }
    return later > 0;
  }

  /** The labels of the fields that have lost what was typed for the request. */
  List<String> wiped() {
    return form().map(form -> form.wipedSince(entered)).orElse(List.of());
  }

  boolean takesPayment() {
    return operation.writes() && form().filter(form -> form.takesPayment(entered)).isPresent();
  }

  private Optional<FormInput> form() {
    return operation
        .action()
        .trigger()
        .filter(control -> control.purpose().sendsForm())
        .map(control -> new FormInput(session, control));
  }
}
