package io.uiqa.audit.shared.cases.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.config.DeclaredEndpoint;
import io.uiqa.config.DeclaredField;
import io.uiqa.input.schema.Dialect;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Moments;
import io.uiqa.input.schema.Schema;
import io.uiqa.input.schema.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Adds what the pom declares to what a document or a page says of an operation. */
public final class Declarations {
  private static final Set<String> JSON_TYPES = Set.of("string", "integer", "number", "boolean");

  private final Dialect dialect;

  public Declarations(Dialect dialect) {
    this.dialect = dialect;
  }

  /**
   * @param body the schema in the file that it names
   */
  Endpoint apply(Endpoint endpoint, DeclaredEndpoint declared, Optional<Schema> body) {
    List<RequestPart> parts = new ArrayList<>(endpoint.parts());
    for (String variable : endpoint.variables()) {
      if (parts.stream()
          .noneMatch(part -> part.in().equals(RequestPart.PATH) && part.name().equals(variable))) {
        parts.add(
            RequestPart.parameter(RequestPart.PATH, variable, dialect.read(Json.object()), true));
      }
    }
    boolean files =
        declared.fields().stream()
            .anyMatch(field -> field.term("type").equals(Optional.of("file")));
    String mediaType =
        declared
            .contentType()
            .or(() -> endpoint.body().map(RequestPart::style))
            .orElse(files ? RequestPart.MULTIPART : RequestPart.JSON);
    Optional<Schema> schema = body.or(() -> endpoint.body().map(RequestPart::schema));
    parts.removeIf(RequestPart::isBody);
    schema.ifPresent(
        known ->
            parts.add(
                RequestPart.body(
                    mediaType,
                    known,
                    body.isPresent() || endpoint.body().orElseThrow().required())));
    declared.fields().forEach(field -> add(field, parts, endpoint, mediaType));
    Endpoint.Terms terms = endpoint.terms();
    return new Endpoint(
        endpoint.method(),
        endpoint.path(),
        endpoint.server(),
        List.copyOf(parts),
        new Endpoint.Terms(
            terms.label(),
            terms.statuses(),
            terms.secured() || declared.secured(),
            terms.keyHeaders(),
            declared.roles(),
            declared.rateLimit(),
            terms.examples()));
  }

  /** Refines the fields that an operation has. */
  public Endpoint apply(Endpoint endpoint, List<DeclaredField> fields) {
    List<RequestPart> parts = new ArrayList<>(endpoint.parts());
    fields.forEach(field -> add(field, parts, endpoint, RequestPart.FORM));
    return new Endpoint(
        endpoint.method(),
        endpoint.path(),
        endpoint.server(),
        List.copyOf(parts),
        endpoint.terms());
  }

  private void add(
      DeclaredField field, List<RequestPart> parts, Endpoint endpoint, String mediaType) {
    boolean bodiless = endpoint.reads() || endpoint.method().equals("DELETE");
    String in =
        field
            .term("in")
            .or(
                () ->
                    parts.stream()
                        .filter(part -> part.name().equals(field.name()))
                        .map(RequestPart::in)
                        .findFirst())
            .orElse(bodiless ? "query" : RequestPart.BODY);
    boolean inBody = in.equals(RequestPart.BODY);
    Optional<RequestPart> known =
        parts.stream()
            .filter(part -> part.in().equals(in) && (inBody || part.name().equals(field.name())))
            .findFirst();
    Schema before = known.map(RequestPart::schema).orElseGet(() -> dialect.read(Json.object()));
    RequestPart part =
        known.orElseGet(
            () ->
                inBody
                    ? RequestPart.body(mediaType, before, true)
                    : RequestPart.parameter(in, field.name(), before, false));
    List<String> steps = List.of();
    if (inBody) {
      steps = part.isJson() ? List.of(StringUtils.split(field.name(), '.')) : List.of(field.name());
    }
    // What comes first in an allOf wins where the two differ, as in their example.
    JsonNode added = dialect.read(nested(field, steps, before.shape())).node();
    RequestPart refined =
        part.with(before.with(Schema.allOf(added, before.node())), field.is("required"));
    if (known.isPresent()) {
      parts.set(parts.indexOf(part), refined);
    } else {
      parts.add(refined);
    }
  }

