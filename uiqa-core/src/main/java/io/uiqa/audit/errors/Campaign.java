package io.uiqa.audit.errors;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.errors.evidence.Dossier;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Requests;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Probes the requests, forms and unknown addresses of a site, in each locale. */
final class Campaign {
  private final AuditContext context;
  private final List<Dossier> dossiers = new ArrayList<>();
  private final Set<String> checked = new LinkedHashSet<>();
  private final List<NotChecked> notChecked = new ArrayList<>();
  private final AtomicInteger started = new AtomicInteger();
  private boolean complete;
  private int numbered;
  private int total;

  /**
   * @param writes whether it sends values that must be unique
   */
  private record Job(String subject, boolean writes, Function<Stage, Dossier> probe) {}

  Campaign(AuditContext context) {
    this.context = context;
  }

  void run(Requests found) {
    notChecked.addAll(found.notChecked());
    complete = found.complete();
    List<Operation> operations =
        capped(
            found.operations().stream().filter(one -> !one.navigates()).toList(),
            ErrorsSettings.MAX_OPERATIONS,
            Operation::toString);
    List<Action> forms = capped(found.forms(), ErrorsSettings.MAX_FORMS, Action::formName);
    List<Job> reads = new ArrayList<>(addressJobs());
    List<Job> repeats = new ArrayList<>();
    Set<String> names = new HashSet<>();
    operations.stream()
        .filter(one -> !one.writes())
        .forEach(one -> (names.add(one.name()) ? reads : repeats).add(jobOf(one, operations)));
    // A form comes before its request, whose made-up errors copy the form's real ones.
    List<Job> writes = new ArrayList<>();
    forms.forEach(
        form ->
            writes.add(new Job(form.formName(), true, stage -> new FormProbe(stage, form).run())));
    List<Job> failing =
        operations.stream().filter(Operation::writes).map(one -> jobOf(one, operations)).toList();
    List<String> given = context.settings().get(Parameters.LOCALES);
    List<String> locales = given.isEmpty() ? List.of("") : given;
    total = locales.size() * (reads.size() + repeats.size() + writes.size() + failing.size());
    // Reads come first, so that they all see the same data.
    for (List<Job> jobs : List.of(reads, repeats, writes, failing)) {
      locales.forEach(locale -> probe(jobs, locale));
    }
  }

  private <T> List<T> capped(List<T> items, Setting<Integer> cap, Function<T, String> subject) {
    int most = context.settings().get(cap);
    items.stream()
        .skip(most)
        .forEach(
            item ->
                notChecked.add(
                    new NotChecked(
                        subject.apply(item), "Past %s (%d)".formatted(cap.name(), most))));
    complete &= most == 0 || items.size() <= most;
    return items.stream().limit(most).toList();
  }

  private List<Job> addressJobs() {
    boolean ownServer = context.settings().get(Parameters.BASE_URL).isPresent();
    if (!ownServer) {
      notChecked.add(
          new NotChecked(
              "An unknown address",
              "uiqa serves webDirectory itself, so the error page would not be the app's"));
    }
    return AddressProbe.of(context.map().loaded(), ownServer).stream()
        .map(probe -> new Job("The unknown address " + probe.path(), false, probe::run))
        .toList();
  }

  private Job jobOf(Operation operation, List<Operation> all) {
    boolean onlyWrite =
        all.stream()
                .filter(other -> other.writes() && other.action().equals(operation.action()))
                .count()
            == 1;
    return new Job(
        operation.toString(),
        operation.writes(),
        stage ->
            new RequestProbe(stage, operation, onlyWrite, earlier(operation, stage.locale()))
                .run());
  }

  /** Jobs read the dossiers, which change only between their batches. */
  private List<Trial> earlier(Operation operation, String locale) {
    return dossiers.stream()
        .filter(dossier -> dossier.operation().equals(Optional.of(operation.name())))
        .filter(dossier -> dossier.locale().equals(locale))
        .flatMap(dossier -> dossier.trials().stream())
        .toList();
  }

  private void probe(List<Job> jobs, String locale) {
    int first = numbered + 1;
    numbered += jobs.size();
    String suffix = locale.isEmpty() ? "" : " in " + locale;
    List<Attempt<Dossier>> attempts =
        context
            .tabs()
            .mapInTime(
                jobs,
                (tab, job) -> {
                  context
                      .log()
                      .info(
                          "errors: %d of %d, %s"
                              .formatted(
                                  Math.min(total, started.incrementAndGet()),
                                  total,
                                  job.subject + suffix));
                  try (Stage stage =
                      new Stage(context, tab, locale, job.writes ? first + jobs.indexOf(job) : 0)) {
                    return job.probe.apply(stage);
                  }
                });
    for (int i = 0; i < jobs.size(); i++) {
      String subject = jobs.get(i).subject + suffix;
      if (attempts.get(i) instanceof Attempt.Done<Dossier> done) {
        Dossier dossier = done.result();
        dossiers.add(dossier);
        dossier.gaps().forEach(gap -> notChecked.add(new NotChecked(subject, gap)));
        if (dossier.gaps().isEmpty() || !dossier.trials().isEmpty()) {
          checked.add(subject);
          context.audited().action(dossier.action());
          dossier.operation().ifPresent(context.audited()::operation);
        }
      } else if (attempts.get(i) instanceof Attempt.Failed<Dossier> failed) {
        notChecked.add(new NotChecked(subject, failed.trouble().reason()));
        complete = false;
      }
    }
  }

  List<Dossier> dossiers() {
    return List.copyOf(dossiers);
  }

  List<String> checked() {
    return List.copyOf(checked);
  }

  List<NotChecked> notChecked() {
    return List.copyOf(notChecked);
  }

  boolean isComplete() {
    return complete;
  }
}
