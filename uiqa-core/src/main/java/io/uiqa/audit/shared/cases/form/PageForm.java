package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.Unusable;
import io.uiqa.config.Url;
import io.uiqa.input.FormField;
import io.uiqa.input.schema.Json;
import io.uiqa.model.experiment.Performer;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;

/** Works a form in the browser. */
final class PageForm {
  private static final PageScript SCRIPT =
      PageScript.of(PageForm.class, "form.js").needing(PageScript.FIELDS);
  private static final String NOBODY = "uiqanobody";

  private record Terms(String charset, Map<String, CapturedRequest.FileInput> files) {}

  private final Session session;
  private final Performer performer;

  PageForm(Session session) {
    this.session = session;
    this.performer = new Performer(session);
  }

  /** What a form sends once it is filled in. The server does not get it. */
  Optional<CapturedRequest> capture(Action action) {
    Control button = action.trigger().orElseThrow();
    session.network().reset();
    if (!performer.approach(action)) {
      return Optional.empty();
    }
    session.network().follow(request -> Treatment.PASS);
    if (!ready(button)) {
      return Optional.empty();
    }
    List<Exchange> ahead = session.network().exchanges();
    List<FormField> fields = fields(button);
    Terms terms = session.call(SCRIPT, "termsOfForm", Terms.class, performer.keyOf(button));
    List<Step> steps = session.steps();
    Optional<Url> page = session.url();
    if (page.isEmpty()) {
      return Optional.empty();
    }
    List<CapturedRequest> sent =
        submit(button, PageForm::keptBack).stream()
            .filter(one -> session.safety().isApp(one.request().url()))
            .map(
                one ->
                    new CapturedRequest(
                        action,
                        steps,
                        page.get(),
                        one.request(),
                        fields,
                        one.ruling(),
                        terms.files,
                        one.request().kind() == Request.Kind.DATA
                            ? FormCharset.USUAL
                            : FormCharset.named(terms.charset),
                        false))
            .toList();
    return sent.stream()
        .filter(one -> carried(one) > 0)
        .max(
            Comparator.comparing((CapturedRequest one) -> one.request().writes())
                .thenComparing(PageForm::carried))
        .or(
            () ->
                sent.stream()
                    .filter(one -> one.request().writes() && hasTravelled(one, ahead))
                    .findFirst()
                    .map(CapturedRequest::asTyped));
  }

  /** Whether the server has been sent a value in any way, as it was typed or with the click. */
  private static boolean hasTravelled(CapturedRequest sent, List<Exchange> ahead) {
    return Stream.concat(ahead.stream().map(Exchange::request), Stream.of(sent.request()))
        .anyMatch(
            request ->
                sent.fields().stream()
                    .filter(field -> !field.isCheckbox() && !field.value().isEmpty())
                    .map(
                        field ->
                            field.value().length() > 3 ? field.value() : '"' + field.value() + '"')
                    .anyMatch(request.body()::contains));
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
      requests =
          performer.prepare(action)
              ? submit(action.trigger().orElseThrow(), PageForm::keptBack)
              : List.of();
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
                    Map.of(),
                    FormCharset.USUAL,
                    false));
  }

  /** Opens the form on a fresh page, and fills it in. Gives whether it is there. */
  boolean prepare(CapturedRequest capture) {
    session.network().reset();
    return performer.approach(capture.action()) && ready(capture.button());
  }

  /** A sign-in gets neither a real user nor a real password, whatever the pom fills in. */
  private boolean ready(Control button) {
    if (!performer.ready(button)) {
      return false;
    }
    return button.purpose() != Purpose.SIGN_IN
        || fields(button).stream()
            .filter(field -> field.isFreeText() || field.type().equals("number"))
            .allMatch(field -> type(field, inventedFor(field)));
  }

  private static String inventedFor(FormField field) {
    return switch (field.type()) {
      case "password" -> "Wrong-uiqa-7x9Q";
      case "number", "tel" -> "2025550100";
      default -> NOBODY + (field.value().contains("@") ? "@example.com" : "");
    };
  }

  /** Types an input's values past the fields' own limits. Gives whether they have taken them. */
  boolean enter(CapturedRequest capture, FieldMapping mapping, JsonNode input) {
    List<FormField> all = fields(capture.button());
    Map<Integer, String> texts = new TreeMap<>();
    for (JsonPointer at : mapping.pointers()) {
      mapping.fieldsAt(at).stream()
          .limit(1)
          .forEach(place -> texts.put(place, Json.plain(input.at(at))));
    }
    if (all.size() != capture.fields().size()) {
      return false;
    }
    texts.entrySet().removeIf(one -> all.get(one.getKey()).value().equals(one.getValue()));
    texts.forEach(
        (place, text) -> {
          session.call(SCRIPT, "liftLimits", Boolean.class, all.get(place).key());
          type(all.get(place), text);
        });
    session.perform(Step.of(Verb.LEAVE));
    return texts.entrySet().stream().allMatch(one -> holds(capture, one.getKey(), one.getValue()));
  }

  /** Whether the field at this position among those of the form holds a text. */
  boolean holds(CapturedRequest capture, int place, String text) {
    List<FormField> now = fields(capture.button());
    return now.size() == capture.fields().size() && now.get(place).value().equals(text);
  }

  boolean type(FormField field, String text) {
    return session.perform(Step.of(Verb.TYPE, text), field.key()).isDone();
  }

  List<FormField> fields(Control button) {
    int key = performer.keyOf(button);
    List<Integer> foreign = List.of(session.call(SCRIPT, "foreignFields", Integer[].class, key));
    return session.fieldsOf(key).stream().filter(field -> !foreign.contains(field.key())).toList();
  }

  /** What the page shows, and the words of the browser's dialogs. */
  String markup() {
    return session.call(SCRIPT, "shownMarkup", String.class)
        + Entities.escape(String.join(" ", session.dialogs()));
  }

  /** Uses a control, and gives the requests that follow. */
  List<Exchange> submit(Control control, Function<Request, Treatment> plan) {
    session.network().reset();
    session.network().follow(plan);
    if (performer.perform(control)) {
      performer.finish(control);
    }
    return session.network().exchanges();
  }

  /** Keeps what a form sends from the server. */
  static Treatment keptBack(Request request) {
    if (request.kind() == Request.Kind.DATA) {
      return request.writes() ? Treatment.REFUSE : Treatment.PASS;
    }
    return request.kind() == Request.Kind.PAGE || request.writes()
        ? Treatment.STAY
        : Treatment.PASS;
  }

  /** How many of the fields' values a request has. */
  private static int carried(CapturedRequest sent) {
    try {
      return sent.fields().isEmpty() && sent.files().isEmpty() ? 0 : FieldMapping.of(sent).size();
    } catch (Unusable e) {
      return 0;
    }
  }
}