  private static JsonNode nested(DeclaredField field, List<String> steps, Shape known) {
    if (steps.isEmpty()) {
      return schemaOf(field, known);
    }
    Schema inner = known.properties().get(steps.get(0));
    ObjectNode object = Json.object().put("type", "object");
    object
        .putObject("properties")
        .set(
            steps.get(0),
            nested(
                field,
                steps.subList(1, steps.size()),
                inner == null ? known.item(0).shape() : inner.shape()));
    if (field.is("required")) {
      object.putArray("required").add(steps.get(0));
    }
    return object;
  }

  private static JsonNode schemaOf(DeclaredField field, Shape known) {
    ObjectNode schema = Json.object();
    String type = field.term("type").orElseGet(() -> impliedType(field, known));
    if (type.equals("file")) {
      schema
          .putObject(Schema.FILE)
          .put(
              "accept", field.term("accept").orElse(known.get(Schema.FILE).path("accept").asText()))
          .put("maxSize", Integer.parseInt(field.term("maxSize").orElse("0")));
      return schema;
    }
    boolean plain = JSON_TYPES.contains(type) || type.equals("array") || type.equals("object");
    schema.put("type", plain ? type : "string");
    if (!plain) {
      schema.put("format", type);
    }
    field.term("min").ifPresent(min -> limit(schema, type, min, true));
    field.term("max").ifPresent(max -> limit(schema, type, max, false));
    field.term("step").ifPresent(step -> schema.put("multipleOf", new BigDecimal(step)));
    field
        .term("minLength")
        .ifPresent(least -> schema.put(type.equals("array") ? "minItems" : "minLength", least));
    field
        .term("maxLength")
        .ifPresent(most -> schema.put(type.equals("array") ? "maxItems" : "maxLength", most));
    field.term("pattern").ifPresent(pattern -> schema.put("pattern", "^(?:" + pattern + ")$"));
    field.term("example").ifPresent(example -> schema.set(Schema.GIVEN, typed(example, type)));
    field.values().forEach(value -> schema.withArrayProperty("enum").add(typed(value, type)));
    return field.is("unique") ? schema.put(Schema.UNIQUE, true) : schema;
  }

  private static String impliedType(DeclaredField field, Shape known) {
    if (known.is("file") || field.term("maxSize").or(() -> field.term("accept")).isPresent()) {
      return "file";
    }
    Optional<String> limit = field.term("min").or(() -> field.term("max"));
    if (limit.filter(Declarations::isDate).isPresent()) {
      return known.format().equals("date-time") ? "date-time" : "date";
    }
    if (known.has("type") || limit.isEmpty()) {
      return known.type();
    }
    return (field.term("min").orElse("")
                + field.term("max").orElse("")
                + field.term("step").orElse(""))
            .contains(".")
        ? "number"
        : "integer";
  }

  private static boolean isDate(String limit) {
    return limit.lastIndexOf('-') > 0;
  }

  private static void limit(ObjectNode schema, String type, String limit, boolean lower) {
    if (isDate(limit)) {
      String time = lower ? "T00:00" : "T23:59";
      schema.put(
          lower ? Moments.EARLIEST : Moments.LATEST,
          limit + (type.equals("date-time") ? time : ""));
    } else {
      schema.put(lower ? "minimum" : "maximum", limit);
    }
  }

  /** A text from the pom as a value of a type. It stays text if it is none. */
  public static JsonNode typed(String text, String type) {
    JsonNode value =
        Set.of("integer", "number", "boolean", "array", "object").contains(type)
            ? Json.read(text)
            : Json.ABSENT;
    return value.isMissingNode() ? Json.text(text) : value;
  }
}
