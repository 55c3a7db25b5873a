package io.uiqa.model.safety;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A value that a request carries.
 *
 * @param name in JSON, with those of the objects around it, as in {@code order.id}
 */
record RequestField(String name, String value) {
  private static final Pattern PART =
      Pattern.compile(
          "(?i)form-data; *name=\"([^\"]*)\"\r?\n(?:[^\r\n]+\r?\n){0,4}\r?\n([^\r\n]*)");
  private static final int MOST = 2000;

  /** Those of its query, and then those of its body. */
  static List<RequestField> of(Request request) {
    return Stream.concat(ofQuery(request.url()).stream(), ofBody(request).stream()).toList();
  }

  static List<RequestField> ofQuery(Url url) {
    return pairs(StringUtils.substringAfter(url.query(), '?'));
  }

  static List<RequestField> ofBody(Request request) {
    JsonNode json = Json.read(request.body());
    if (json.isContainerNode()) {
      List<RequestField> found = new ArrayList<>();
      collect("", json, found);
      return found;
    }
    if (request.contentType().startsWith("multipart/")) {
      return PART.matcher(request.body())
          .results()
          .map(part -> new RequestField(part.group(1), part.group(2)))
          .toList();
    }
    return pairs(request.body());
  }

  private static void collect(String name, JsonNode value, List<RequestField> found) {
    if (value.isObject()) {
      value.forEachEntry(
          (key, inner) -> collect(name.isEmpty() ? key : name + "." + key, inner, found));
    } else if (value.isArray()) {
      value.valueStream().limit(MOST).forEach(item -> collect(name, item, found));
    } else {
      found.add(new RequestField(name, value.asText()));
    }
  }

  static List<RequestField> pairs(String encoded) {
    return Arrays.stream(StringUtils.split(encoded.replace('+', ' '), '&'))
        .map(
            pair ->
                new RequestField(
                    Url.decode(StringUtils.substringBefore(pair, '=')),
                    Url.decode(StringUtils.substringAfter(pair, '='))))
        .toList();
  }
}
