package io.uiqa.audit.loading;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.loading.evidence.Busy;
import io.uiqa.audit.loading.evidence.Evidence;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.audit.loading.evidence.Wording;
import io.uiqa.audit.loading.rule.Limits;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.OldPerformer;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Offer;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.network.Connection;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Reply;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.Element;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;

/** The ways in which one operation is performed, each from a fresh page. */
final class Takes implements AutoCloseable {
  /** The response of a nearby server. */
  private static final long QUICK_MS = 50;

  private static final int LONGEST_BODY = 500_000;

  private final Tab tab;
  private final Operation operation;
  private final Limits limits;
  private final List<String> presets;
  private final OldPerformer performer;
  private final Camera camera;
  private final RequestNames names;
  private String contentType = "";

  /**
   * @param number tells this operation's unique values from those of the others
   */
  Takes(AuditContext context, Tab tab, Operation operation, int number) {
    this.tab = tab;
    this.operation = operation;
    this.limits = LoadingSettings.limits(context.settings());
    this.presets = context.settings().get(LoadingSettings.PRESETS);
    AtomicInteger attempts = new AtomicInteger(100 * (number + 1));
    // What is typed for a read may be part of its name, so it stays as it was when that was found.
    this.performer =
        new OldPerformer(
            tab,
            context.map(),
            context.settings(),
            operation.writes() ? attempts::getAndIncrement : () -> 0);
    this.camera = new Camera(tab, context.gate().ignoredSelectors());
    this.names = operation.names();
    tab.network().useCache(false);
  }

  private boolean isOurs(Request request) {
    return (operation.navigates() || request.kind() == Request.Kind.DATA)
        && names.of(request).equals(operation.name());
  }

  Optional<Performance> begin(Treatment treatment, boolean recorded) {
    return begin(this::isOurs, treatment, recorded);
  }

  /** Gives nothing when the action no longer causes the request. */
  private Optional<Performance> begin(
      Predicate<Request> wanted, Treatment treatment, boolean recorded) {
    relax();
    Performance performance = new Performance(tab, camera, wanted);
    Action action = operation.action();
    if (action.isLoad()) {
      performance.arm(treatment);
      performer.open(action);
      return Optional.of(performance).filter(Performance::awaitRequest);
    }
    if (!performer.prepare(action)) {
      return Optional.empty();
    }
    performance.arm(treatment);
    performance.lookBefore(recorded);
    Control trigger = action.trigger().orElseThrow();
    boolean slow = presets.contains(LoadingSettings.SLOW_CPU);
    if (slow) {
      tab.clock().slowProcessor(4);
      camera.watchBlocking();
    }
    boolean performed = performer.perform(trigger);
    if (slow) {
      performance.blockedFor(camera.takeBlockedTime());
      tab.clock().slowProcessor(1);
    }
    if (!performed) {
      return Optional.empty();
    }
    if (trigger.verb() == Verb.FILL && !performance.awaitRequest(Duration.ofSeconds(2))) {
      performer.finish(trigger);
    }
    return Optional.of(performance).filter(Performance::awaitRequest);
  }

  /** Looks until the user's patience ends. */
  void watchWaiting(Performance performance) {
    performance.lookAt(
        LongStream.of(
                limits.lateAfter(), (limits.lateAfter() + limits.patience()) / 3, limits.patience())
            .filter(at -> at >= limits.lateAfter())
            .toArray());
  }

  /**
   * Looks after the answer, and much longer while {@code lingers} says that something should yet
   * go.
   */
  Take watchOutcome(Performance performance, Predicate<Take> lingers) {
    long from = performance.now();
    performance.lookAt(from, from + 150, from + 600, from + Take.SETTLING_MS);
    performance.record();
    if (lingers.test(performance.take())) {
      for (long later = 3000;
          later < limits.timeout() && lingers.test(performance.take());
          later += 3000) {
        performance.lookAt(from + later);
        if (later == 3000) {
          performance.expectQuiet();
        }
      }
      if (lingers.test(performance.take())) {
        performance.lookAt(from + limits.timeout());
      }
      performance.record();
    }
    return performance.take();
  }

  /** The response is held and then released. */
  Optional<Evidence> answered() {
    return begin(Treatment.HOLD_RESPONSE, true)
        .map(
            performance -> {
              watchWaiting(performance);
              performance.record();
              Map<String, String> others = new TreeMap<>();
              tab.network().exchanges().stream()
                  .filter(
                      exchange ->
                          exchange.request().kind() == Request.Kind.DATA
                              && exchange.state() == Exchange.State.ENDED)
                  .limit(20)
                  .forEach(
                      exchange ->
                          others.putIfAbsent(names.of(exchange.request()), bodyOf(exchange)));
              if (presets.contains(LoadingSettings.SLOW_3G)) {
                tab.network().connect(Connection.SLOW_3G);
              }
              performance.release();
              Take take = watchOutcome(performance, Takes::looksBusy);
              contentType = performance.exchanges().get(0).contentType();
              return Evidence.of(
                  operation,
                  take,
                  new Evidence.Bodies(
                      others.isEmpty() ? "" : bodyOf(performance.exchanges().get(0)), others));
            });
  }

