package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.audit.shared.cases.api.Declarations;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Schema;
import io.uiqa.input.schema.Shape;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Variant;
import io.uiqa.model.safety.RecordIds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which record an operation is sent to, and what keeps its cases from reaching any other. */
final class RecordChoice {
  /** What an operation does to records. */
  enum Effect {
    READS,
    ADDS,
    UPDATES,
    /** It deletes one or acts on one, so each case needs its own. */
    CONSUMES
  }

  private final Endpoint endpoint;
  private final TestData data;
  private final Effect effect;
  private final List<String> collections;
  private final Map<String, Schema> properties;

  /** Where its input says which record it is about, if its path does not. */
  private final List<Naming> namings;

  /** The same, with those that the app is to ignore. */
  private final List<Naming> allNamings;

  private record Naming(JsonPointer pointer, String name, Schema schema) {}

  RecordChoice(CaseSubject subject, TestData data) {
    this.endpoint = subject.endpoint();
    this.data = data;
    this.properties =
        endpoint.body().map(body -> body.schema().shape().properties()).orElse(Map.of());
    boolean declared = subject.origin() == CaseSubject.Origin.DECLARED;
    this.allNamings = declared && !endpoint.reads() ? namingsOf(endpoint) : List.of();
    this.namings =
        allNamings.stream()
            .filter(one -> lastId() < 0 && !one.schema.shape().flag("readOnly"))
            .toList();
    this.effect = effectOf(subject);
    if (!declared) {
      this.collections = List.of();
    } else if (needsOwn() && !namings.isEmpty()) {
      this.collections = List.of(data.routes().collectionOf(endpoint));
    } else {
      this.collections = CollectionRoutes.collectionsIn(endpoint.route());
    }
  }

  private static List<Naming> namingsOf(Endpoint endpoint) {
    List<Naming> all = new ArrayList<>();
    for (RequestPart part : endpoint.parts()) {
      if (part.isBody()) {
        collect(part.pointer(), "", part.schema(), all);
      } else if (part.in().equals("query")) {
        all.add(new Naming(part.pointer(), part.name(), part.schema()));
      }
    }
    all.removeIf(one -> !RecordIds.namesSubject(one.name, endpoint.path()));
    return List.copyOf(all);
  }

  private static void collect(JsonPointer at, String around, Schema schema, List<Naming> found) {
    schema
        .shape()
        .properties()
        .forEach(
            (name, inner) -> {
              found.add(new Naming(at.appendProperty(name), around + name, inner));
              if (around.isEmpty()) {
                collect(at.appendProperty(name), name + ".", inner, found);
              }
            });
  }

  private Effect effectOf(CaseSubject subject) {
    if (endpoint.reads() || endpoint.updates()) {
      return endpoint.reads() ? Effect.READS : Effect.UPDATES;
    }
    CollectionRoutes routes = data.routes();
    if (!endpoint.method().equals("POST")) {
      return Effect.CONSUMES;
    }
    if (subject.origin() == CaseSubject.Origin.DECLARED
        && routes.actsOnEarlier(endpoint, !namings.isEmpty(), this::showsItsInput)) {
      return Effect.CONSUMES;
    }
    return routes.adds(endpoint) || subject.isForm() || lastId() < 0
        ? Effect.ADDS
        : Effect.CONSUMES;
  }

  /** Whether its own address shows the fields that it sends, as that of a profile does. */
  private boolean showsItsInput() {
    JsonNode shown = JsonRecords.record(data.records().list(endpoint.route(), List.of()));
    return 2 * properties.keySet().stream().filter(shown::has).count() > properties.size();
  }

  /**
   * Whether each id that the input of a new record has for it is made up, or is of a record of
   * uiqa's.
   */
  boolean namesNoEarlierRecord(JsonNode input) {
    return effect == Effect.ADDS
        && !allNamings.isEmpty()
        && allNamings.stream()
            .allMatch(
                naming -> {
                  String id = input.at(naming.pointer).asText("");
                  return data.records().isOwn(endpoint.route(), id) || isMadeUp(naming, id);
                });
  }

  /** A schema may leave room for small numbers only, and an example may name a real record. */
  private boolean isMadeUp(Naming naming, String id) {
    return !data.hasValueFor(naming.name)
        && !naming.schema.shape().has(Schema.GIVEN)
        && !naming.schema.shape().has("enum")
        && !id.matches("\\d{1,8}(\\.0*)?")
        && (id.isEmpty() || Names.isIdentity(naming.pointer.last().getMatchingProperty()));
  }

  Effect effect() {
    return effect;
  }

  boolean needsOwn() {
    return effect == Effect.UPDATES || effect == Effect.CONSUMES;
  }

  /** A new record for a request that changes one, and the shared one for any other. */
  Optional<AppRecord> take() {
    // An id that is made up may name a record of someone else, even under a parent of uiqa's.
    int shallowest = needsOwn() && !data.allowsDestructive() ? Math.max(0, lastId()) : 0;
    for (int depth = collections.size() - 1; depth >= shallowest; depth--) {
      String collection = collections.get(depth);
      Optional<AppRecord> item =
          needsOwn()
              ? data.records()
                  .create(collection)
                  .filter(made -> made.own() || data.allowsDestructive())
              : Optional.empty();
      if (item.isEmpty() && (!needsOwn() || data.allowsDestructive())) {
        item = data.records().shared(collection).map(known -> known.owned(false));
      }
      if (item.isPresent()) {
        return item;
      }
    }
    return Optional.empty();
  }

