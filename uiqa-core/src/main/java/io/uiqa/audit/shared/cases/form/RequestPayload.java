package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.audit.shared.cases.api.Unusable;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Upload;
import io.uiqa.model.safety.Request;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * What a request of the browser carries.
 *
 * @param mediaType that of its body, or empty for none
 * @param input its query and its body
 */
record RequestPayload(String mediaType, JsonNode input) {
  private static final Pattern DISPOSITION =
      Pattern.compile(
          "(?is)\\s*content-disposition: *form-data; *name=\"([^\"]*)\"(; *filename=)?.*?\\r"
              + "\\n"
              + "\\r"
              + "\\n"
              + "(.*)\\r"
              + "\\n");

  /**
   * @throws Unusable for a body that uiqa cannot write
   */
  static RequestPayload of(Request request) {
    String header = request.headers().getOrDefault("content-type", "");
    String type = StringUtils.substringBefore(header, ';').strip().toLowerCase(Locale.ROOT);
    ObjectNode input = Endpoint.emptyInput();
    input.set("query", pairs(StringUtils.substringAfter(request.url().query(), '?')));
    if (request.body().isEmpty()) {
      return new RequestPayload("", input);
    }
    JsonNode json = Json.read(request.body());
    if (type.equals(RequestPart.FORM)) {
      input.set(RequestPart.BODY, pairs(request.body()));
    } else if (type.equals(RequestPart.MULTIPART)) {
      input.set(
          RequestPart.BODY,
          parts(
              request.body(),
              StringUtils.strip(StringUtils.substringAfter(header, "boundary="), "\"")));
    } else if (json.isObject()) {
      // A script that names no type has its JSON sent as plain text.
      return new RequestPayload(
          type.contains("json") ? type : RequestPart.JSON, input.set(RequestPart.BODY, json));
    } else {
      throw new Unusable("Its body is neither a form nor a JSON object");
    }
    return new RequestPayload(type, input);
  }

  private static ObjectNode pairs(String encoded) {
    ObjectNode fields = Json.object();
    for (String pair : StringUtils.split(encoded.replace('+', ' '), '&')) {
      add(
          fields,
          Url.decode(StringUtils.substringBefore(pair, '=')),
          Json.text(Url.decode(StringUtils.substringAfter(pair, '='))));
    }
    return fields;
  }

  private static ObjectNode parts(String body, String boundary) {
    ObjectNode fields = Json.object();
    for (String part : StringUtils.splitByWholeSeparator(body, "--" + boundary)) {
      Matcher field = DISPOSITION.matcher(part);
      if (field.matches()) {
        add(
            fields,
            field.group(1),
            field.group(2) == null
                ? Json.text(field.group(3))
                : Json.NODES.pojoNode(Upload.accepted("")));
      }
    }
    return fields;
  }

  private static void add(ObjectNode fields, String name, JsonNode value) {
    JsonNode earlier = fields.path(name);
    if (earlier.isMissingNode()) {
      fields.set(name, value);
    } else if (earlier.isArray()) {
      fields.withArrayProperty(name).add(value);
    } else {
      fields.putArray(name).add(earlier).add(value);
    }
  }

  /** Leaves out the values, which may be secrets. */
  @Override
  public String toString() {
    return mediaType;
  }
}
