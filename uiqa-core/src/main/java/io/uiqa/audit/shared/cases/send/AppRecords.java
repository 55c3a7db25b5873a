package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.audit.shared.cases.api.RequestWriter;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.step.Step;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Creates the records that operations need, parents first, and deletes them again. */
public final class AppRecords {
  private static final Pattern AFTER_PATH = Pattern.compile("/?([?#].*)?$");

  private final CollectionRoutes routes;
  private final TestData data;
  private final Map<String, Optional<CaseSender>> creators = new HashMap<>();
  private final Map<String, Optional<AppRecord>> shared = new HashMap<>();
  private final Map<AppRecord, JsonNode> contents = new HashMap<>();
  private final Map<String, Set<String>> properties = new HashMap<>();
  private final Map<String, Boolean> truthful = new ConcurrentHashMap<>();

  /** All of uiqa's own that are not deleted yet, the newest first. */
  private final Deque<AppRecord> undeleted = new ConcurrentLinkedDeque<>();

  AppRecords(CollectionRoutes routes, TestData data) {
    this.routes = routes;
    this.data = data;
  }

  /** A record that all operations may refer to: a new one, or else one that the app lists. */
  synchronized Optional<AppRecord> shared(String collection) {
    if (!shared.containsKey(collection)) {
      // A record that refers to its own kind finds none the first time round.
      shared.put(collection, Optional.empty());
      shared.put(collection, create(collection).or(() -> listed(collection)));
    }
    return shared.getOrDefault(collection, Optional.empty());
  }

  /** A new record, which the caller deletes. */
  public Optional<AppRecord> create(String collection) {
    return creator(collection).flatMap(CaseSender::create);
  }

  synchronized Optional<CaseSender> creator(String collection) {
    if (!creators.containsKey(collection)) {
      creators.put(collection, Optional.empty());
      creators.put(
          collection,
          routes
              .find("POST", collection)
              .map(channel -> new CaseSender(channel, data, 1))
              .filter(sender -> sender.open().isEmpty()));
    }
    return creators.getOrDefault(collection, Optional.empty());
  }

  private Optional<AppRecord> listed(String collection) {
    List<String> above = CollectionRoutes.collectionsIn(collection);
    Optional<List<JsonNode>> parents =
        above.isEmpty()
            ? Optional.of(List.of())
            : shared(above.get(above.size() - 1)).map(AppRecord::ids);
    return parents.flatMap(
        ids ->
            JsonRecords.list(content("GET", collection, ids))
                .valueStream()
                .flatMap(record -> JsonRecords.idOf(record, routes.keyOf(collection)).stream())
                .findFirst()
                .map(id -> new AppRecord(collection, append(ids, id), false, List.of())));
  }

  /** The record that an accepted request has added, if its id can be told. */
  Optional<AppRecord> addedBy(
      Endpoint creator, JsonNode input, Submission sent, Kind kind, List<Step> steps) {
    String collection = creator.route();
    String key = routes.keyOf(collection);
    JsonNode answer = Json.read(sent.answer().body());
    JsonNode record = JsonRecords.record(answer);
    String location =
        StringUtils.substringAfterLast(
            AFTER_PATH.matcher(sent.answer().header("location")).replaceFirst(""), '/');
    Optional<JsonNode> id =
        JsonRecords.idOf(record, key)
            .filter(
                found -> record.has(key) || location.isEmpty() || found.asText().equals(location))
            .or(
                () ->
                    Optional.of(location)
                        .filter(text -> !text.isEmpty())
                        .map(text -> Json.text(Url.decode(text))))
            .or(() -> JsonRecords.idOf(input.path(RequestPart.BODY), key))
            .or(() -> Optional.of(answer).filter(JsonNode::isIntegralNumber));
    List<JsonNode> parents =
        creator.variables().stream().map(input.path(RequestPart.PATH)::path).toList();
    Optional<AppRecord> added =
        id.map(found -> new AppRecord(collection, append(parents, found), false, steps))
            .map(item -> item.owned(isOwn(item, sent, kind)));
    added.filter(AppRecord::own).ifPresent(undeleted::push);
    return added;
  }

  /**
   * An app may answer with a record that it had, or with the id of something else, such as a job.
   * So the first record of a collection is read back, and each needs a 201 or uiqa's own tag.
   */
  private boolean isOwn(AppRecord item, Submission sent, Kind kind) {
    List<String> tags = Fresh.tagsIn(sent.call().body());
    boolean claimed =
        sent.status() == 201 || tags.stream().anyMatch(sent.answer().body()::contains);
    if (kind == Kind.ORDINARY
        && !tags.isEmpty()
        && (!claimed || !truthful.containsKey(item.collection()))) {
      JsonNode record = read(item);
      boolean tagged = tags.stream().anyMatch(record.toString()::contains);
      truthful.putIfAbsent(item.collection(), tagged || !record.isObject());
      claimed |= tagged;
    }
    return claimed && truthful.getOrDefault(item.collection(), true);
  }

