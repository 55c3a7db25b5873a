package io.uiqa.audit.shared.cases.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Dialect;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Schema;
import io.uiqa.model.finding.NotChecked;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads the operations of an OpenAPI 2.0, 3.0 or 3.1 document. */
final class OpenApi {
  private static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete");
  private static final List<String> OTHER_METHODS = List.of("head", "options", "trace");
  private static final Set<String> PLACES = Set.of(RequestPart.PATH, "query", "header", "cookie");

  /** The specification has header parameters of these names ignored. */
  private static final Set<String> OWN_HEADERS =
      Set.of("accept", "content-type", "authorization", "content-length", "host");

  private static final Map<String, String> COLLECTION_STYLES =
      Map.of("ssv", "spaceDelimited", "pipes", "pipeDelimited", "tsv", "tabDelimited");

  private final JsonNode root;
  private final ApiDocuments documents;
  private final Dialect dialect;
  private final Function<String, Url> servers;

  /**
   * @param servers gives where requests go, for the path of a server in the document. That is empty
   *     where the document names none
   */
  OpenApi(JsonNode root, ApiDocuments documents, Dialect dialect, Function<String, Url> servers) {
    this.root = root;
    this.documents = documents;
    this.dialect = dialect;
    this.servers = servers;
  }

  static boolean is(JsonNode root) {
    return root.path("openapi").asText().startsWith("3")
        || root.path("swagger").asText().startsWith("2");
  }

  /** Where the operations go that name no server of their own. */
  Url server() {
    return server(Json.ABSENT, Json.ABSENT);
  }

  void read(List<Endpoint> endpoints, List<NotChecked> unusable) {
    for (Map.Entry<String, JsonNode> entry : root.path("paths").properties()) {
      String path = entry.getKey();
      if (!path.startsWith("/")) {
        continue;
      }
      try {
        JsonNode item = documents.follow(entry.getValue());
        for (String method :
            Stream.concat(METHODS.stream(), OTHER_METHODS.stream()).filter(item::has).toList()) {
          String name = method.toUpperCase(Locale.ROOT);
          try {
            endpoints.add(operation(name, path, item, item.get(method)));
          } catch (Unusable e) {
            unusable.add(new NotChecked(name + " " + path, e.reason()));
          }
        }
      } catch (Unusable e) {
        unusable.add(new NotChecked(path, e.reason()));
      }
    }
    root.path("webhooks")
        .fieldNames()
        .forEachRemaining(
            name ->
                unusable.add(
                    new NotChecked(
                        "The webhook " + name, "The app sends it, and does not receive it")));
  }

  private Endpoint operation(String method, String path, JsonNode item, JsonNode operation) {
    if (OTHER_METHODS.contains(method.toLowerCase(Locale.ROOT))) {
      throw new Unusable("No cases are sent to HEAD, OPTIONS and TRACE");
    }
    Map<String, JsonNode> parameters = new LinkedHashMap<>();
    Stream.concat(item.path("parameters").valueStream(), operation.path("parameters").valueStream())
        .map(documents::follow)
        .forEach(
            one -> parameters.put(one.path("in").asText() + " " + one.path("name").asText(), one));
    List<RequestPart> parts = new ArrayList<>();
    parameters.values().stream()
        .filter(one -> isSent(one, path))
        .map(this::parameter)
        .forEach(parts::add);
    for (Matcher variable = Endpoint.VARIABLE.matcher(path); variable.find(); ) {
      if (!parameters.containsKey("path " + variable.group(1))) {
        parts.add(
            RequestPart.parameter(
                RequestPart.PATH, variable.group(1), dialect.read(Json.object()), true));
      }
    }
    List<JsonNode> examples = new ArrayList<>();
    if (!method.equals("GET")) {
      body(documents.follow(operation.path("requestBody")), examples)
          .or(() -> bodyOfVersion2(operation, List.copyOf(parameters.values())))
          .ifPresent(parts::add);
    }
    return new Endpoint(
        method, path, server(item, operation), List.copyOf(parts), terms(operation, examples));
  }

