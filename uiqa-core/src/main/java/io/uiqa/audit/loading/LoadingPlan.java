package io.uiqa.audit.loading;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.Screens;
import io.uiqa.audit.loading.rule.Loading;
import io.uiqa.audit.loading.rule.LoadingEvidence;
import io.uiqa.audit.loading.rule.LoadingEvidence.Further;
import io.uiqa.audit.loading.rule.LoadingLimits;
import io.uiqa.audit.loading.rule.LoadingRule;
import io.uiqa.audit.shared.requests.Busy;
import io.uiqa.audit.shared.requests.FilmOptions;
import io.uiqa.audit.shared.requests.FilmOptions.Depth;
import io.uiqa.audit.shared.requests.Recorder;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.audit.shared.requests.RequestCoverage;
import io.uiqa.audit.shared.requests.RequestEffect;
import io.uiqa.audit.shared.requests.RequestEvidence;
import io.uiqa.audit.shared.requests.RequestRun;
import io.uiqa.audit.shared.requests.SharedRequest;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Requests;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The experiments of the loading audit. Each operation is answered and failed first, then come the
 * recordings that single rules need, and then further screens.
 */
final class LoadingPlan {
  private final AuditContext context;
  private final List<LoadingRule> rules;
  private final Optional<GroupedFinding> replayed;
  private final LoadingLimits limits;
  private final RequestCoverage coverage;
  private final LoadingFindings findings;
  private final List<Runnable> conclusions = new ArrayList<>();
  private int numbered;

  /**
   * Hands them in.
   *
   * @param replayed the finding to which they are narrowed
   */
  LoadingPlan(AuditContext context, List<LoadingRule> rules, Optional<GroupedFinding> replayed) {
    this.context = context;
    this.rules = rules;
    this.replayed = replayed;
    this.limits = LoadingSettings.limits(context.settings());
    this.findings = new LoadingFindings(rules);
    List<Screen> screens = context.settings().get(LoadingSettings.SCREENS);
    Requests found =
        Requests.orFail(
            context.map(), screens, context.settings().get(LoadingSettings.MAX_CONTROLS));
    this.coverage = new RequestCoverage(context, found);
    List<Operation> operations =
        coverage.capped(
            narrowed(found.operations()), LoadingSettings.MAX_OPERATIONS, Operation::toString);
    for (Operation operation :
        operations.stream().sorted(Comparator.comparing(Operation::writes)).toList()) {
      List<String> siblings =
          operations.stream()
              .filter(other -> other.action().equals(operation.action()))
              .map(Operation::name)
              .toList();
      if (operation.navigates()) {
        planClassicPost(operation);
      } else {
        Planned<Optional<RequestEvidence>> first = plan(operation, siblings);
        screens.stream()
            .skip(screens.indexOf(operation.action().screen()) + 1L)
            .filter(this::isAsked)
            .forEach(screen -> planOnScreen(operation.on(screen), siblings.size(), first));
      }
    }
  }

  private List<Operation> narrowed(List<Operation> all) {
    Set<Operation> wanted = new HashSet<>();
    for (Occurrence place : replayed.map(GroupedFinding::occurrences).orElse(List.of())) {
      List<Operation> behind = RequestCoverage.behind(place, all);
      wanted.addAll(behind);
      if (behind.isEmpty()) {
        coverage.miss(place);
      }
    }
    return all.stream().filter(one -> replayed.isEmpty() || wanted.contains(one)).toList();
  }

  private boolean isAsked(Screen screen) {
    return replayed.isEmpty()
        || replayed.get().occurrences().stream()
            .anyMatch(place -> place.screens().contains(Screens.nameOf(screen)));
  }

  private boolean isOn(String rule) {
    String id = "loading/" + rule;
    return context.gate().isOn(id) && replayed.stream().allMatch(one -> one.rule().equals(id));
  }

  private Recorder.Setup setupFor(Operation operation) {
    return new Recorder.Setup(
        context.gate().ignoredSelectors(), "", operation.writes() ? ++numbered : 0);
  }

  private FilmOptions filming(Depth depth, int siblings) {
    List<String> presets = context.settings().get(LoadingSettings.PRESETS);
    return new FilmOptions(
        depth,
        limits.patience(),
        limits.lateAfter(),
        limits.timeout(),
        presets.contains(LoadingSettings.SLOW_CPU),
        presets.contains(LoadingSettings.SLOW_3G),
        siblings);
  }

  private <R> Experiment<R> experiment(
      String subject, Operation operation, Function<Recorder, R> procedure) {
    Recorder.Setup setup = setupFor(operation);
    return Experiment.of(
        subject,
        SharedRequest.phaseOf(operation),
        session -> procedure.apply(new Recorder(session, setup)));
  }

  private void planClassicPost(Operation operation) {
    Planned<Optional<LoadingEvidence>> planned =
        context
            .experiments()
            .submit(
                experiment(
                        operation.toString(),
                        operation,
                        recorder ->
                            new FurtherRecordings(
                                    recorder, operation, filming(Depth.FULL, 1), limits)
                                .classicPost())
                    .ranked(1));
    conclusions.add(
        () ->
            evidenceOf(operation.toString(), planned, SharedRequest.NOT_AGAIN)
                .ifPresent(this::judge));
  }

