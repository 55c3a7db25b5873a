package io.uiqa.audit.chaos;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.evidence.Tolerances;
import io.uiqa.audit.chaos.rule.ChaosRules;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Url;
import io.uiqa.config.Values;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.State;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.step.Step;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;

/** What all experiments of one run share, and what they have found and left out so far. */
final class ChaosContext {
  private final AuditContext audit;
  private final ChaosRules rules;
  private final Tolerances tolerances;
  private final RequestNames names;
  private final Optional<Duration> pause;
  private final Map<String, Boolean> allowed = new ConcurrentHashMap<>();
  private final Set<NotChecked> gaps = ConcurrentHashMap.newKeySet();
  private final AtomicInteger steps = new AtomicInteger();

  /** The app may have kept the markers of earlier runs, so no number is used twice. */
  private final AtomicLong marks = new AtomicLong(System.currentTimeMillis() * 100);

  private volatile long startedAt = System.nanoTime();
  private volatile boolean complete = true;

  /**
   * @param watchedRate the steps in a second where the user has set no rate
   */
  ChaosContext(AuditContext audit, Optional<Double> watchedRate) {
    this.pause =
        audit
            .settings()
            .get(ChaosSettings.RATE)
            .or(() -> watchedRate)
            .map(most -> Duration.ofNanos((long) (1e9 / most)));
    this.audit = audit;
    this.rules = ChaosRules.where(audit.gate()::isOn);
    this.tolerances = ChaosSettings.tolerances(audit.settings(), audit.safety());
    this.names = new RequestNames(audit.base(), Set.of());
  }

  /** How the log and the list of what was not checked name a page on a screen. */
  static String nameOf(State start) {
    return start.page().path() + (start.screen().touch() ? " on the phone" : "");
  }

  AuditContext audit() {
    return audit;
  }

  <T> T get(Setting<T> setting) {
    return audit.settings().get(setting);
  }

  ChaosRules rules() {
    return rules;
  }

  Tolerances tolerances() {
    return tolerances;
  }

  RequestNames names() {
    return names;
  }

  /** The least time between two steps in one tab. */
  Optional<Duration> pause() {
    return pause;
  }

  long nextMark() {
    return marks.incrementAndGet();
  }

  SeededChance chance(State start, String purpose) {
    return new SeededChance(get(Parameters.SEED), nameOf(start) + purpose);
  }

  Planned<?> submit(
      String subject, Experiment.Phase phase, int rank, boolean alone, Consumer<Session> work) {
    Function<Session, Boolean> procedure =
        session -> {
          work.accept(session);
          return true;
        };
    Experiment<Boolean> experiment = Experiment.of(subject, phase, procedure).ranked(rank);
    return audit.experiments().submit(alone ? experiment.byItself() : experiment);
  }

  void listIfUnfinished(String subject, Planned<?> experiment) {
    experiment.trouble().ifPresent(trouble -> cutShort(subject, trouble.reason()));
  }

  /** Notes a step that is no part of a replay. */
  void took(State start, Step step) {
    steps.incrementAndGet();
    audit.log().debug("chaos: %s: %s".formatted(nameOf(start), step));
  }

  int steps() {
    return steps.get();
  }

  /** {@code timeLimit} counts from here, since other audits run between the plan and the steps. */
  void startTheClock() {
    startedAt = System.nanoTime();
  }

  /** Whether {@code timeLimit} has ended the steps on a page, which is then listed. */
  boolean isTooLateFor(State start) {
    Optional<Duration> passed =
        get(ChaosSettings.TIME_LIMIT)
            .filter(limit -> System.nanoTime() - startedAt > limit.toNanos());
    passed.ifPresent(
        limit ->
            cutShort(
                nameOf(start),
                "Not finished within chaos.timeLimit (" + Values.format(limit) + ")"));
    return passed.isPresent();
  }

  /** Whether a control may be used. One that may not is listed as not checked. */
  boolean allows(ShownControl control) {
    return !control.barred()
        && allowed.computeIfAbsent(
            control.kind() + control.label() + control.icon() + control.destination(),
            any -> {
              Optional<String> objection = objectionTo(control);
              String name = control.label().isEmpty() ? control.component() : control.label();
              objection.ifPresent(reason -> leaveOut("The control \"" + name + "\"", reason));
              return objection.isEmpty();
            });
  }

  private Optional<String> objectionTo(ShownControl control) {
    Safety safety = audit.safety();
    if (control.isField()) {
      return safety
          .objectionToControl(control.label())
          .filter(any -> safety.avoids(control.label()));
    }
    // A client-side route sends no request that the guard could refuse.
    return safety
        .objectionToControl(control.label())
        .or(() -> safety.objectionToControl(control.icon()))
        .or(
            () ->
                Url.parse(control.destination())
                    .flatMap(url -> safety.objection(Request.get(url, Request.Kind.PAGE))));
  }

  void leaveOut(String subject, String reason) {
    gaps.add(new NotChecked(subject, reason));
  }

  /** As {@link #leaveOut}, for what a limit or a fault has cut short. */
  void cutShort(String subject, String reason) {
    leaveOut(subject, reason);
    complete = false;
  }

  List<NotChecked> gaps() {
    return gaps.stream()
        .sorted(Comparator.comparing(NotChecked::subject).thenComparing(NotChecked::reason))
        .toList();
  }

  Observations observations(
      List<String> pages, List<Sighting> sightings, List<ShrunkFailure> filmed) {
    return new Observations(pages, gaps(), complete, sightings)
        .withFilms(filmed.stream().flatMap(one -> one.film().stream()).toList());
  }
}
