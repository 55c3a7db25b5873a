package io.uiqa.audit.loading;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.Screens;
import io.uiqa.audit.loading.evidence.Evidence;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.audit.loading.rule.LoadingRule;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.driver.Tab;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Requests;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Verb;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;

/** Finds waits that the user is not told of, and indicators that never end. */
public final class LoadingAudit implements Audit {
  @Override
  public String id() {
    return "loading";
  }

  @Override
  public List<RuleDescription> rules() {
    return LoadingRule.ALL.stream().map(LoadingRule::rule).toList();
  }

  @Override
  public List<Setting<?>> settings() {
    return LoadingSettings.ALL;
  }

  @Override
  public Demand demand(Settings settings, Path baseDirectory) {
    return Demand.ofRequests(
        settings.get(LoadingSettings.MAX_CONTROLS),
        settings.get(LoadingSettings.SCREENS).contains(Screen.PHONE));
  }

  @Override
  public Observations run(AuditContext context) {
    Settings settings = context.settings();
    Judgement judgement = new Judgement(LoadingSettings.limits(settings));
    List<Screen> screens = settings.get(LoadingSettings.SCREENS);
    Requests found =
        Requests.orFail(context.map(), screens, settings.get(LoadingSettings.MAX_CONTROLS));
    List<NotChecked> notChecked = new ArrayList<>(found.notChecked());
    int most = settings.get(LoadingSettings.MAX_OPERATIONS);
    found.operations().stream()
        .skip(most)
        .forEach(
            operation ->
                notChecked.add(
                    new NotChecked(
                        operation.toString(), "Past loading.maxOperations (" + most + ")")));
    boolean complete = found.complete() && found.operations().size() <= most;

    List<Probe.Job> jobs = jobs(found.operations().stream().limit(most).toList(), screens);
    List<Attempt<Optional<Evidence>>> attempts = probe(context, jobs);
    Set<String> checked = new LinkedHashSet<>();
    for (int i = 0; i < jobs.size(); i++) {
      Probe.Job job = jobs.get(i);
      String subject =
          job.operation()
              + (job.thorough()
                  ? ""
                  : " on the " + Screens.nameOf(job.operation().action().screen()));
      if (attempts.get(i) instanceof Attempt.Done<Optional<Evidence>> done) {
        done.result()
            .ifPresent(
                evidence -> {
                  checked.add(job.operation().toString());
                  context.audited().action(job.operation().action());
                  context.audited().operation(job.operation().name());
                  judgement.add(evidence, job.thorough());
                });
        gapOf(job, done.result())
            .ifPresent(reason -> notChecked.add(new NotChecked(subject, reason)));
      } else if (attempts.get(i) instanceof Attempt.Failed<Optional<Evidence>> failed) {
        notChecked.add(new NotChecked(subject, failed.trouble().reason()));
        complete = false;
      }
    }
    return new Observations(List.copyOf(checked), notChecked, complete, judgement.sightings())
        .withFilms(judgement.films());
  }

  /** Reads come first, so that they all see the same data. */
  private static List<Probe.Job> jobs(List<Operation> operations, List<Screen> screens) {
    List<Probe.Job> jobs = new ArrayList<>();
    for (Operation operation :
        operations.stream().sorted(Comparator.comparing(Operation::writes)).toList()) {
      List<String> siblings =
          operations.stream()
              .filter(other -> other.action().equals(operation.action()))
              .map(Operation::name)
              .toList();
      jobs.add(new Probe.Job(jobs.size(), operation, siblings, true));
      screens.stream()
          .skip(screens.indexOf(operation.action().screen()) + 1L)
          .filter(screen -> !operation.navigates())
          .forEach(
              screen ->
                  jobs.add(new Probe.Job(jobs.size(), operation.on(screen), siblings, false)));
    }
    return jobs;
  }

  /** Writes take turns, since each may change what the next one sees. */
  private static List<Attempt<Optional<Evidence>>> probe(
      AuditContext context, List<Probe.Job> jobs) {
    long total = jobs.stream().filter(Probe.Job::thorough).count();
    AtomicInteger started = new AtomicInteger();
    BiFunction<Tab, Probe.Job, Optional<Evidence>> work =
        (tab, job) -> {
          if (job.thorough()) {
            context
                .log()
                .info(
                    "loading: operation %d of %d, %s"
                        .formatted(
                            Math.min(total, started.incrementAndGet()), total, job.operation()));
          }
          try (Takes takes = new Takes(context, tab, job.operation(), job.number())) {
            return new Probe(takes, job, context).run();
          }
        };
    List<Attempt<Optional<Evidence>>> attempts =
        new ArrayList<>(
            context
                .tabs()
                .mapInTime(jobs.stream().filter(job -> !job.operation().writes()).toList(), work));
    jobs.stream()
        .filter(job -> job.operation().writes())
        .forEach(job -> attempts.addAll(context.tabs().mapInTime(List.of(job), work)));
    return attempts;
  }

  private static Optional<String> gapOf(Probe.Job job, Optional<Evidence> result) {
    if (result.isEmpty()) {
      return Optional.of(
          job.thorough()
              ? "The same action did not cause the request again"
              : "The control is not offered there in the same way");
    }
    Evidence evidence = result.get();
    if (!job.thorough()) {
      return Optional.empty();
    }
    if (job.operation().action().is(Verb.SCROLL)
        && evidence.failed().isPresent()
        && evidence.listEnd().isEmpty()) {
      return Optional.of("The end of the list was not reached within loading.maxScrolls");
    }
    Take take = evidence.answered();
    if (take.aftermath().stillAsking() && Takes.looksBusy(take)) {
      return Optional.of(
          "Whether its indicator ends is not known: the page was still polling, or listening to the"
              + " server");
    }
    return take.succeeded() || job.operation().navigates() || evidence.failed().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "No success was seen: the server answered with status " + take.aftermath().status());
  }
}
