package io.uiqa.audit.shared.cases.form;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.shared.cases.api.Declarations;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.api.Unusable;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.Budget;
import io.uiqa.config.DeclaredField;
import io.uiqa.config.DeclaredForm;
import io.uiqa.config.InputParameters;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.driver.Tab;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.map.Requests;
import io.uiqa.model.network.Http;
import io.uiqa.model.page.Screen;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Finds the forms of the app's pages and, where no API is described, their other requests. */
public final class PageRequests {
  private static final int MOST_OBSERVED = 30;

  /** What was found, and what was left out. */
  public record Found(List<CaseSubject> subjects, List<NotChecked> notChecked, boolean complete) {}

  /** The share of the time that is left, for the forms and then for the other requests. */
  private static final double FOR_CAPTURING = 0.3;

  private final AuditContext context;
  private final Settings settings;
  private final Http client;
  private final int maxControls;
  private final BaseUrl base;
  private final AppMap map;
  private final List<CaseSubject> subjects = new ArrayList<>();
  private final List<NotChecked> notChecked = new ArrayList<>();
  private final Set<String> known = new HashSet<>();
  private final Set<DeclaredField> applied = new HashSet<>();
  private boolean inTime = true;

  public PageRequests(AuditContext context, Http client, int maxControls) {
    this.context = context;
    this.settings = context.settings();
    this.client = client;
    this.maxControls = maxControls;
    this.base = new BaseUrl(context.base());
    this.map = context.map();
  }

  /**
   * Has each of the map's forms and requests sent once in the browser, to learn what it carries.
   *
   * @param described the operations that a document or the pom describes
   */
  public Found find(List<Endpoint> described) {
    Requests found = Requests.of(map, List.of(Screen.DESKTOP, Screen.PHONE), maxControls);
    notChecked.addAll(found.notChecked());
    List<Action> forms = new ArrayList<>();
    for (Action form : found.forms()) {
      if (form.purpose() == Purpose.SIGN_IN) {
        notChecked.add(
            new NotChecked(
                nameOf(form), "It signs in, and many wrong tries could lock an account"));
      } else {
        forms.add(form);
      }
    }
    capture(forms, PageForm::capture, Function.identity(), described);
    if (described.isEmpty()) {
      List<Operation> others =
          found.operations().stream().filter(one -> !one.action().purpose().sendsForm()).toList();
      others.stream()
          .skip(MOST_OBSERVED)
          .forEach(
              one ->
                  notChecked.add(
                      new NotChecked(
                          one.name(),
                          "Only %d requests of pages are varied. Describe the API in openApi"
                              .formatted(MOST_OBSERVED))));
      capture(
          others.stream().limit(MOST_OBSERVED).toList(),
          PageForm::capture,
          Operation::action,
          described);
    }
    for (DeclaredForm form : settings.get(InputParameters.FORMS)) {
      form.fields().stream()
          .filter(field -> !applied.contains(field))
          .forEach(
              field ->
                  notChecked.add(
                      new NotChecked(
                          "The field %s on %s".formatted(field.name(), form.page()),
                          "It is declared in forms, and no form that was checked there sends it")));
    }
    return new Found(List.copyOf(subjects), List.copyOf(notChecked), found.complete() && inTime);
  }

  private <T> void capture(
      List<T> items,
      BiFunction<PageForm, T, Optional<CapturedRequest>> work,
      Function<T, Action> actionOf,
      List<Endpoint> described) {
    List<Attempt<Optional<CapturedRequest>>> attempts =
        context.budget().within(FOR_CAPTURING, () -> context.tabs().mapInTime(items, inForm(work)));
    for (int at = 0; at < items.size(); at++) {
      Action action = actionOf.apply(items.get(at));
      String name = nameOf(action);
      if (attempts.get(at) instanceof Attempt.Failed<Optional<CapturedRequest>> failed) {
        notChecked.add(new NotChecked(name, failed.trouble().reason()));
        inTime &= !failed.trouble().reason().equals(Budget.NOT_REACHED);
      } else if (attempts.get(at) instanceof Attempt.Done<Optional<CapturedRequest>> done) {
        try {
          done.result().ifPresent(capture -> add(capture, described));
          if (done.result().isEmpty()
              && action.purpose().sendsForm()
              && notChecked.stream().noneMatch(one -> one.subject().equals(name))) {
            throw new Unusable("It sent none of its fields to the app");
          }
        } catch (Unusable e) {
          notChecked.add(new NotChecked(name, e.reason()));
        }
      }
    }
  }

  private <T, R> BiFunction<Tab, T, R> inForm(BiFunction<PageForm, T, R> work) {
    return (tab, item) -> {
      try (PageForm form = new PageForm(tab, map, settings)) {
        return work.apply(form, item);
      }
    };
  }

  private void add(CapturedRequest capture, List<Endpoint> described) {
    RequestPayload payload = RequestPayload.of(capture.request());
    FieldMapping mapping = new FieldMapping(payload, capture.fields(), capture.accepts());
    Endpoint endpoint = new EndpointNaming(base, described).endpointOf(capture.request(), mapping);
    if (mapping.size() == 0 || !known.add(endpoint.name() + capture.fieldNames())) {
      return;
    }

    if (capture.request().writes()
        && (capture.prefilled() || capture.request().namesRecord())
        && !settings.get(Parameters.ALLOW_DESTRUCTIVE)) {
      throw new Unusable(
          "It looks as if it edits an existing record, and allowDestructive is not set");
    }
    Action action = capture.action();
    List<DeclaredField> declared =
        settings.get(InputParameters.FORMS).stream()
            .filter(form -> base.resolve(form.page()).equals(action.page().url()))
            .flatMap(form -> form.fields().stream())
            .filter(field -> payload.input().findValue(field.name()) != null)
            .toList();
    applied.addAll(declared);
    Occurrence place =
        Occurrence.on(action.page().path())
            .at(
                action.trigger().map(control -> control.element().selector()).orElse(null),
                null,
                null,
                List.of())
            .when(List.of(), List.of(), action.stepsFromThePage());
    subjects.add(
        new CaseSubject(
            new Declarations(mapping.dialect()).apply(endpoint, declared),
            capture.fields().isEmpty() ? CaseSubject.Origin.OBSERVED : CaseSubject.Origin.FORM,
            place,
            new PageChannel(
                client, capture, mapping, trials -> withheld(capture, mapping, trials))));
  }

  private Attempt<List<SentCase>> withheld(
      CapturedRequest capture, FieldMapping mapping, List<SentCase> trials) {
    return context
        .tabs()
        .map(List.of(capture), inForm((tab, form) -> tab.withheld(form, mapping, trials)))
        .get(0);
  }

  private static String nameOf(Action action) {
    return action.purpose().sendsForm()
        ? action.formName()
        : "A request of " + action.page().path();
  }
}
