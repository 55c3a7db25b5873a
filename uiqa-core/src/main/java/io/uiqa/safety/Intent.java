package io.uiqa.safety;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.uiqa.settings.Url;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * What a request asks the server to do, whichever way it says so.
 *
 * @param methods its own method, then those that a header or a field puts in its place
 * @param commands names that stand for an action: of fields, in fields such as {@code action}, and
 *     of GraphQL mutations
 */
record Intent(Set<String> methods, boolean writes, List<String> commands) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
  private static final List<String> OVERRIDES =
      List.of("x-http-method-override", "x-http-method", "x-method-override");
  private static final Pattern COMMAND_FIELD =
      Pattern.compile(
          "(?i)_?(action|act|do|op|operation|cmd|command|method|task|mode|handler|intent)");
  private static final Pattern SWITCHED_OFF = Pattern.compile("(?i)false|0|no|off|null");
  private static final Pattern PART =
      Pattern.compile(
          "(?i)form-data; *name=\"([^\"]*)\"\r?\n(?:[^\r\n]+\r?\n){0,4}\r?\n([^\r\n]*)");

  private record Field(String name, String value) {}

  static Intent of(Request request) {
    JsonNode json = json(request.body());
    List<Field> query = pairs(StringUtils.substringAfter(request.url().query(), '?'));
    List<Field> fields = Stream.concat(query.stream(), fields(request, json).stream()).toList();
    Set<String> methods = methods(request, fields);

    List<String> commands = new ArrayList<>();
    for (Field field : fields) {
      if (COMMAND_FIELD.matcher(field.name).matches()) {
        commands.add(field.value);
      } else if (!SWITCHED_OFF.matcher(field.value).matches() && isOneWord(field.name)) {
        commands.add(field.name);
      }
    }
    List<GraphQl> sent = documents(request, json).map(GraphQl::read).toList();
    List<GraphQl> all = new ArrayList<>(sent);
    query.stream().filter(f -> f.name.equals("query")).forEach(f -> all.add(GraphQl.read(f.value)));
    all.forEach(document -> commands.addAll(document.mutations()));

    boolean onlyQueries =
        methods.equals(Set.of("POST"))
            && !sent.isEmpty()
            && sent.stream().allMatch(GraphQl::isQuery);
    boolean mutates = all.stream().anyMatch(document -> !document.mutations().isEmpty());
    return new Intent(methods, mutates || !(READS.containsAll(methods) || onlyQueries), commands);
  }

  /** {@code ?delete=17} is an order, and {@code ?resetToken=x} is not. */
  private static boolean isOneWord(String name) {
    return Words.of(name).size() == 1;
  }

  private static Set<String> methods(Request request, List<Field> fields) {
    Set<String> methods = new LinkedHashSet<>(List.of(request.method()));
    Stream.concat(
            OVERRIDES.stream().map(name -> request.headers().getOrDefault(name, "")),
            fields.stream().filter(f -> f.name.equalsIgnoreCase("_method")).map(Field::value))
        .map(method -> method.strip().toUpperCase(Locale.ROOT))
        .filter(method -> !method.isEmpty() && method.matches("[A-Z]{1,12}"))
        .forEach(methods::add);
    return methods;
  }

  /** The GraphQL documents in the body. An entry of a batch that has none gives an empty one. */
  private static Stream<String> documents(Request request, JsonNode json) {
    if (contentType(request).startsWith("application/graphql") && !json.isContainerNode()) {
      return Stream.of(request.body());
    }
    return (json.isArray() ? json.valueStream() : Stream.of(json))
        .map(entry -> entry.path("query").asText(""));
  }

  private static List<Field> fields(Request request, JsonNode json) {
    if (json.isContainerNode()) {
      return json.propertyStream()
          .filter(entry -> entry.getValue().isValueNode())
          .map(entry -> new Field(entry.getKey(), entry.getValue().asText()))
          .toList();
    }
    if (contentType(request).startsWith("multipart/")) {
      return PART.matcher(request.body())
          .results()
          .map(p -> new Field(p.group(1), p.group(2)))
          .toList();
    }
    return pairs(request.body());
  }

  private static List<Field> pairs(String encoded) {
    return Arrays.stream(StringUtils.split(encoded.replace('+', ' '), '&'))
        .map(
            pair ->
                new Field(
                    Url.decode(StringUtils.substringBefore(pair, '=')),
                    Url.decode(StringUtils.substringAfter(pair, '='))))
        .toList();
  }

  private static String contentType(Request request) {
    return request.headers().getOrDefault("content-type", "").toLowerCase(Locale.ROOT);
  }

  private static JsonNode json(String body) {
    try {
      return body.isEmpty() ? MissingNode.getInstance() : JSON.readTree(body);
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }
}