  /** Whether a record of uiqa's that is still there has this id. */
  boolean isOwn(String collection, String id) {
    return undeleted.stream()
        .anyMatch(item -> item.collection().equals(collection) && item.id().asText().equals(id));
  }

  /** {@link Json#ABSENT} when it cannot be read. */
  public JsonNode read(AppRecord item) {
    return JsonRecords.record(
        content("GET", item.collection() + CollectionRoutes.ITEM, item.ids()));
  }

  /** A record as its own address shows it, or else its list. */
  synchronized JsonNode contentOf(AppRecord item) {
    return contents.computeIfAbsent(
        item,
        any ->
            Optional.of(read(item))
                .filter(JsonNode::isObject)
                .or(
                    () ->
                        JsonRecords.list(
                                list(
                                    item.collection(),
                                    item.ids().subList(0, item.ids().size() - 1)))
                            .valueStream()
                            .filter(
                                one ->
                                    JsonRecords.idOf(one, routes.keyOf(item.collection()))
                                        .map(JsonNode::asText)
                                        .equals(Optional.of(item.id().asText())))
                            .findFirst())
                .orElse(Json.ABSENT));
  }

  /** Those of the first record in a list. */
  synchronized Set<String> propertiesIn(String collection) {
    return properties.computeIfAbsent(
        collection,
        any ->
            JsonRecords.list(list(collection, List.of()))
                .path(0)
                .propertyStream()
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet()));
  }

  Optional<Submission> fetch(AppRecord item) {
    return send("GET", item.collection() + CollectionRoutes.ITEM, item.ids(), false);
  }

  /** The answer that lists a collection. */
  public JsonNode list(String collection, List<JsonNode> parents) {
    return content("GET", collection, parents);
  }

  /** Does nothing to a record that is not uiqa's. */
  public void delete(AppRecord item) {
    if (item.own()) {
      remove(item);
    }
  }

  /** Asks the app to delete a record of uiqa's, which stays on the list in case it does not. */
  Optional<Submission> tryToDelete(AppRecord item) {
    return item.own()
        ? send("DELETE", item.collection() + CollectionRoutes.ITEM, item.ids(), true)
        : Optional.empty();
  }

  /** Gives whether the app has answered. */
  private boolean remove(AppRecord item) {
    Optional<Submission> sent = tryToDelete(item);
    undeleted.removeIf(
        known -> known.collection().equals(item.collection()) && known.ids().equals(item.ids()));
    return sent.filter(one -> one.answer().fate() == Answer.Fate.TIMED_OUT).isEmpty();
  }

  /** Deletes all that are left, children first. An app that hangs is not waited for again. */
  void clear() {
    boolean answers = true;
    while (answers && !undeleted.isEmpty()) {
      answers = Optional.ofNullable(undeleted.poll()).map(this::remove).orElse(true);
    }
  }

  private JsonNode content(String method, String route, List<JsonNode> ids) {
    return send(method, route, ids, false)
        .filter(sent -> sent.answer().isSuccess())
        .map(sent -> Json.read(sent.answer().body()))
        .orElse(Json.ABSENT);
  }

  private Optional<Submission> send(String method, String route, List<JsonNode> ids, boolean own) {
    return routes
        .find(method, route)
        .filter(channel -> StringUtils.countMatches(route, "{}") == ids.size())
        .map(
            channel -> {
              Endpoint endpoint = channel.subject().endpoint();
              ObjectNode input = Endpoint.emptyInput();
              for (RequestPart part : endpoint.parts()) {
                if (part.in().equals(RequestPart.PATH)) {
                  Json.put(
                      input, part.pointer(), ids.get(endpoint.variables().indexOf(part.name())));
                } else if (part.required()) {
                  Json.put(
                      input,
                      part.pointer(),
                      Fresh.draw(data.plainSamples().of(part.schema(), "", part.name()), 0));
                }
              }
              Call call = RequestWriter.call(endpoint, input).as(channel.credentials());
              return data.pacing().patiently(() -> channel.send(call, own), Submission::answer);
            });
  }

  private static List<JsonNode> append(List<JsonNode> ids, JsonNode id) {
    return Stream.concat(ids.stream(), Stream.of(id)).toList();
  }
}
