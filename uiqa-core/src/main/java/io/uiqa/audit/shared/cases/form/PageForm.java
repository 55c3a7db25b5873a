package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.Unusable;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.config.Url;
import io.uiqa.input.FormField;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.model.experiment.Performer;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Operation;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.safety.RecordIds;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Works a form in the browser, and keeps what it sends from reaching the server. */
final class PageForm {
  private static final PageScript SCRIPT = PageScript.of(PageForm.class, "uploads.js");

  private record FileInput(String name, String accept) {}

  private final Session session;
  private final Performer performer;

  PageForm(Session session) {
    this.session = session;
    this.performer = new Performer(session);
  }

  /** What a form sends once it is filled in. */
  Optional<CapturedRequest> capture(Action action) {
    Control button = action.trigger().orElseThrow();
    session.network().reset();
    if (!performer.approach(action)) {
      return Optional.empty();
    }
    if (!performer.ready(button)) {
      return Optional.empty();
    }
    List<FormField> fields = fields(button);
    Map<String, String> accepts =
        Arrays.stream(
                session.call(SCRIPT, "fileInputsOf", FileInput[].class, performer.keyOf(button)))
            .collect(Collectors.toMap(FileInput::name, FileInput::accept, (one, other) -> one));
    List<Step> steps = session.steps();
    Optional<Url> page = session.url();

    return page.stream()
        .flatMap(any -> submit(button).stream())
        .filter(
            sent ->
                session.safety().isApp(sent.request().url()) && carried(sent.request(), fields) > 0)
        .max(
            Comparator.comparing((Exchange one) -> one.request().writes())
                .thenComparing(one -> carried(one.request(), fields)))
        .map(
            sent ->
                new CapturedRequest(
                    action,
                    steps,
                    page.orElseThrow(),
                    sent.request(),
                    fields,
                    sent.ruling(),
                    accepts));
  }

  /** A request of a page load or of a control, as the page sends it. */
  Optional<CapturedRequest> capture(Operation operation) {
    Action action = operation.action();
    List<Exchange> requests;
    session.network().reset();
    if (action.isLoad()) {
      session.network().follow(request -> request.writes() ? Treatment.REFUSE : Treatment.PASS);
      performer.open(action);
      requests = session.network().exchanges();
    } else {
      requests = performer.prepare(action) ? submit(action.trigger().orElseThrow()) : List.of();
    }
    return requests.stream()
        .filter(
            sent ->
                session.safety().isApp(sent.request().url())
                    && operation.names().of(sent.request()).equals(operation.name()))
        .findFirst()
        .map(
            sent ->
                new CapturedRequest(
                    action,
                    session.steps(),
                    action.page().url(),
                    sent.request(),
                    List.of(),
                    sent.ruling(),
                    Map.of()));
  }

  /**
   * Tries the values one after the other on one page. Where the form sends nothing, the reason may
   * be an earlier try, so that value gets a fresh page.
   */
  List<SentCase> withheld(CapturedRequest capture, FieldMapping mapping, List<SentCase> trials) {
    List<SentCase> withheld = new ArrayList<>();
    boolean loaded = false;
    for (SentCase trial : trials) {
      if (withheld.stream().anyMatch(known -> known.field().equals(trial.field()))
          || (loaded && !withholds(capture, mapping, trial))) {
        continue;
      }
      session.network().reset();
      loaded = performer.prepare(capture.action());
      if (loaded
          && fields(capture.action().trigger().orElseThrow()).size() == capture.fields().size()
          && withholds(capture, mapping, trial)) {
        withheld.add(trial);
      }
    }
    return withheld;
  }

  private boolean withholds(CapturedRequest capture, FieldMapping mapping, SentCase trial) {
    Slot slot = trial.slot().orElseThrow();
    Control button = capture.action().trigger().orElseThrow();
    List<FormField> all = fields(button);
    if (all.size() != capture.fields().size()) {
      return true;
    }
    List<FormField> fields = mapping.fieldsAt(slot.pointer()).stream().map(all::get).toList();
    JsonNode value = trial.value();
    String text = value.isMissingNode() ? "" : Json.plain(value);
    if (fields.isEmpty() || (fields.get(0).isCheckbox() && !value.isMissingNode())) {
      return false;
    }
    boolean forbidden = trial.expectation() == Validity.INVALID;
    boolean entered =
        fields.stream().allMatch(field -> type(field, field.isCheckbox() ? "false" : text));
    session.perform(Step.of(Verb.LEAVE));
    List<Request> sent =
        entered
            ? submit(button).stream()
                .map(Exchange::request)
                .filter(request -> isAlike(request, capture.request()))
                .toList()
            : List.of();
    fields.forEach(field -> type(field, field.value()));
    // A field that cuts a text short keeps it from the server too. One that tidies it does not.
    return sent.isEmpty()
        ? entered || forbidden
        : forbidden
            && !text.isBlank()
            && sent.stream()
                .noneMatch(
                    request ->
                        Json.plain(RequestPayload.of(request).input().at(slot.pointer()))
                            .equals(text));
  }

  private static boolean isAlike(Request one, Request other) {
    return one.method().equals(other.method())
        && RecordIds.shapeOf(one.url()).equals(RecordIds.shapeOf(other.url()));
  }

  private boolean type(FormField field, String text) {
    return session.perform(Step.of(Verb.TYPE, text), field.key()).isDone();
  }

  private List<FormField> fields(Control button) {
    return session.fieldsOf(performer.keyOf(button));
  }

  private List<Exchange> submit(Control control) {
    session.network().reset();
    session.network().follow(PageForm::keptBack);
    if (performer.perform(control)) {
      performer.finish(control);
    }
    return session.network().exchanges();
  }

  private static Treatment keptBack(Request request) {
    if (request.kind() == Request.Kind.DATA) {
      return request.writes() ? Treatment.REFUSE : Treatment.PASS;
    }
    return request.kind() == Request.Kind.PAGE || request.writes()
        ? Treatment.STAY
        : Treatment.PASS;
  }

  /** How many of the fields' values a request has. */
  private static int carried(Request request, List<FormField> fields) {
    try {
      return fields.isEmpty()
          ? 0
          : new FieldMapping(RequestPayload.of(request), fields, Map.of()).size();
    } catch (Unusable e) {
      return 0;
    }
  }
}
