package io.uiqa.model.network;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Json;
import io.uiqa.model.safety.Request;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Names requests so that equal ones have one name, whatever their ids, parameters and port.
 *
 * @param slugs words that are known to name records
 */
public record RequestNames(Url base, Set<String> slugs) {
  private static final Pattern ID =
      Pattern.compile("(?i)\\d+|[0-9a-f-]{36}|(?=[^/]*\\d)([0-9a-f-]{12,}|[\\w-]{24,})");
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?:^|[?&])(operationName|action|op|method|cmd)=([A-Za-z][\\w.-]{0,60})(?:&|$)");
  private static final Pattern GRAPHQL =
      Pattern.compile("\\s*+(?:(?:query|mutation)\\b\\s*+(\\w*+)[^{]*+)?\\{\\s*+(\\w++)");

  /** Adds those parts of a page's address, the first aside, that its data has as values. */
  public RequestNames learn(String page, List<String> responses) {
    Stream<String> found =
        Arrays.stream(StringUtils.split(StringUtils.substringBefore(page, '?'), "/#!"))
            .skip(1)
            .filter(
                part ->
                    responses.stream()
                        .anyMatch(
                            Pattern.compile("\"\\s*:\\s*\"" + Pattern.quote(Url.decode(part)) + '"')
                                .asPredicate()));
    return with(found.toList());
  }

  public RequestNames with(Collection<String> more) {
    return new RequestNames(
        base, Stream.concat(slugs.stream(), more.stream()).collect(Collectors.toUnmodifiableSet()));
  }

  /** That of opening an address. All routes of a document share its request, so they are named. */
  public String ofPage(Url url) {
    return of(Request.get(url, Request.Kind.PAGE))
        + (url.hasRoute() ? StringUtils.substringBefore(url.fragment(), '?') : "");
  }

  public String of(Request request) {
    Url url = request.url();
    String host =
        url.origin().equals(base.origin()) || url.isLoopback()
            ? ""
            : StringUtils.substringAfter(url.origin(), "//");
    String path =
        Arrays.stream(StringUtils.substringBefore(url.path(), ';').split("/", -1))
            .map(
                segment ->
                    ID.matcher(segment).matches() || slugs.contains(segment) ? "{id}" : segment)
            .collect(Collectors.joining("/"));
    return request.method()
        + " "
        + host
        + path
        + commandOf(request).map(" (%s)"::formatted).orElse("")
        + request.message().map(message -> " " + message.label()).orElse("");
  }

  /**
   * What tells apart the requests that share one address: a GraphQL operation, or a remote
   * procedure.
   */
  private static Optional<String> commandOf(Request request) {
    JsonNode body = Json.read(request.body());
    JsonNode call = body.isArray() ? body.path(0) : body;
    Matcher query = GRAPHQL.matcher(call.path("query").asText(""));
    return Stream.of(
            call.path("operationName").asText(""),
            query.lookingAt() ? StringUtils.defaultIfEmpty(query.group(1), query.group(2)) : "",
            call.has("jsonrpc") ? call.path("method").asText("") : "",
            firstCommand(request.url().query()),
            firstCommand(request.body()))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .map(name -> StringUtils.truncate(name, 60));
  }

  private static String firstCommand(String pairs) {
    Matcher command = COMMAND.matcher(pairs);
    return command.find() ? command.group(2) : "";
  }
}
