package io.uiqa.audit.errors;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.errors.RequestFailures.Progress;
import io.uiqa.audit.errors.rule.ErrorEvidence;
import io.uiqa.audit.shared.requests.MessageOptions;
import io.uiqa.audit.shared.requests.MessageReader;
import io.uiqa.audit.shared.requests.Recorder;
import io.uiqa.audit.shared.requests.RequestCoverage;
import io.uiqa.audit.shared.requests.RequestEvidence;
import io.uiqa.audit.shared.requests.SharedRequest;
import io.uiqa.config.Parameters;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Requests;
import io.uiqa.model.page.Screen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The experiments of the errors audit, in each locale: unknown addresses, forms, and each request
 * with a 500 first and with further failures later.
 */
final class ErrorsPlan {
  /** Above the numbers with which the loading audit makes its values unique. */
  private static final int FIRST_NUMBER = 500;

  private final AuditContext context;
  private final RequestCoverage coverage;
  private final MessageOptions options;
  private final List<Runnable> conclusions = new ArrayList<>();
  private final List<ErrorEvidence> evidence = new ArrayList<>();

  /** By a read's name or a form's action, and the locale: what later failures can learn from. */
  private final Map<List<Object>, Planned<Progress>> earlier = new HashMap<>();

  private final boolean samples;
  private int numbered = FIRST_NUMBER;

  /**
   * Hands them in.
   *
   * @param places those of the finding to which they are narrowed, if they are
   */
  ErrorsPlan(AuditContext context, List<Occurrence> places) {
    this.context = context;
    // A mended failure must not stand for one that is still broken.
    this.samples = places.isEmpty() && context.settings().get(ErrorsSettings.FAILURES).isEmpty();
    this.options = ErrorsSettings.provoking(context.settings(), context.gate());
    Requests found =
        Requests.orFail(
            context.map(),
            List.of(Screen.DESKTOP, Screen.PHONE),
            context.settings().get(ErrorsSettings.MAX_CONTROLS));
    this.coverage = new RequestCoverage(context, found);
    List<Operation> requests = found.operations().stream().filter(one -> !one.navigates()).toList();
    List<UnknownAddress> addresses = addresses();
    Set<Object> wanted = new HashSet<>();
    places.forEach(place -> wanted.addAll(behind(place, requests, found.forms(), addresses)));
    Predicate<Object> isWanted = subject -> places.isEmpty() || wanted.contains(subject);
    List<Operation> operations =
        coverage.capped(
            requests.stream().filter(isWanted).toList(),
            ErrorsSettings.MAX_OPERATIONS,
            Operation::toString);
    List<Action> forms =
        coverage.capped(
            found.forms().stream().filter(isWanted).toList(),
            ErrorsSettings.MAX_FORMS,
            Action::formName);

    int maxFields = context.settings().get(ErrorsSettings.MAX_FIELDS);
    List<String> given = context.settings().get(Parameters.LOCALES);
    List<String> locales = given.isEmpty() ? List.of("") : given;
    planVisits(places);
    for (String locale : locales) {
      for (UnknownAddress address : addresses.stream().filter(isWanted).toList()) {
        plan(
            "The unknown address " + address.path(),
            false,
            locale,
            0,
            reader -> address.open(reader, locale));
      }
      operations.stream()
          .filter(one -> !one.writes())
          .forEach(one -> plan(one, operations, locale));
    }
    for (String locale : locales) {
      boolean readsBack = locale.equals(locales.get(0)) && context.gate().isOn("errors/not-saved");
      forms.forEach(form -> plan(form, maxFields, locale, readsBack));
      operations.stream().filter(Operation::writes).forEach(one -> plan(one, operations, locale));
    }
  }

  private void planVisits(List<Occurrence> places) {
    List<PlainVisit> visits =
        places.isEmpty()
            ? PlainVisit.ofSuspects(context.map())
            : places.stream().flatMap(place -> visitBehind(place).stream()).distinct().toList();
    visits.forEach(visit -> plan(visit, 0));
    if (places.isEmpty()) {
      PlainVisit.ofViews(context.map()).forEach(visit -> plan(visit, 1));
    }
  }

  /** The way to a page may send a form. */
  private void plan(PlainVisit visit, int rank) {
    plan(visit.subject(), !visit.page().steps().isEmpty(), "", rank, visit::open);
  }

  private Optional<PlainVisit> visitBehind(Occurrence place) {
    return PlainVisit.behind(place, context.map(), context.safety());
  }

  private List<UnknownAddress> addresses() {
    boolean ownServer = context.settings().get(Parameters.BASE_URL).isPresent();
    if (!ownServer) {
      coverage.leave(
          "An unknown address",
          "uiqa serves webDirectory itself, so the error page would not be the app's");
    }
    return UnknownAddress.of(context.map().loaded(), ownServer);
  }

  private List<Object> behind(
      Occurrence place,
      List<Operation> requests,
      List<Action> forms,
      List<UnknownAddress> addresses) {
    List<Object> subjects = new ArrayList<>(RequestCoverage.behind(place, requests));
    addresses.stream()
        .filter(address -> address.path().equals(place.page()))
        .forEach(subjects::add);
    forms.stream()
        .filter(form -> form.page().path().equals(place.page()))
        .filter(
            form -> place.steps().stream().anyMatch(form.trigger().orElseThrow().step()::isLike))
        .forEach(subjects::add);
    if (subjects.isEmpty() && visitBehind(place).isEmpty()) {
      coverage.miss(place);
    }
    return subjects;
  }

