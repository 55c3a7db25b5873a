package io.uiqa.audit.shared.cases.form;

import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.config.Url;
import io.uiqa.input.FormField;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.safety.RecordIds;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Ruling;
import io.uiqa.model.step.Step;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A request that a page was about to send.
 *
 * @param steps from opening the page up to the request
 * @param page where the browser was
 * @param fields those of its form, filled in; none for a request that no form sent
 * @param ruling what the guard makes of it
 * @param files its file inputs, by their names
 * @param typed whether the values travel where uiqa cannot change them, so that they have to be
 *     typed. The request then only stands for the real one, and lists the fields by their labels
 */
public record CapturedRequest(
    Action action,
    List<Step> steps,
    Url page,
    Request request,
    List<FormField> fields,
    Ruling ruling,
    Map<String, FileInput> files,
    FormCharset charset,
    boolean typed) {
  /**
   * @param accept the types that it takes
   * @param attached the name of the file that it holds, or empty
   */
  record FileInput(String accept, String attached) {}

  List<String> fieldNames() {
    return fields.stream().map(FormField::name).filter(name -> !name.isEmpty()).toList();
  }

  Control button() {
    return action.trigger().orElseThrow();
  }

  /** Where its form shows afresh. The address in the browser may name one state of the page. */
  Url address() {
    boolean direct = action.page().steps().isEmpty() && action.state().steps().isEmpty();
    return direct ? action.page().url() : page;
  }

  /** The values of a request of the same form. */
  RequestPayload payloadOf(Request sent) {
    return RequestPayload.of(charset.decode(sent));
  }

  /** Whether a request goes where this one went. A stateful framework numbers its addresses. */
  boolean isLike(Request other) {
    return other.method().equals(request.method())
        && RecordIds.shapeOf(other.url()).equals(RecordIds.shapeOf(request.url()));
  }

  /** The same form, as one whose values have to be typed. */
  CapturedRequest asTyped() {
    List<FormField> labelled = fields.stream().map(FormField::namedByLabel).toList();
    String body =
        labelled.stream()
            .map(field -> escaped(field.name()) + "=" + escaped(field.value()))
            .collect(Collectors.joining("&"));
    Request standIn =
        new Request(
            "POST",
            new Url(page.origin(), page.path(), "", ""),
            Request.Kind.DATA,
            Map.of("content-type", RequestPart.FORM),
            body);
    return new CapturedRequest(
        action, steps, page, standIn, labelled, ruling, Map.of(), FormCharset.USUAL, true);
  }

  private static String escaped(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  boolean isOfForm() {
    return action.purpose().sendsForm();
  }

  /**
   * Whether it is a form whose input the app is to check and keep, unlike a search or a sign-in.
   */
  boolean stores() {
    return request.writes() && action.purpose() == Purpose.SUBMIT;
  }
}