  private static boolean isSent(JsonNode parameter, String path) {
    String in = parameter.path("in").asText();
    String name = parameter.path("name").asText();
    return PLACES.contains(in)
        && !name.isEmpty()
        && !(in.equals("header") && OWN_HEADERS.contains(name.toLowerCase(Locale.ROOT)))
        && (!in.equals(RequestPart.PATH) || path.contains("{" + name + "}"));
  }

  private RequestPart parameter(JsonNode parameter) {
    Optional<Map.Entry<String, JsonNode>> content =
        parameter.path("content").propertyStream().findFirst();
    JsonNode written = content.map(Map.Entry::getValue).orElse(parameter).path("schema");
    Schema schema = dialect.read(written.isMissingNode() ? parameter : written);
    List<JsonNode> examples = examplesOf(parameter);
    if (!examples.isEmpty()) {
      schema =
          schema.with(
              Schema.allOf(Json.object().set("examples", Json.array(examples)), schema.node()));
    }
    RequestPart usual =
        RequestPart.parameter(
            parameter.get("in").asText(),
            parameter.get("name").asText(),
            schema,
            parameter.path("required").asBoolean());
    String collection = parameter.path("collectionFormat").asText(root.has("swagger") ? "csv" : "");
    String style =
        content
            .map(Map.Entry::getKey)
            .orElse(
                parameter
                    .path("style")
                    .asText(COLLECTION_STYLES.getOrDefault(collection, usual.style())));
    boolean explode =
        collection.isEmpty()
            ? parameter.path("explode").asBoolean(style.equals("form"))
            : collection.equals("multi");
    return new RequestPart(usual.in(), usual.name(), schema, usual.required(), style, explode);
  }

  private List<JsonNode> examplesOf(JsonNode owner) {
    return Stream.concat(
            Stream.of(owner.path("example")),
            owner.path("examples").valueStream().map(one -> documents.follow(one).path("value")))
        .filter(example -> !example.isMissingNode() && !example.isNull())
        .toList();
  }

  private Optional<RequestPart> body(JsonNode body, List<JsonNode> examples) {
    Optional<Map.Entry<String, JsonNode>> best =
        body.path("content")
            .propertyStream()
            .min(Comparator.comparing(entry -> rank(entry.getKey())));
    if (best.isEmpty()) {
      return Optional.empty();
    }
    JsonNode media = best.get().getValue();
    examples.addAll(examplesOf(media));
    Schema schema = dialect.read(media.path("schema"));
    for (Map.Entry<String, JsonNode> encoding : media.path("encoding").properties()) {
      Schema property = schema.shape().properties().get(encoding.getKey());
      if (property != null
          && property.shape().is("file")
          && encoding.getValue().has("contentType")) {
        ObjectNode terms = property.shape().get(Schema.FILE).deepCopy();
        terms.put("accept", encoding.getValue().get("contentType").asText());
        ObjectNode refined = Json.object();
        refined.putObject("properties").putObject(encoding.getKey()).set(Schema.FILE, terms);
        schema = schema.with(Schema.allOf(refined, schema.node()));
      }
    }
    return Optional.of(body(best.get().getKey(), schema, body.path("required").asBoolean()));
  }

  private static int rank(String mediaType) {
    List<Boolean> kinds =
        List.of(
            mediaType.startsWith(RequestPart.JSON) && !mediaType.contains("patch"),
            mediaType.contains("json"),
            mediaType.equals("*/*"),
            mediaType.startsWith(RequestPart.FORM),
            mediaType.startsWith(RequestPart.MULTIPART),
            !mediaType.contains("xml"),
            true);
    return kinds.indexOf(true);
  }

