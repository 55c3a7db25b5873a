package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.FormField;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;

/** Finds the values that a form's page keeps a user from sending. No write reaches the server. */
final class ClientChecks {
  private final Session session;
  private final PageForm form;
  private final CapturedRequest capture;
  private final FieldMapping mapping;

  ClientChecks(Session session, CapturedRequest capture, FieldMapping mapping) {
    this.session = session;
    this.form = new PageForm(session);
    this.capture = capture;
    this.mapping = mapping;
  }

  /**
   * Tries the values one after the other on one page. Where the form sends nothing, the reason may
   * be an earlier try, so that value gets a fresh page.
   */
  List<SentCase> withheld(List<SentCase> trials) {
    List<SentCase> withheld = new ArrayList<>();
    boolean loaded = false;
    for (SentCase trial : trials) {
      if (withheld.stream().anyMatch(known -> known.field().equals(trial.field()))
          || (loaded && !withholds(trial))) {
        continue;
      }
      loaded = form.prepare(capture);
      if (loaded
          && form.fields(capture.button()).size() == capture.fields().size()
          && withholds(trial)) {
        withheld.add(trial);
      }
    }
    return withheld;
  }

  private boolean withholds(SentCase trial) {
    Slot slot = trial.slot().orElseThrow();
    List<FormField> all = form.fields(capture.button());
    if (all.size() != capture.fields().size()) {
      return true;
    }
    List<Integer> places = mapping.fieldsAt(slot.pointer());
    List<FormField> fields = places.stream().map(all::get).toList();
    JsonNode value = trial.value();
    String text = value.isMissingNode() ? "" : Json.plain(value);
    if (fields.isEmpty() || (fields.get(0).isCheckbox() && !value.isMissingNode())) {
      return false;
    }
    boolean forbidden = trial.expectation() == Validity.INVALID;
    boolean entered =
        fields.stream().allMatch(field -> form.type(field, field.isCheckbox() ? "false" : text));
    session.perform(Step.of(Verb.LEAVE));
    boolean holds = form.holds(capture, places.get(0), text);
    List<Request> sent =
        entered
            ? form.submit(capture.button(), PageForm::keptBack).stream()
                .map(Exchange::request)
                .filter(request -> capture.typed() ? request.writes() : capture.isLike(request))
                .toList()
            : List.of();
    fields.forEach(field -> form.type(field, field.value()));
    if (sent.isEmpty()) {
      return entered || forbidden;
    }
    // A field that cuts a text short keeps it from the server too. One that tidies it does not.
    return forbidden
        && !text.isBlank()
        && (capture.typed()
            ? !holds
            : sent.stream()
                .map(request -> capture.payloadOf(request).input().at(slot.pointer()))
                .noneMatch(carried -> Json.plain(carried).equals(text)));
  }
}
