package io.uiqa.audit.shared.cases.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Upload;
import io.uiqa.model.network.Call;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Turns an input into a request, in the styles and media types of OpenAPI. */
public final class RequestWriter {
  private static final String BOUNDARY = "uiqa-7d1c5e0b";

  private RequestWriter() {}

  public static Call call(Endpoint endpoint, JsonNode input) {
    String path = endpoint.path();
    List<String> query = new ArrayList<>();
    List<String> cookies = new ArrayList<>();
    Map<String, String> headers = new LinkedHashMap<>();
    for (RequestPart part : endpoint.parts()) {
      JsonNode held = part.isBody() ? Json.ABSENT : input.path(part.in()).path(part.name());
      if (held.isMissingNode()) {
        continue;
      }
      JsonNode value = part.isJson() ? Json.text(Json.write(held)) : held;
      switch (part.in()) {
        case RequestPart.PATH -> path = path.replace("{" + part.name() + "}", inPath(part, value));
        case "query" -> query.addAll(pairs(part, value));
        case "cookie" -> cookies.addAll(pairs(part, value));
        default ->
            headers.put(part.name(), String.join(",", items(value, part.explode(), text -> text)));
      }
    }
    if (headers.keySet().stream().noneMatch("accept"::equalsIgnoreCase)) {
      headers.put("Accept", "application/json, */*;q=0.8");
    }
    if (!cookies.isEmpty()) {
      headers.put("Cookie", String.join("; ", cookies));
    }
    Url server = endpoint.server();
    String whole =
        StringUtils.stripEnd(server.path(), "/")
            + path
            + (query.isEmpty() ? "" : "?" + String.join("&", query));
    Url url = Url.parse(server.origin() + whole.replace("#", "%23")).orElse(server);
    Call bare = new Call(endpoint.method(), url, headers, Map.of(), "", StandardCharsets.UTF_8);
    return endpoint
        .body()
        .map(body -> withBody(bare, body, input.path(RequestPart.BODY)))
        .orElse(bare);
  }

  private static String inPath(RequestPart part, JsonNode value) {
    List<String> items = items(value, part.explode(), RequestWriter::encode);
    String name = encode(part.name());
    return switch (part.style()) {
      case "label" -> "." + String.join(part.explode() ? "." : ",", items);
      case "matrix" ->
          part.explode()
              ? ";" + String.join(";", pairs(part, value))
              : ";" + name + "=" + String.join(",", items);
      // One or two dots alone would lead to another path.
      default ->
          items.equals(List.of(".")) || items.equals(List.of("..")) ? "_" : String.join(",", items);
    };
  }

  private static List<String> pairs(RequestPart part, JsonNode value) {
    String name = encode(part.name());
    if (value.isObject() && part.style().equals("deepObject")) {
      return value
          .propertyStream()
          .map(
              entry ->
                  encode(part.name() + "[" + entry.getKey() + "]")
                      + "="
                      + encode(Json.plain(entry.getValue())))
          .toList();
    }
    if (value.isObject() && part.explode()) {
      return fields(value)
          .map(field -> encode(field.getKey()) + "=" + encode(Json.plain(field.getValue())))
          .toList();
    }
    List<String> items = items(value, false, RequestWriter::encode);
    if (part.explode() || items.isEmpty()) {
      return items.stream().map(item -> name + "=" + item).toList();
    }
    String separator =
        switch (part.style()) {
          case "spaceDelimited" -> "%20";
          case "pipeDelimited" -> "%7C";
          case "tabDelimited" -> "%09";
          default -> ",";
        };
    return List.of(name + "=" + String.join(separator, items));
  }

  private static List<String> items(JsonNode value, boolean explode, UnaryOperator<String> escape) {
    if (value.isObject()) {
      return value
          .propertyStream()
          .flatMap(
              entry -> {
                String key = escape.apply(entry.getKey());
                String text = escape.apply(Json.plain(entry.getValue()));
                return explode ? Stream.of(key + "=" + text) : Stream.of(key, text);
              })
          .toList();
    }
    return (value.isArray() ? value.valueStream() : Stream.of(value))
        .map(Json::plain)
        .map(escape)
        .toList();
  }

  /** The properties of an object, with one entry for each item of a list. */
  private static Stream<Map.Entry<String, JsonNode>> fields(JsonNode object) {
    return object
        .propertyStream()
        .flatMap(
            entry ->
                entry.getValue().isArray()
                    ? entry.getValue().valueStream().map(item -> Map.entry(entry.getKey(), item))
                    : Stream.of(entry));
  }

  private static Call withBody(Call call, RequestPart part, JsonNode value) {
    String type = part.style();
    Charset charset = StandardCharsets.UTF_8;
    String body;
    Optional<Upload> file = Json.held(value, Upload.class);
    if (value.isMissingNode()) {
      body = "";
    } else if (file.isPresent()) {
      body = file.get().content();
      type =
          file.get().mediaType().equals("application/x-uiqa") || type.contains("*")
              ? file.get().mediaType()
              : type;
      charset = StandardCharsets.ISO_8859_1;
    } else if (type.startsWith(RequestPart.MULTIPART)) {
      body = multipart(value);
      type = RequestPart.MULTIPART + "; boundary=" + BOUNDARY;
      charset = StandardCharsets.ISO_8859_1;
    } else if (type.startsWith(RequestPart.FORM)) {
      body = String.join("&", pairs(part, value));
    } else {
      body = part.isJson() ? Json.write(value) : Json.plain(value);
    }
    Call sent = new Call(call.method(), call.url(), call.headers(), Map.of(), body, charset);
    return value.isMissingNode() && !part.isJson()
        ? sent
        : sent.withHeader(Call.CONTENT_TYPE, type);
  }

  private static String multipart(JsonNode value) {
    StringBuilder body = new StringBuilder();
    fields(value)
        .forEach(
            field -> {
              body.append("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"");
              body.append(bytes(field.getKey().replace("\"", "%22"))).append('"');
              Optional<Upload> file = Json.held(field.getValue(), Upload.class);
              if (file.isPresent()) {
                body.append("; filename=\"").append(file.get().name());
                body.append("\"\r\nContent-Type: ").append(file.get().mediaType());
              } else if (field.getValue().isContainerNode()) {
                body.append("\r\nContent-Type: " + RequestPart.JSON);
              }
              body.append("\r\n\r\n");
              body.append(
                  file.map(Upload::content).orElseGet(() -> bytes(Json.plain(field.getValue()))));
              body.append("\r\n");
            });
    return body.append("--" + BOUNDARY + "--\r\n").toString();
  }

  private static String bytes(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
