package io.uiqa.audit.shared.cases.api;

import io.uiqa.config.Url;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.safety.Safety;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the app's pages and scripts say that an OpenAPI document is. */
public record ApiPointers(DocumentSource source, Safety safety) {
  private static final int MOST_SCRIPTS = 20;
  private static final int MOST_POINTERS = 20;

  /** A string that is a path or an address, with a word for such a document in it. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?i)[\"'`]((?:https?://|/|\\.\\.?/)?[\\w./:-]{0,100}?(?:openapi|swagger|api-docs)[\\w./-]{0,100})[\"'`]");

  private static final Pattern NO_DOCUMENT =
      Pattern.compile("(?i).*\\.(html?|m?js|css|png|svg|map)");

  public List<Url> among(AppMap.ApiLeads leads) {
    List<Url> scripts = leads.scripts().stream().filter(safety::isApp).limit(MOST_SCRIPTS).toList();
    Stream<Url> inScripts =
        source
            .fetchAll(scripts, "*/*")
            .flatMap(one -> namedBy(one.getKey(), one.getValue().body()));
    return Stream.concat(leads.documents().stream(), inScripts)
        .filter(url -> safety.isApp(url) && !NO_DOCUMENT.matcher(url.path()).matches())
        .distinct()
        .limit(MOST_POINTERS)
        .toList();
  }

  private Stream<Url> namedBy(Url script, String code) {
    return LITERAL
        .matcher(code)
        .results()
        .map(found -> found.group(1))
        .filter(text -> text.contains("/") || text.matches("(?i).*\\.(json|ya?ml)"))
        .flatMap(
            text ->
                text.startsWith("/")
                    ? Url.parse(script.origin() + text).stream()
                    : Stream.of(safety.base().resolve(text)));
  }
}