  /** Only JSON and forms can carry a structure. Any other type is sent as text or as a file. */
  private RequestPart body(String mediaType, Schema schema, boolean required) {
    boolean structured = schema.shape().is("object") || schema.shape().is("array");
    if (rank(mediaType) <= 4) {
      return RequestPart.body(
          mediaType.contains("*") && !schema.shape().is("file") ? RequestPart.JSON : mediaType,
          schema,
          required);
    }
    if (structured || mediaType.contains("xml")) {
      throw new Unusable(
          "Its body is %s, and uiqa writes JSON, forms, text and files".formatted(mediaType));
    }
    if (mediaType.startsWith("text/")) {
      return RequestPart.body(mediaType.replace("*", "plain"), schema, required);
    }
    ObjectNode file = Json.object();
    file.putObject(Schema.FILE)
        .put("accept", mediaType)
        .set("maxSize", schema.shape().get(Schema.FILE).path("maxSize"));
    return RequestPart.body(mediaType, schema.with(file), required);
  }

  private Optional<RequestPart> bodyOfVersion2(JsonNode operation, List<JsonNode> parameters) {
    List<String> consumes =
        Json.texts(operation.has("consumes") ? operation.get("consumes") : root.path("consumes"));
    ObjectNode form = Json.object().put("type", "object");
    boolean files = false;
    for (JsonNode parameter : parameters) {
      boolean required = parameter.path("required").asBoolean();
      if (parameter.path("in").asText().equals(RequestPart.BODY)) {
        String type =
            consumes.stream().min(Comparator.comparing(OpenApi::rank)).orElse(RequestPart.JSON);
        return Optional.of(body(type, dialect.read(parameter.path("schema")), required));
      }
      if (parameter.path("in").asText().equals("formData")) {
        form.withObjectProperty("properties").set(parameter.path("name").asText(), parameter);
        files |= parameter.path("type").asText().equals("file");
        if (required) {
          form.withArrayProperty("required").add(parameter.path("name").asText());
        }
      }
    }
    boolean multipart =
        files || (consumes.contains(RequestPart.MULTIPART) && !consumes.contains(RequestPart.FORM));
    return form.has("properties")
        ? Optional.of(
            RequestPart.body(
                multipart ? RequestPart.MULTIPART : RequestPart.FORM,
                dialect.read(form),
                form.has("required")))
        : Optional.empty();
  }

  private Endpoint.Terms terms(JsonNode operation, List<JsonNode> examples) {
    JsonNode security =
        operation.has("security") ? operation.get("security") : root.path("security");
    JsonNode schemes =
        root.has("swagger")
            ? root.path("securityDefinitions")
            : root.at("/components/securitySchemes");
    return new Endpoint.Terms(
        operation.path("operationId").asText(operation.path("summary").asText("")),
        operation.path("responses").propertyStream().map(Map.Entry::getKey).toList(),
        !security.isEmpty() && security.valueStream().noneMatch(JsonNode::isEmpty),
        schemes
            .valueStream()
            .filter(scheme -> scheme.path("in").asText().equals("header"))
            .map(scheme -> scheme.path("name").asText())
            .toList(),
        List.of(),
        Optional.empty(),
        List.copyOf(examples));
  }

  /** Only the path of a server counts. Its host is never contacted. */
  private Url server(JsonNode item, JsonNode operation) {
    JsonNode first =
        Stream.of(operation, item, root)
            .map(owner -> owner.path("servers").path(0))
            .filter(server -> server.has("url"))
            .findFirst()
            .orElse(Json.ABSENT);
    String url =
        Endpoint.VARIABLE
            .matcher(first.path("url").asText(root.path("basePath").asText("")))
            .replaceAll(
                variable ->
                    Matcher.quoteReplacement(
                        first.path("variables").path(variable.group(1)).path("default").asText()));
    String path = url.replaceFirst("^([^/]*:)?//[^/]*", "").replaceFirst("[?#].*", "");
    String bare = StringUtils.strip(path.replaceFirst("^\\.(?=/|$)", ""), "/");
    return servers.apply(
        bare.isEmpty() && (url.isEmpty() || url.startsWith(".")) ? "" : "/" + bare);
  }
}