  private Recorder.Setup setupFor(boolean writes, String locale) {
    return new Recorder.Setup(context.gate().ignoredSelectors(), locale, writes ? ++numbered : 0);
  }

  private Planned<Progress> submit(
      String subject,
      boolean writes,
      String locale,
      UnaryOperator<Experiment<Progress>> order,
      Function<MessageReader, Progress> procedure) {
    Recorder.Setup setup = setupFor(writes, locale);
    Experiment<Progress> experiment =
        Experiment.of(
            subject,
            writes ? Experiment.Phase.WRITE : Experiment.Phase.READ,
            session -> procedure.apply(new MessageReader(new Recorder(session, setup), options)));
    return context.experiments().submit(order.apply(experiment));
  }

  private static String in(Object subject, String locale) {
    return subject + (locale.isEmpty() ? "" : " in " + locale);
  }

  /** Plans a subject that takes one experiment. */
  private void plan(
      String name,
      boolean writes,
      String locale,
      int rank,
      Function<MessageReader, ErrorEvidence> procedure) {
    String subject = in(name, locale);
    Planned<Progress> planned =
        submit(subject, writes, locale, one -> one.ranked(rank), procedure.andThen(Progress::new));
    conclusions.add(
        () -> coverage.resultOf(subject, planned).ifPresent(seen -> add(subject, seen)));
  }

  private void plan(Action form, int maxFields, String locale, boolean readsBack) {
    String subject = in(form.formName(), locale);
    Recorder.Setup setup = setupFor(true, locale);
    SavingCheck saving =
        new SavingCheck(
            context, form, session -> new MessageReader(new Recorder(session, setup), options));
    Planned<Progress> planned =
        submit(
            subject,
            true,
            locale,
            same -> same,
            reader ->
                new Progress(
                    new FormMistakes(new FormSender(reader, form), maxFields)
                        .make(locale, Optional.of(saving).filter(any -> readsBack))));
    earlier.put(List.of(form, locale), planned);
    conclusions.add(
        () ->
            coverage
                .resultOf(subject, planned)
                .map(Progress::evidence)
                .map(seen -> saving.conclude(coverage).map(seen::and).orElse(seen))
                .ifPresent(seen -> add(subject, new Progress(seen))));
  }

  private void plan(Operation operation, List<Operation> all, String locale) {
    String subject = in(operation, locale);
    String further = "Further failures of " + subject;
    boolean writes = operation.writes();
    Planned<Optional<RequestEvidence>> shared =
        SharedRequest.provoke(context.experiments(), operation, setupFor(writes, locale), options);
    Function<MessageReader, Optional<RequestFailures>> failures =
        reader ->
            shared
                .result()
                .flatMap(Function.identity())
                .flatMap(seen -> RequestFailures.of(seen, all, reader));
    Progress lost =
        new Progress(
            new ErrorEvidence(
                operation.name(),
                operation.action(),
                Optional.empty(),
                writes,
                locale,
                false,
                Set.of(),
                List.of(),
                List.of(SharedRequest.NOT_AGAIN)));
    Planned<Progress> first =
        submit(
            "The messages of " + subject,
            writes,
            locale,
            one -> one.following(List.of(shared)),
            reader -> failures.apply(reader).map(one -> one.begin(locale)).orElse(lost));
    // A form's real errors are the model for the made-up ones of its request.
    List<Planned<Progress>> models =
        Stream.ofNullable(
                writes
                    ? earlier.get(List.of(operation.action(), locale))
                    : earlier.putIfAbsent(List.of(operation.name(), locale), first))
            .toList();
    Planned<Progress> rest =
        submit(
            further,
            writes,
            locale,
            one ->
                one.following(Stream.concat(Stream.of(first), models.stream()).toList()).ranked(1),
            reader -> {
              Progress begun = first.result().orElse(lost);
              List<ErrorEvidence> known =
                  models.stream()
                      .flatMap(one -> one.result().stream())
                      .map(Progress::evidence)
                      .toList();
              return begun.open()
                  ? failures.apply(reader).orElseThrow().goOn(begun, known, samples)
                  : begun;
            });
    conclusions.add(
        () ->
            coverage
                .resultOf(subject, shared)
                .flatMap(any -> coverage.resultOf(subject, first))
                .map(begun -> begun.open() ? coverage.resultOf(further, rest).orElse(begun) : begun)
                .ifPresent(seen -> add(subject, seen)));
  }

  private void add(String subject, Progress progress) {
    ErrorEvidence seen = progress.evidence();
    evidence.add(seen);
    context.evidence().accept(seen.action().page().path(), seen);
    seen.gaps().forEach(gap -> coverage.leave(subject, gap));
    if (!progress.untried().isEmpty()) {
      coverage.leave(
          "Further failures of " + subject,
          "Others that the page meets alike were sampled in place of "
              + StringUtils.join(progress.untried(), ", "));
    }
    if (seen.gaps().isEmpty() || !seen.reactions().isEmpty()) {
      coverage.check(subject, seen.action(), seen.operation());
    }
  }

  /** Gathers the results, in the order of the plan. */
  List<ErrorEvidence> gather() {
    conclusions.forEach(Runnable::run);
    return List.copyOf(evidence);
  }

  RequestCoverage coverage() {
    return coverage;
  }
}
