package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.Channel;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Dialect;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Schema;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Page;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import io.uiqa.model.safety.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The ids and query parameters in the addresses of views, as subjects for cases. */
public final class ViewAddresses {
  private ViewAddresses() {}

  /** The channel to one view. Its redirects are followed, since a page may number itself. */
  private record ToView(CaseSubject subject, HttpVisitor visitor) implements Channel {
    @Override
    public Map<String, String> credentials() {
      return visitor.credentials();
    }

    @Override
    public Submission send(Call call, boolean own) {
      Answer first = visitor.send(call, false);
      HttpVisitor.Landing end =
          first
              .redirect(call.url())
              .map(next -> visitor.follow(next, first))
              .orElse(new HttpVisitor.Landing(call.url(), first));
      Submission sent = Submission.of(call, end.answer());
      return sent.isAccepted() && !isSameView(end.url(), call.url())
          ? sent.as(Reception.REFUSED)
          : sent;
    }

    @Override
    public String toString() {
      return subject.name();
    }
  }

  /** Whether any address has something to vary. */
  public static boolean areIn(AppMap map) {
    return !subjectsIn(map).isEmpty();
  }

  /**
   * One channel for each view.
   *
   * @param headers those by which the app knows the main user's browser
   */
  public static List<Channel> of(AppMap map, Http client, Map<String, String> headers) {
    return subjectsIn(map).stream()
        .<Channel>map(
            one -> new ToView(one, new HttpVisitor(client, one.endpoint().server(), headers)))
        .toList();
  }

  /** A link counts only where a page has loaded at its path. Any other may give an order. */
  private static List<CaseSubject> subjectsIn(AppMap map) {
    BaseUrl base = new BaseUrl(map.base());
    Map<String, Page> views = new LinkedHashMap<>();
    Map<String, List<Url>> addresses = new HashMap<>();
    map.loaded().stream()
        .filter(page -> page.isPlain() && base.pathOf(page.url()).isPresent())
        .forEach(page -> views.putIfAbsent(shapeOf(page.url()), page));
    Stream.concat(map.loaded().stream().filter(Page::isPlain).map(Page::url), map.links().stream())
        .forEach(
            url -> addresses.computeIfAbsent(shapeOf(url), none -> new ArrayList<>()).add(url));
    return views.entrySet().stream()
        .map(
            view ->
                new CaseSubject(
                    endpointOf(base, addresses.getOrDefault(view.getKey(), List.of())),
                    CaseSubject.Origin.ADDRESS,
                    Occurrence.on(view.getValue().path())
                        .when(List.of(), List.of(), view.getValue().way())))
        .filter(subject -> subject.endpoint().parts().size() > 1)
        .toList();
  }

  private static boolean isSameView(Url one, Url other) {
    return StringUtils.stripEnd(shapeOf(one), "/")
        .equals(StringUtils.stripEnd(shapeOf(other), "/"));
  }

  private static String shapeOf(Url url) {
    return url.origin()
        + Stream.of(StringUtils.substringBefore(url.path(), ';').split("/", -1))
            .map(segment -> EndpointNaming.isId(segment) ? "*" : segment)
            .collect(Collectors.joining("/"));
  }

  /**
   * The address with the most parameters is the valid one, and those of the others are optional.
   */
  private static Endpoint endpointOf(BaseUrl base, List<Url> addresses) {
    Url richest = Collections.max(addresses, Comparator.comparing(url -> valuesIn(url).size()));
    Dialect dialect = new Dialect(reference -> reference);
    List<RequestPart> parts = new ArrayList<>();
    List<String> segments = new ArrayList<>();
    for (String segment :
        StringUtils.substringBefore(richest.path(), ';')
            .substring(base.root().length())
            .split("/", -1)) {
      String name = parts.isEmpty() ? "id" : "id" + (parts.size() + 1);
      segments.add(EndpointNaming.isId(segment) ? "{" + name + "}" : segment);
      if (EndpointNaming.isId(segment)) {
        parts.add(
            RequestPart.parameter(
                RequestPart.PATH, name, dialect.read(schemaOf(segment, Schema.GIVEN)), true));
      }
    }
    Map<String, JsonNode> query = new LinkedHashMap<>();
    valuesIn(richest).forEach((name, value) -> query.put(name, schemaOf(value, Schema.GIVEN)));
    for (Url other : addresses) {
      valuesIn(other).forEach((name, value) -> query.putIfAbsent(name, schemaOf(value, "example")));
    }
    query.forEach(
        (name, schema) ->
            parts.add(RequestPart.parameter("query", name, dialect.read(schema), false)));
    parts.add(
        RequestPart.parameter(
            "header", "accept", dialect.read(FieldMapping.fixed(Json.text("text/html"))), true));
    return new Endpoint(
        "GET",
        StringUtils.defaultIfEmpty(String.join("/", segments), "/"),
        new Url(richest.origin(), base.root() + "/", "", ""),
        List.copyOf(parts),
        Endpoint.Terms.NONE);
  }

  private static Map<String, String> valuesIn(Url url) {
    Map<String, String> values = new LinkedHashMap<>();
    RequestPayload.of(Request.get(url, Request.Kind.PAGE))
        .input()
        .path("query")
        .forEachEntry((name, value) -> values.put(name, value.path(0).asText(value.asText())));
    values
        .entrySet()
        .removeIf(
            one -> one.getValue().isEmpty() || FieldMapping.TOKEN.matcher(one.getKey()).find());
    return values;
  }

  private static JsonNode schemaOf(String value, String keyword) {
    boolean whole = value.matches("-?[1-9]\\d{0,8}|0");
    return Json.object()
        .put("type", whole ? "integer" : "string")
        .set(keyword, whole ? Json.read(value) : Json.text(value));
  }
}