  private Planned<Optional<RequestEvidence>> plan(Operation operation, List<String> siblings) {
    FilmOptions filming = filming(Depth.FULL, siblings.size());
    Planned<Optional<RequestEvidence>> first =
        SharedRequest.film(context.experiments(), operation, setupFor(operation), filming);
    int maxScrolls = context.settings().get(LoadingSettings.MAX_SCROLLS);
    String subject = "Quick and repeated uses of " + operation;
    Function<Recorder, Further> procedure =
        recorder ->
            effectOf(first)
                .map(
                    effect ->
                        new FurtherRecordings(recorder, operation, filming, limits)
                            .after(effect, siblings, this::isOn, maxScrolls))
                .orElse(Further.NONE);
    Planned<Further> further =
        context
            .experiments()
            .submit(experiment(subject, operation, procedure).following(List.of(first)).ranked(1));
    conclusions.add(
        () ->
            evidenceOf(operation.toString(), first, SharedRequest.NOT_AGAIN)
                .ifPresent(
                    request -> {
                      Optional<Further> more = coverage.resultOf(subject, further);
                      judge(
                          new LoadingEvidence(
                              request.withoutReactions(), more.orElse(Further.NONE), true, limits));
                      gapOf(request, siblings.size(), more)
                          .ifPresent(reason -> coverage.leave(operation.toString(), reason));
                    }));
    return first;
  }

  private static Optional<RequestEffect> effectOf(Planned<Optional<RequestEvidence>> planned) {
    return planned.result().flatMap(Function.identity()).map(RequestEffect::new);
  }

  private void planOnScreen(
      Operation operation, int siblings, Planned<Optional<RequestEvidence>> first) {
    String subject = operation + " on the " + Screens.nameOf(operation.action().screen());
    Experiment<Optional<RequestEvidence>> experiment =
        experiment(
                subject,
                operation,
                recorder -> lookAgain(recorder, operation, siblings, effectOf(first)))
            .following(List.of(first))
            .ranked(2);
    Planned<Optional<RequestEvidence>> planned =
        context.experiments().submit(operation.writes() ? experiment.byItself() : experiment);
    conclusions.add(
        () ->
            evidenceOf(subject, planned, "The control is not offered there in the same way")
                .ifPresent(
                    request -> judge(new LoadingEvidence(request, Further.NONE, false, limits))));
  }

  /** A further screen is filmed only where it shows something that the first has not. */
  private Optional<RequestEvidence> lookAgain(
      Recorder recorder, Operation operation, int siblings, Optional<RequestEffect> first) {
    Function<Depth, Optional<RequestEvidence>> run =
        depth ->
            new RequestRun(recorder, operation, filming(depth, siblings), Optional.empty())
                .gather();
    if (first.isEmpty() || first.get().isRestless()) {
      return run.apply(Depth.LAYOUT);
    }
    Set<String> known = flawsOf(first.get().evidence());
    return run.apply(Depth.GLANCE)
        .flatMap(
            glance ->
                known.containsAll(flawsOf(glance)) ? Optional.of(glance) : run.apply(Depth.LAYOUT));
  }

  private Set<String> flawsOf(RequestEvidence request) {
    Loading loading = new Loading(new LoadingEvidence(request, Further.NONE, false, limits));
    return rules.stream()
        .flatMap(rule -> rule.judge(loading))
        .map(flaw -> flaw.rule().id() + flaw.severity())
        .collect(Collectors.toSet());
  }

  private <E> Optional<E> evidenceOf(
      String subject, Planned<Optional<E>> planned, String whenNone) {
    Optional<Optional<E>> result = coverage.resultOf(subject, planned);
    if (result.filter(Optional::isEmpty).isPresent()) {
      coverage.leave(subject, whenNone);
    }
    return result.flatMap(Function.identity());
  }

  private void judge(LoadingEvidence evidence) {
    Operation operation = evidence.request().operation();
    context.evidence().accept(operation.action().page().path(), evidence);
    coverage.check(operation.toString(), operation.action(), Optional.of(operation.name()));
    findings.add(evidence);
  }

  private Optional<String> gapOf(RequestEvidence request, int siblings, Optional<Further> further) {
    boolean matters = new RequestEffect(request).matters(siblings);
    Recording answered = request.answered();
    if (matters && request.failed().isEmpty()) {
      return Optional.of(SharedRequest.NOT_AGAIN + " for its failure");
    }
    if (matters
        && request.operation().action().is(Verb.SCROLL)
        && isOn("endless-list")
        && further.filter(more -> more.listEnd().isEmpty()).isPresent()) {
      return Optional.of("The end of the list was not reached within loading.maxScrolls");
    }
    if (answered.stillAsking() && Busy.remainsIn(answered)) {
      return Optional.of(
          "Whether its indicator ends is not known: the page was still polling, or listening to the"
              + " server");
    }
    return Optional.of(
            answered.status() == 0
                ? "No success was seen: it was only held and failed, and the server did not get it"
                : "No success was seen: the server answered with status " + answered.status())
        .filter(any -> matters && !answered.succeeded());
  }

  Observations conclude() {
    conclusions.forEach(Runnable::run);
    return coverage.with(findings.sightings()).withFilms(findings.films());
  }
}
