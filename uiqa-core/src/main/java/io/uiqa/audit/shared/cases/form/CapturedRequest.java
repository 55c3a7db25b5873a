package io.uiqa.audit.shared.cases.form;

import io.uiqa.config.Url;
import io.uiqa.input.FormField;
import io.uiqa.model.map.Action;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Ruling;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Map;

/**
 * A request that a page was about to send.
 *
 * @param steps from opening the page up to the request
 * @param page where the browser was
 * @param fields those of its form, filled in; none for a request that no form sent
 * @param ruling what the guard makes of it
 * @param accepts the types that its file inputs take, by their names
 */
public record CapturedRequest(
    Action action,
    List<Step> steps,
    Url page,
    Request request,
    List<FormField> fields,
    Ruling ruling,
    Map<String, String> accepts) {
  List<String> fieldNames() {
    return fields.stream().map(FormField::name).filter(name -> !name.isEmpty()).toList();
  }
}
