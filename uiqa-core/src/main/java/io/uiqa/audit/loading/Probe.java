package io.uiqa.audit.loading;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.loading.evidence.Evidence;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.audit.loading.evidence.Wording;
import io.uiqa.audit.loading.rule.Flicker;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the evidence of one operation, with no more takes than the first ones call for. */
final class Probe {
  private final Takes takes;
  private final Job job;
  private final AuditContext context;
  private Optional<Take> failed = Optional.empty();
  private Optional<Evidence.Retry> retry = Optional.empty();
  private boolean sentTwice;

  /**
   * @param siblings the names of all requests of the same action
   * @param thorough false on a further screen, where only what depends on the layout is looked at
   */
  record Job(int number, Operation operation, List<String> siblings, boolean thorough) {}

  Probe(Takes takes, Job job, AuditContext context) {
    this.takes = takes;
    this.job = job;
    this.context = context;
  }

  /** Gives nothing when the action no longer causes the request. */
  Optional<Evidence> run() {
    return job.operation.navigates() ? classicPost() : takes.answered().map(this::followUp);
  }

  /**
   * It is never sent: the browser is told to stay, which leaves the page as it is while it waits.
   */
  private Optional<Evidence> classicPost() {
    return takes
        .begin(Treatment.STAY, true)
        .map(
            performance -> {
              takes.watchWaiting(performance);
              performance.record();
              Evidence seen = Evidence.of(job.operation, performance.take(), Evidence.Bodies.NONE);
              sentTwice = job.operation.action().is(Verb.CLICK) && takes.sendsAgain(performance);
              return complete(seen, List.of(), Optional.empty(), Optional.empty());
            });
  }

  private Evidence followUp(Evidence first) {
    Reading rough = new Reading(first);
    boolean sole = job.siblings.size() == 1 && job.operation.action().purpose().sendsForm();
    if (!rough.isAwaited() && !sole) {
      return first;
    }
    Evidence seen =
        first.with(
            takes.silent(
                job.thorough
                    && context.gate().isOn("loading/no-timeout")
                    && !rough.sureIndicators().isEmpty()));
    Reading reading = new Reading(seen);
    if (!job.thorough || (!reading.isAwaited() && !sole)) {
      return seen;
    }
    fail(reading);
    Action action = job.operation.action();
    boolean leads =
        action.isLoad()
            && job.siblings.size() > 1
            && reading.sureIndicators().stream().anyMatch(mark -> mark.is(Mark.Trait.SPINS));
    return complete(
        seen,
        quick(reading),
        leads ? takes.crowded(Set.copyOf(job.siblings)) : Optional.empty(),
        action.is(Verb.SCROLL)
            ? takes.listEnd(context.settings().get(LoadingSettings.MAX_SCROLLS))
            : Optional.empty());
  }

  private Evidence complete(
      Evidence seen,
      List<Take> quick,
      Optional<Moment> crowded,
      Optional<Evidence.ListEnd> listEnd) {
    return new Evidence(
        job.operation,
        seen.answered(),
        seen.bodies(),
        seen.silent(),
        failed,
        retry,
        quick,
        crowded,
        listEnd,
        sentTwice);
  }

  private void fail(Reading reading) {
    takes
        .begin(Treatment.HOLD_UNSENT, false)
        .ifPresent(
            performance -> {
              takes.watchWaiting(performance);
              sentTwice = isSubmit(reading) && takes.sendsAgain(performance);
              performance.answer(takes.failure());
              Take take =
                  takes.watchOutcome(
                      performance,
                      sofar ->
                          !reading.lingering(sofar, sofar.last()).isEmpty()
                              || awaitsMessage(reading, sofar));
              failed = Optional.of(take);
              retry =
                  takes.retry(
                      reading.news(take, take.last()).stream()
                          .map(Mark::look)
                          .collect(Collectors.toSet()));
            });
  }

  /**
   * A message may follow the indicator's end by a moment. A text that comes much later is a tip or
   * a slide.
   */
  private static boolean awaitsMessage(Reading reading, Take sofar) {
    Moment previous = sofar.after().get(sofar.after().size() - 2);
    return reading.messages(sofar).isEmpty()
        && (sofar.last().equals(sofar.settled()) || !reading.lingering(sofar, previous).isEmpty());
  }

  private boolean isSubmit(Reading reading) {
    Action action = job.operation.action();
    return action.is(Verb.CLICK)
        && (action.purpose().sendsForm()
            || (job.operation.writes()
                && !reading.opensView()
                && !reading.isOptimistic()
                && !Wording.REPEAT.isIn(action.trigger().orElseThrow().element().text())));
  }

  /** A second try confirms a flicker. Writes are not repeated for it. */
  private List<Take> quick(Reading reading) {
    // The indicator of a page load stands for all its requests, and is not brief because one of
    // them is.
    boolean shared = reading.opensView() && job.siblings.size() > 1;
    if (reading.sureIndicators().isEmpty()
        || job.operation.writes()
        || shared
        || !context.gate().isOn("loading/flicker")) {
      return List.of();
    }
    return takes
        .quick()
        .filter(take -> Flicker.shows(reading, take))
        .map(take -> Stream.concat(Stream.of(take), takes.quick().stream()).toList())
        .orElse(List.of());
  }
}
