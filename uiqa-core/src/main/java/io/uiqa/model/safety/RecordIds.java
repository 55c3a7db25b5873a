package io.uiqa.model.safety;

import io.uiqa.config.Url;
import io.uiqa.config.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds the ids of records in addresses and requests. */
public final class RecordIds {
  private static final Pattern ID =
      Pattern.compile(
          "(?i)\\d+([-_][^.]*)?|[^.]*\\d{4,}[^.]*(\\.\\w+)?|[a-z]{1,4}-\\d+|(?=.*\\d)[\\da-f-]{8,}|(?=(.*\\d){3})[a-z\\d]{16,}");
  private static final Set<String> IDENTITIES = Set.of("id", "ids", "uuid", "guid", "pk");

  /** What only wraps the arguments of a call. */
  private static final Set<String> WRAPPERS =
      Set.of("variables", "input", "params", "data", "where", "payload", "args");

  private RecordIds() {}

  /** Whether a part of an address looks like an id. */
  public static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  /** Those in its path and its route, and in the parameters that are named like one. */
  static List<String> in(Url url) {
    String route = url.hasRoute() ? url.fragment() : "";
    Stream<String> segments =
        Arrays.stream(
                StringUtils.split(pathOf(url) + StringUtils.substringBefore(route, '?'), "/#!"))
            .map(Url::decode)
            .filter(RecordIds::isId);
    Stream<String> parameters =
        Stream.of(url.query(), route)
            .flatMap(part -> RequestField.pairs(StringUtils.substringAfter(part, '?')).stream())
            .filter(RecordIds::isReference)
            .map(RequestField::value);
    return Stream.concat(segments, parameters).toList();
  }

  /** Without a session id or a slash at its end. */
  static String pathOf(Url url) {
    return StringUtils.stripEnd(StringUtils.substringBefore(url.path(), ';'), "/");
  }

  /** Whether its body points at any record, as {@code ownerId} does. */
  static boolean refersToAny(Request request) {
    return RequestField.ofBody(request).stream().anyMatch(RecordIds::isReference);
  }

  /** All that may be an id in its address and its fields. */
  static List<String> mentionedBy(Request request) {
    Stream<String> values =
        RequestField.of(request).stream()
            .filter(
                field ->
                    isReference(field) || (field.value().length() < 100 && isId(field.value())))
            .map(RequestField::value);
    return Stream.concat(in(request.url()).stream(), values).toList();
  }

  /** The path, with a star for each id. */
  public static String shapeOf(Url url) {
    return Arrays.stream(StringUtils.split(pathOf(url), '/'))
        .map(segment -> isId(segment) ? "*" : segment)
        .collect(Collectors.joining("/"));
  }

  private static boolean isReference(RequestField field) {
    List<String> words = wordsOf(field.name());
    return hasValue(field)
        && !words.isEmpty()
        && IDENTITIES.contains(words.get(words.size() - 1))
        && Collections.disjoint(
            words, Set.of("session", "window", "client", "sync", "ui", "tab", "request"));
  }

  /** Whether its body says which record it is about, as that of a form that edits one does. */
  static boolean namesItsSubject(Request request) {
    List<RequestField> fields = RequestField.ofBody(request);
    // The id of a remote procedure call only numbers the call.
    boolean numbered = fields.stream().anyMatch(field -> field.name().equals("jsonrpc"));
    return fields.stream()
        .filter(field -> hasValue(field) && !(numbered && field.name().equals("id")))
        .anyMatch(field -> namesSubject(field.name(), request.url().path()));
  }

  /**
   * Whether a field names the very record that a request to this path is about. For {@code
   * /orders/update}, {@code id}, {@code orderId} and {@code order.id} do, and {@code customerId}
   * does not.
   */
  public static boolean namesSubject(String field, String path) {
    List<String> words = new ArrayList<>(wordsOf(field));
    words.removeIf(WRAPPERS::contains);
    if (words.isEmpty() || !IDENTITIES.contains(words.remove(words.size() - 1))) {
      return false;
    }
    // In /orders/7/items, the order is only where the item goes.
    List<String> own = wordsOf(path.replaceFirst(".*/(\\d+|\\{[^/]*})(?=/.)", ""));
    return words.isEmpty()
        || (words.size() == 1 && own.stream().anyMatch(noun -> isFormOf(noun, words.get(0))));
  }

  private static boolean isFormOf(String noun, String word) {
    return List.of(word, word + "s", word + "es", word.replaceFirst("y$", "ies")).contains(noun);
  }

  private static List<String> wordsOf(String name) {
    return Words.of(name).stream().filter(word -> !StringUtils.isNumeric(word)).toList();
  }

  private static boolean hasValue(RequestField field) {
    return !field.value().matches("0?|null|-1");
  }
}