  /** Which of the path's variables is the last that is no choice among options, or -1. */
  private int lastId() {
    return endpoint.parts().stream()
        .filter(part -> part.in().equals(RequestPart.PATH) && !part.schema().shape().has("enum"))
        .mapToInt(part -> endpoint.variables().indexOf(part.name()))
        .max()
        .orElse(-1);
  }

  /** Whether the operation's own address is that of the record, so that it can be read back. */
  boolean isAt(AppRecord item) {
    return endpoint.variables().isEmpty()
        || endpoint.route().equals(item.collection() + CollectionRoutes.ITEM);
  }

  /**
   * Makes an input name the record, and its present version.
   *
   * @param shown the answer that showed the record last
   */
  void direct(JsonNode input, AppRecord item, Optional<Submission> shown) {
    for (RequestPart part : endpoint.parts()) {
      int at = endpoint.variables().indexOf(part.name());
      if (part.in().equals(RequestPart.PATH) && at < item.ids().size()) {
        Json.put(
            input,
            part.pointer(),
            Declarations.typed(item.ids().get(at).asText(), part.schema().shape().type()));
      } else if (isPrecondition(part)) {
        Json.put(
            input,
            part.pointer(),
            Json.text(
                shown
                    .map(sent -> sent.answer().header("etag"))
                    .filter(tag -> !tag.isEmpty())
                    .orElse("*")));
      }
    }
    for (Naming naming : needsOwn() ? namings : List.<Naming>of()) {
      Shape shape = naming.schema.shape();
      JsonNode id =
          Declarations.typed(
              item.id().asText(), (shape.is("array") ? shape.item(0).shape() : shape).type());
      Json.put(input, naming.pointer, shape.is("array") ? Json.array(List.of(id)) : id);
    }
    if (effect == Effect.UPDATES
        && isAt(item)
        && input.path(RequestPart.BODY) instanceof ObjectNode body) {
      JsonNode record = recordIn(shown);
      properties.forEach(
          (name, schema) -> {
            if (schema.shape().flag("readOnly")) {
              return;
            }
            if (Names.isIdentity(name) || name.equals(data.routes().keyOf(item.collection()))) {
              body.set(
                  name,
                  record.has(name)
                      ? record.get(name)
                      : Declarations.typed(item.id().asText(), schema.shape().type()));
            } else if (isVersion(name) && record.hasNonNull(name)) {
              body.set(name, record.get(name));
            }
          });
    }
  }

  static JsonNode recordIn(Optional<Submission> shown) {
    return shown
        .filter(sent -> sent.answer().isSuccess())
        .map(sent -> JsonRecords.record(Json.read(sent.answer().body())))
        .orElse(Json.ABSENT);
  }

  private static boolean isPrecondition(RequestPart part) {
    return part.in().equals("header") && part.name().equalsIgnoreCase("if-match");
  }

  /** A version that is text is more likely the record's data than its revision. */
  private boolean isVersion(String name) {
    Schema schema = properties.get(name);
    return effect == Effect.UPDATES
        && schema != null
        && Names.isVersion(name)
        && (schema.shape().is("integer") || !name.equals("version"));
  }

  /** Whether a request says which version of the record it is meant for. */
  boolean isVersioned() {
    return endpoint.parts().stream().anyMatch(RecordChoice::isPrecondition)
        || properties.entrySet().stream()
            .anyMatch(
                entry -> isVersion(entry.getKey()) && !entry.getValue().shape().flag("readOnly"));
  }

  String versionOf(Optional<Submission> shown) {
    JsonNode record = recordIn(shown);
    String tag =
        shown
            .filter(sent -> endpoint.parts().stream().anyMatch(RecordChoice::isPrecondition))
            .map(sent -> sent.answer().header("etag"))
            .orElse("");
    return properties.keySet().stream()
        .filter(this::isVersion)
        .map(name -> record.path(name).asText(""))
        .reduce(tag, String::concat);
  }

  /** Whether a case can neither leave the operation's path, nor change a record by naming it. */
  boolean permits(Slot slot, Variant variant) {
    Kind kind = variant.kind();
    boolean inPath = slot.pointer().toString().startsWith("/path/");
    if (inPath
        && (kind == Kind.ABSENT
            || (variant.value().isTextual() && variant.value().asText().isBlank())
            || (variant.value().isArray() && variant.value().isEmpty()))) {
      return false;
    }
    if (isVersion(slot.name()) || slot.name().equalsIgnoreCase("if-match")) {
      return false;
    }
    boolean names =
        inPath
            ? !slot.shape().has("enum")
            : Names.isIdentity(slot.key()) || RecordIds.namesSubject(slot.name(), endpoint.path());
    if (effect == Effect.READS || !names) {
      return true;
    }
    return switch (kind) {
      case FORMAT, UNKNOWN_ID -> true;
      case NULL, ABSENT -> !endpoint.variables().isEmpty() || effect == Effect.ADDS;
      case WRONG_TYPE -> !variant.value().isBoolean() && !variant.value().isNumber();
      default -> false;
    };
  }
}
