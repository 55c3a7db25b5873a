package io.uiqa.audit.shared.cases.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.config.DeclaredEndpoint.RateLimit;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * One operation, and what it takes.
 *
 * @param path as the document spells it, such as <code>/lots/{id}</code>
 * @param server what the path is appended to
 */
public record Endpoint(
    String method, String path, Url server, List<RequestPart> parts, Terms terms) {
  static final Pattern VARIABLE = Pattern.compile("\\{([^{}/]+)}");

  /**
   * What else is known of an operation.
   *
   * @param label its id or summary, which may tell that it does harm
   * @param statuses the documented ones, such as {@code 404}, {@code 4XX} or {@code default}
   * @param keyHeaders the headers that carry credentials, beside the usual ones
   * @param roles those that may use it, or none for all
   * @param examples of the whole body
   */
  public record Terms(
      String label,
      List<String> statuses,
      boolean secured,
      List<String> keyHeaders,
      List<String> roles,
      Optional<RateLimit> rateLimit,
      List<JsonNode> examples) {
    public static final Terms NONE =
        new Terms("", List.of(), false, List.of(), List.of(), Optional.empty(), List.of());
  }

  public String name() {
    return method + " " + path;
  }

  /** Its name with the whole path, as a page would call it. */
  public String nameFromOrigin() {
    return method + " " + StringUtils.stripEnd(server.path(), "/") + path;
  }

  public boolean reads() {
    return method.equals("GET");
  }

  public boolean updates() {
    return method.equals("PUT") || method.equals("PATCH");
  }

  public Optional<RequestPart> body() {
    return parts.stream().filter(RequestPart::isBody).findFirst();
  }

  /** The names in its path, from left to right. */
  public List<String> variables() {
    List<String> names = new ArrayList<>();
    for (Matcher variable = VARIABLE.matcher(path); variable.find(); ) {
      names.add(variable.group(1));
    }
    return Collections.unmodifiableList(names);
  }

  /** Its path without the names of its variables, as in <code>/lots/{}</code>. */
  public String route() {
    return routeOf(path);
  }

  static String routeOf(String path) {
    String route = VARIABLE.matcher(path).replaceAll("{}");
    return route.length() > 1 && route.endsWith("/")
        ? route.substring(0, route.length() - 1)
        : route;
  }

  /** The schema of its inputs. Empty when it takes nothing. */
  public Optional<Schema> inputs() {
    ObjectNode whole = Json.object();
    for (RequestPart part : parts) {
      ObjectNode owner =
          part.isBody()
              ? whole
              : whole.withObjectProperty("properties").withObjectProperty(part.in());
      String key = part.isBody() ? part.in() : part.name();
      owner.withObjectProperty("properties").set(key, part.schema().node());
      if (part.required()) {
        owner.withArrayProperty("required").add(key);
      }
    }
    return parts.stream().findFirst().map(any -> any.schema().with(whole));
  }

  /** An input that holds no value yet. */
  public static ObjectNode emptyInput() {
    ObjectNode input = Json.object();
    List.of(RequestPart.PATH, "query", "header", "cookie").forEach(input::putObject);
    return input;
  }
}
