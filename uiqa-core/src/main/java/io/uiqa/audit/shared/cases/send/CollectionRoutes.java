package io.uiqa.audit.shared.cases.send;

import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.config.words.Words;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Shape;
import io.uiqa.model.safety.FormWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Which operations create, list, read and delete the records of a collection, by their paths. */
final class CollectionRoutes {
  static final String ITEM = "/{}";

  private final Map<String, Channel> byRoute = new HashMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, String> byNoun = new HashMap<>();

  CollectionRoutes(List<Channel> operations) {
    for (Channel operation : operations) {
      Endpoint endpoint = operation.subject().endpoint();
      String route = endpoint.route();
      byRoute.putIfAbsent(endpoint.method() + " " + route, operation);
      List<String> collections = collectionsIn(route);
      for (int at = 0; at < collections.size(); at++) {
        keys.putIfAbsent(collections.get(at), endpoint.variables().get(at));
      }
      if (endpoint.reads() || endpoint.method().equals("POST")) {
        String noun = String.join("", Words.of(StringUtils.substringAfterLast(route, '/')));
        byNoun.merge(noun, route, (one, other) -> other.length() < one.length() ? other : one);
      }
    }
  }

  /** What stands before each variable of a route. */
  static List<String> collectionsIn(String route) {
    List<String> collections = new ArrayList<>();
    for (int at = route.indexOf("{}"); at >= 0; at = route.indexOf("{}", at + 1)) {
      collections.add(StringUtils.stripEnd(route.substring(0, at), "/"));
    }
    return collections;
  }

  Optional<Channel> find(String method, String route) {
    return Optional.ofNullable(byRoute.get(method + " " + route));
  }

  /** The operations that add records, in the order of their routes. */
  List<Endpoint> creators() {
    return byRoute.values().stream()
        .map(channel -> channel.subject().endpoint())
        .filter(this::adds)
        .sorted(Comparator.comparing(Endpoint::route))
        .toList();
  }

  /** Where an operation's path or body refers to a record of the collection. */
  List<RecordReference> references(Endpoint endpoint, String collection) {
    List<RecordReference> found = new ArrayList<>();
    List<String> above = collectionsIn(endpoint.route());
    if (!above.isEmpty() && above.get(above.size() - 1).equals(collection)) {
      List<RequestPart> path =
          endpoint.variables().stream()
              .flatMap(
                  name ->
                      endpoint.parts().stream()
                          .filter(
                              part ->
                                  part.in().equals(RequestPart.PATH) && part.name().equals(name)))
              .toList();
      found.add(
          new RecordReference(
              path.stream().map(RequestPart::pointer).toList(),
              path.get(path.size() - 1).schema().shape()));
    }
    endpoint
        .body()
        .ifPresent(
            body ->
                body.schema()
                    .shape()
                    .properties()
                    .forEach(
                        (name, schema) -> {
                          Shape shape = schema.shape();
                          // A form's select is named after the record, or after its id.
                          Optional<String> named =
                              Names.isReference(name)
                                  ? collectionFor("", name)
                                  : collectionFor(name, "id")
                                      .filter(
                                          any ->
                                              shape.has("enum")
                                                  || RecordReference.keyOf(shape).isPresent());
                          if (named.equals(Optional.of(collection))
                              && !shape.is("array")
                              && !shape.flag("readOnly")) {
                            found.add(
                                new RecordReference(
                                    List.of(body.pointer().appendProperty(name)), shape));
                          }
                        }));
    return found;
  }

  /**
   * The lists that may hold what a body embeds under this name, as {@code /pettypes} does for
   * {@code type}.
   */
  List<String> listsFor(String name) {
    String noun = String.join("", Words.of(name));
    Stream<String> alike =
        byNoun.entrySet().stream()
            .filter(entry -> !noun.isEmpty() && pluralsOf(noun).anyMatch(entry.getKey()::endsWith))
            .map(Map.Entry::getValue)
            .sorted();
    return Stream.concat(collectionFor(name, "id").stream(), alike).distinct().toList();
  }

  /** The routes that can be read with no id. */
  List<String> lists() {
    return byNoun.values().stream()
        .filter(route -> !route.contains("{}") && find("GET", route).isPresent())
        .sorted()
        .toList();
  }

  private static Stream<String> pluralsOf(String noun) {
    return Stream.of(noun + "s", noun + "es", noun.replaceFirst("y$", "ies"), noun);
  }

  /** The name by which paths refer to a record of the collection. */
  String keyOf(String collection) {
    return keys.getOrDefault(collection, "id");
  }

  /** Whether a request to it adds a record, as opposed to acting on one. */
  boolean adds(Endpoint endpoint) {
    String route = endpoint.route();
    return endpoint.method().equals("POST")
        && !route.endsWith("}")
        && (endpoint.variables().isEmpty()
            || keys.containsKey(route)
            || endpoint.terms().statuses().contains("201")
            || (route.endsWith("s") && !route.matches(".*(ss|us)")));
  }

  /**
   * Whether a POST without an id in its path still concerns what was there before.
   *
   * @param namesRecord whether its input has a place for the id of its own record
   * @param isSingle whether its address is that of one record, and not of a list
   */
  boolean actsOnEarlier(Endpoint post, boolean namesRecord, BooleanSupplier isSingle) {
    String route = post.route();
    if (keys.containsKey(route) || post.terms().statuses().contains("201") || isCreator(route)) {
      return false;
    }
    boolean hasSibling = !route.endsWith("s") && find("POST", collectionOf(post)).isPresent();
    // With no input it can only give an order.
    return (namesRecord && hasSibling) || post.parts().isEmpty() || isSingle.getAsBoolean();
  }

  /**
   * The collection whose record a request names in its input. That of {@code /orders/update} is
   * {@code /orders}, or else {@code /orders/create}.
   */
  String collectionOf(Endpoint endpoint) {
    String route = endpoint.route();
    String parent = parentOf(route);
    Stream<String> siblings =
        byRoute.values().stream()
            .map(channel -> channel.subject().endpoint().route())
            .filter(other -> parentOf(other).equals(parent) && isCreator(other))
            .sorted();
    return Stream.concat(Stream.of(endpoint.updates() ? route : parent, parent), siblings)
        .filter(collection -> find("POST", collection).isPresent())
        .findFirst()
        .orElse(parent);
  }

  private static String parentOf(String route) {
    return route.replaceFirst("[/.:][^/.:]*$", "");
  }

  private static boolean isCreator(String route) {
    String verb = route.substring(parentOf(route).length());
    return FormWords.creates(verb) || Words.of(verb).contains("add");
  }

  /** The collection that {@code ownerId}, or the {@code id} of {@code owner}, points into. */
  Optional<String> collectionFor(String parent, String name) {
    List<String> words = Words.of(name);
    List<String> subject = words.size() > 1 ? words.subList(0, words.size() - 1) : Words.of(parent);
    if (subject.isEmpty()) {
      return Optional.empty();
    }
    return Stream.of(String.join("", subject), subject.get(subject.size() - 1))
        .flatMap(CollectionRoutes::pluralsOf)
        .flatMap(noun -> Optional.ofNullable(byNoun.get(noun)).stream())
        .findFirst();
  }
}