  /** A 500 in the format of the answer that was seen. */
  Reply failure() {
    return Reply.serverError(contentType);
  }

  static boolean looksBusy(Take take) {
    return take.last().onScreen(take.last().seen().without(take.before().seen())).stream()
        .anyMatch(Busy::isUnmistakable);
  }

  private String bodyOf(Exchange exchange) {
    return StringUtils.truncate(tab.network().bodyOf(exchange).orElse(""), LONGEST_BODY);
  }

  /** No answer comes. Up to the time of the settled look, this shows what changes by itself. */
  Optional<Take> silent(boolean untilTimeout) {
    return begin(Treatment.HOLD_UNSENT, false)
        .map(
            performance -> {
              performance.lookAt(limits.patience(), limits.patience() + Take.SETTLING_MS);
              if (untilTimeout) {
                // A limit of exactly that time gets a moment to show its message.
                performance.lookAt(Math.max(performance.now(), limits.timeout() + 1000));
                performance.record();
              }
              return performance.take();
            });
  }

  Optional<Take> quick() {
    return begin(Treatment.HOLD_RESPONSE, false)
        .map(
            performance -> {
              performance.lookAt(Math.min(QUICK_MS, limits.shortestShowing() / 2));
              performance.release();
              performance.lookAt(limits.shortestShowing() - 1);
              return performance.take();
            });
  }

  /** The page while these requests are all held. */
  Optional<Moment> crowded(Set<String> requests) {
    return begin(
            request -> request.kind() == Request.Kind.DATA && requests.contains(names.of(request)),
            Treatment.HOLD_UNSENT,
            false)
        .map(
            performance -> {
              performance.lookAt(limits.patience());
              performance.record();
              return performance.take().waiting();
            });
  }

  /** Whether a second click, now, sends what the first has sent and the page still waits for. */
  boolean sendsAgain(Performance performance) {
    int sent = performance.exchanges().size();
    performer.perform(operation.action().trigger().orElseThrow());
    tab.clock().advance(Duration.ofMillis(limits.patience() / 2));
    List<Exchange> all = performance.exchanges();
    return all.size() > sent && Repetition.counts(all.get(0), all.get(sent));
  }

  /** Uses the control for trying again that a failure has brought up, if there is one. */
  Optional<Evidence.Retry> retry(Set<String> messages) {
    return Offer.on(tab).stream()
        .filter(
            control ->
                control.verb() == Verb.CLICK
                    && Wording.RETRY.isIn(control.label())
                    && messages.stream().anyMatch(control.label()::contains))
        .findFirst()
        .flatMap(control -> camera.name(control.key()))
        .flatMap(control -> retryWith(control, messages));
  }

  private Optional<Evidence.Retry> retryWith(Element control, Set<String> messages) {
    Performance performance = new Performance(tab, camera, this::isOurs);
    performance.arm(Treatment.HOLD_RESPONSE);
    performance.lookBefore(false);
    if (!performer.perform(new Control(Verb.CLICK, control, Purpose.OTHER))) {
      return Optional.empty();
    }
    if (!performance.awaitRequest()) {
      boolean inert = tab.network().exchanges().isEmpty() && performance.showsNothingNew();
      return inert ? Optional.of(new Evidence.Retry(control, Optional.empty())) : Optional.empty();
    }
    performance.lookAt(limits.patience());
    performance.record();
    performance.release();
    Predicate<Take> errorStays =
        take ->
            take.last().seen().marks().stream().anyMatch(mark -> messages.contains(mark.look()));
    return Optional.of(
        new Evidence.Retry(control, Optional.of(watchOutcome(performance, errorStays))));
  }

  /** Gives nothing when the list is longer than that many scrolls. */
  Optional<Evidence.ListEnd> listEnd(int maxScrolls) {
    return begin(Treatment.PASS, false)
        .flatMap(
            performance ->
                new ListScrolling(
                        tab,
                        camera,
                        () -> performer.perform(operation.action().trigger().orElseThrow()))
                    .toEnd(performance, maxScrolls));
  }

  private void relax() {
    tab.network().reset();
    tab.clock().start();
    if (presets.contains(LoadingSettings.SLOW_3G)) {
      tab.network().connect(Connection.UNLIMITED);
    }
  }

  @Override
  public void close() {
    relax();
    tab.network().useCache(true);
  }
}
