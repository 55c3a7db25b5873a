package io.uiqa.audit.shared.cases;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.judge.CaseEvidence;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.judge.CommonCauses;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.audit.shared.cases.send.TestData;
import io.uiqa.config.Budget;
import io.uiqa.config.Log;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Threads;
import io.uiqa.input.schema.Family;
import io.uiqa.model.finding.Coverage;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One audit's way through all operations and forms. Each is judged, and let go of, in turn. */
public final class CaseRun<E extends CaseEvidence> {
  private static final Duration RESTART = Duration.ofMillis(500);

  private final AuditContext context;
  private final Settings settings;
  private final CaseSettings options;
  private final CasePlan<E> plan;
  private final List<CommonCauses<E>> flaws = new ArrayList<>();
  private final Http client;
  private final List<String> checked = new ArrayList<>();
  private final List<NotChecked> notChecked = new ArrayList<>();
  private final List<Coverage> coverage = new ArrayList<>();
  private boolean complete = true;

  public CaseRun(
      AuditContext context,
      CaseSettings options,
      CasePlan<E> plan,
      List<CaseRule<? super E>> rules) {
    this.context = context;
    this.settings = context.settings();
    this.options = options;
    this.plan = plan;
    this.client = context.http().within(settings.get(options.timeout()));
    rules.stream()
        .filter(rule -> context.gate().isOn(rule.rule().id()))
        .forEach(rule -> flaws.add(new CommonCauses<>(rule)));
  }

  public Observations run() {
    CaseSubjects subjects = CaseSubjects.find(context, options, client);
    notChecked.addAll(subjects.notChecked());
    complete = subjects.complete();
    Optional<String> fault = Optional.empty();
    Path folder = context.baseDirectory().resolve(settings.get(Parameters.OUTPUT_DIRECTORY));
    try (CaseFile file = new CaseFile(folder, options.audit(), context.secrets());
        TestData shop =
            new TestData(
                subjects.usable(),
                settings,
                context.safety(),
                settings.get(options.concurrency()),
                options.audit())) {
      for (CaseSubject subject : subjects.chosen()) {
        if (fault.isPresent()) {
          notChecked.add(new NotChecked(subject.name(), "The app had stopped answering"));
        } else if (!context.budget().admits()) {
          cutShort(subject, Budget.NOT_REACHED);
        } else if (audit(new CaseSender(subject, shop), file)) {
          fault = outage(subject.endpoint());
        }
      }
    }
    notChecked.addAll(plan.notChecked());
    long cases = coverage.stream().mapToLong(Coverage::cases).sum();
    context
        .log()
        .info(
            "Sent %s to %d of %s"
                .formatted(
                    Log.count(cases, options.audit() + " case"),
                    checked.size(),
                    Log.count(subjects.chosen().size(), "operation")));
    return new Observations(
            List.copyOf(checked),
            notChecked.stream().distinct().toList(),
            complete && fault.isEmpty(),
            flaws.stream().flatMap(rule -> rule.sightings().stream()).toList(),
            fault)
        .withCoverage(coverage);
  }

  /** Gives whether a request found nothing listening. */
  private boolean audit(CaseSender bench, CaseFile file) {
    CaseSubject subject = bench.subject();
    Optional<String> obstacle = bench.open();
    int status = bench.attempt().map(trial -> trial.sent().status()).orElse(0);
    if (obstacle.isPresent()) {
      notChecked.add(new NotChecked(subject.name(), obstacle.get()));
      coverage.add(new Coverage(subject.name(), false, status, 0));
      bench
          .attempt()
          .filter(trial -> status >= 400)
          .ifPresent(trial -> judge(plan.unreached(bench, trial)));
      return bench.attempt().filter(CaseRun::isUnreachable).isPresent();
    }
    List<RequestCase> cases = chosen(bench);
    List<SentCase> trials = bench.run(cases);
    if (trials.size() < cases.size()) {
      cutShort(
          subject,
          "Some cases were left out, since the app stopped answering them or throttled them");
    }
    E evidence = plan.probe(bench, trials);
    List<SentCase> sent =
        evidence.trials().stream()
            .filter(trial -> trial.sent().answer().fate() != Answer.Fate.NOT_SENT)
            .toList();
    if (sent.stream()
        .anyMatch(trial -> trial.is(Reception.UNCLEAR) && trial.kind().family() != Family.AUTH)) {
      notChecked.add(
          new NotChecked(
              subject.name(),
              "Some answers were redirects, throttled, or did not show whether it took the input"));
    }
    file.add(subject, sent);
    judge(evidence);
    if (sent.isEmpty() && subject.endpoint().terms().rateLimit().isEmpty()) {
      notChecked.add(
          new NotChecked(subject.name(), "It takes no input for which this audit has cases"));
    } else {
      checked.add(subject.name());
      context.audited().operation(subject.endpoint().nameFromOrigin());
      if (subject.isForm()) {
        context
            .audited()
            .form(subject.place().page(), Objects.toString(subject.place().selector(), ""));
      }
    }
    coverage.add(new Coverage(subject.name(), true, status, sent.size()));
    context.log().debug("%s: %s".formatted(subject.name(), Log.count(sent.size(), "case")));
    return trials.stream().anyMatch(CaseRun::isUnreachable);
  }

  private List<RequestCase> chosen(CaseSender bench) {
    List<Family> skipped = settings.get(options.skipCases());
    List<RequestCase> cases =
        plan.cases(bench).stream().filter(one -> !skipped.contains(one.kind().family())).toList();
    int most = settings.get(options.maxCases());
    if (cases.size() > most) {
      cutShort(
          bench.subject(),
          "Cases past the first %d (%s) were left out".formatted(most, options.maxCases().name()));
    }
    return cases.subList(0, Math.min(most, cases.size()));
  }

  private void cutShort(CaseSubject subject, String reason) {
    notChecked.add(new NotChecked(subject.name(), reason));
    complete = false;
  }

  private void judge(E evidence) {
    flaws.forEach(rule -> rule.judge(evidence));
  }

  private static boolean isUnreachable(SentCase trial) {
    return trial.sent().answer().fate() == Answer.Fate.UNREACHABLE;
  }

  /** A supervisor may be starting it again. */
  private Optional<String> outage(Endpoint endpoint) {
    Answer answer = client.send(Call.get(endpoint.server(), "*/*"), false);
    for (int tries = 0; tries < 6 && answer.fate() == Answer.Fate.UNREACHABLE; tries++) {
      Threads.pause(RESTART);
      answer = client.send(Call.get(endpoint.server(), "*/*"), false);
    }
    if (answer.fate() != Answer.Fate.UNREACHABLE) {
      return Optional.empty();
    }
    return Optional.of(
        checked.isEmpty()
            ? "The API at %s cannot be reached%s. Start it, or correct apiBaseUrl."
                .formatted(endpoint.server(), answer.body().isEmpty() ? "" : ": " + answer.body())
            : "The app at %s stopped answering during the cases for %s. Look at its log."
                .formatted(endpoint.server().origin(), endpoint.name()));
  }
}
