package io.uiqa.model.safety;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.words.Words;
import io.uiqa.input.schema.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/**
 * What a request asks the server to do, whichever way it says so.
 *
 * @param methods its own method, then those that a header or a field puts in its place
 * @param commands names that stand for an action: of fields, in fields such as {@code action}, and
 *     of GraphQL mutations
 */
record Intent(Set<String> methods, boolean writes, List<String> commands) {

  private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
  private static final List<String> OVERRIDES =
      List.of("x-http-method-override", "x-http-method", "x-method-override");
  private static final Set<String> COMMAND_FIELDS =
      Set.of(
          "action",
          "act",
          "do",
          "op",
          "operation",
          "cmd",
          "command",
          "method",
          "task",
          "mode",
          "handler",
          "intent");
  private static final Set<String> SWITCHED_OFF = Set.of("false", "0", "no", "off", "null");

  /** RFC 6749, sections 4.1.3 and 6. */
  private static final Pattern TOKEN_GRANT =
      Pattern.compile("(^|&)grant_type=(authorization_code|refresh_token)(&|$)");

  static Intent of(Request request) {
    if (isBare(request)) {
      return new Intent(Set.of(request.method()), !READS.contains(request.method()), List.of());
    }
    JsonNode json = Json.read(request.body());
    List<RequestField> query = RequestField.ofQuery(request.url());
    List<RequestField> fields = RequestField.of(request);
    Set<String> methods = methods(request, fields);

    List<String> commands = new ArrayList<>();
    for (RequestField field : fields) {
      if (COMMAND_FIELDS.contains(
          Strings.CS.removeStart(field.name(), "_").toLowerCase(Locale.ROOT))) {
        commands.add(field.value());
      } else if (!SWITCHED_OFF.contains(StringUtils.left(field.value(), 6).toLowerCase(Locale.ROOT))
          && isOneWord(field.name())
          && !isMarker(field)) {
        commands.add(field.name());
      }
    }
    List<GraphQl> sent = documents(request, json).map(GraphQl::read).toList();
    List<GraphQl> all = new ArrayList<>(sent);
    query.stream()
        .filter(f -> f.name().equals("query"))
        .forEach(f -> all.add(GraphQl.read(f.value())));
    all.forEach(document -> commands.addAll(document.mutations()));

    boolean onlyQueries =
        methods.equals(Set.of("POST"))
            && !sent.isEmpty()
            && sent.stream().allMatch(GraphQl::isQuery);
    boolean mutates = all.stream().anyMatch(document -> !document.mutations().isEmpty());
    boolean onlyTells =
        methods.equals(Set.of("POST"))
            && request.message().filter(message -> !message.givesOrder()).isPresent();
    boolean reads = READS.containsAll(methods) || onlyQueries || onlyTells || asksForToken(request);
    return new Intent(methods, mutates || !reads, commands);
  }

  /** For a message of which only its control tells whether it may write. */
  Intent writing(boolean does) {
    return new Intent(methods, does, commands);
  }

  /** A page of an OAuth client trades a code or a token for a new token, often on each load. */
  static boolean asksForToken(Request request) {
    return request.method().equals("POST") && TOKEN_GRANT.matcher(request.body()).find();
  }

  /**
   * Spring sends {@code _remove=on} beside a checkbox of that name, also when that is not ticked.
   */
  private static boolean isMarker(RequestField field) {
    return field.name().startsWith("_") && field.value().equals("on");
  }

  /** Whether its method is all that it says. */
  private static boolean isBare(Request request) {
    return request.body().isEmpty()
        && request.url().query().isEmpty()
        && Collections.disjoint(request.headers().keySet(), OVERRIDES);
  }

  /** {@code ?delete=17} is an order, and {@code ?resetToken=x} is not. */
  private static boolean isOneWord(String name) {
    return Words.of(name).size() == 1;
  }

  private static Set<String> methods(Request request, List<RequestField> fields) {
    Set<String> methods = new LinkedHashSet<>(List.of(request.method()));
    Consumer<String> add =
        given -> {
          String method = given.strip().toUpperCase(Locale.ROOT);
          if (!method.isEmpty() && method.matches("[A-Z]{1,12}")) {
            methods.add(method);
          }
        };
    OVERRIDES.forEach(name -> add.accept(request.headers().getOrDefault(name, "")));
    for (RequestField field : fields) {
      if (field.name().equalsIgnoreCase("_method")) {
        add.accept(field.value());
      }
    }
    return methods;
  }

  /** The GraphQL documents in the body. An entry of a batch that has none gives an empty one. */
  private static Stream<String> documents(Request request, JsonNode json) {
    if (request.contentType().startsWith("application/graphql") && !json.isContainerNode()) {
      return Stream.of(request.body());
    }
    return (json.isArray() ? json.valueStream() : Stream.of(json))
        .map(entry -> entry.path("query").asText(""));
  }
}
