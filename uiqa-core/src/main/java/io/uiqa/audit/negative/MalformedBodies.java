package io.uiqa.audit.negative;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.config.Settings;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.LimitValues;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import io.uiqa.model.network.Call;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** The cases that spoil a body as a whole. */
final class MalformedBodies {
  static final RequestCase EMPTY_OBJECT =
      RequestCase.whole(
          Kind.SYNTAX,
          Validity.OPEN,
          "an empty JSON object, where no body is described",
          call -> call.withBody("{}").withHeader(Call.CONTENT_TYPE, RequestPart.JSON));

  private MalformedBodies() {}

  /**
   * @param sure what can be expected of JSON that does not parse
   */
  static List<RequestCase> malformed(
      RequestPart body, JsonNode valid, Validity sure, Settings settings) {
    List<RequestCase> cases = new ArrayList<>();
    if (body.isJson() && valid.isContainerNode()) {
      cases.add(
          text(
              Kind.SYNTAX,
              sure,
              "JSON that is cut short",
              json -> json.substring(0, json.length() - 1)));
      cases.add(
          text(
              Kind.SYNTAX,
              sure,
              "JSON with a trailing comma",
              json -> json.substring(0, json.length() - 1) + "," + json.charAt(json.length() - 1)));
    }
    if (body.isJson() && valid.isObject() && !valid.isEmpty()) {
      String key = Json.write(Json.text(valid.fieldNames().next()));
      cases.add(
          text(
              Kind.SYNTAX,
              Validity.OPEN,
              "JSON with a key twice",
              json -> withFirst(key + ":" + Json.write(valid.elements().next()), json)));
      int depth = settings.get(NegativeSettings.NESTING);
      cases.add(
          text(
              Kind.NESTED,
              Validity.OPEN,
              "JSON nested " + depth + " levels deep",
              json -> withFirst("\"uiqa\":" + "[".repeat(depth) + "]".repeat(depth), json)));
    }
    if (body.isJson()
        || body.style().startsWith(RequestPart.FORM)
        || body.style().startsWith(RequestPart.MULTIPART)) {
      Validity needed =
          body.required() && !body.schema().shape().required().isEmpty() ? sure : Validity.OPEN;
      cases.add(
          RequestCase.whole(
              Kind.CONTENT_TYPE,
              needed,
              "a body of the wrong content type",
              call -> call.withHeader(Call.CONTENT_TYPE, "application/x-uiqa")));
    }
    return cases;
  }

  /** The padding is nothing that an app would store. */
  static List<RequestCase> oversized(CaseSender sender, RequestPart body, Settings settings) {
    int size = settings.get(NegativeSettings.BODY_SIZE);
    String words =
        "a body of " + (size % 1_000_000 == 0 ? size / 1_000_000 + " MB" : size + " bytes");
    List<RequestCase> cases = new ArrayList<>();
    if (body.isJson()) {
      cases.add(text(Kind.OVERSIZED, Validity.OPEN, words, json -> " ".repeat(size) + json));
    } else if (body.style().startsWith(RequestPart.FORM)) {
      cases.add(
          text(
              Kind.OVERSIZED,
              Validity.OPEN,
              words,
              form -> form + "&uiqaPadding=" + "a".repeat(size)));
    }
    int count = settings.get(NegativeSettings.ITEMS);
    // So many objects could become as many records.
    sender.slots().stream()
        .filter(
            slot ->
                body.isJson()
                    && !slot.textual()
                    && slot.shape().is("array")
                    && !slot.shape().has("maxItems"))
        .filter(slot -> LimitValues.list(slot, 1, 0).path(0).isValueNode())
        .limit(1)
        .forEach(slot -> sender.caseOf(slot, manyItems(slot, count)).ifPresent(cases::add));
    return cases;
  }

  private static Variant manyItems(Slot slot, int count) {
    JsonNode items = Json.array(Collections.nCopies(count, LimitValues.list(slot, 1, 0).get(0)));
    return new Variant(Kind.OVERSIZED, items, Validity.OPEN, count + " items");
  }

  private static String withFirst(String member, String object) {
    return "{" + member + (object.length() > 2 ? "," : "") + object.substring(1);
  }

  private static RequestCase text(
      Kind kind, Validity expectation, String description, UnaryOperator<String> change) {
    return RequestCase.whole(
        kind,
        expectation,
        description,
        call -> call.body().isEmpty() ? call : call.withBody(change.apply(call.body())));
  }
}
