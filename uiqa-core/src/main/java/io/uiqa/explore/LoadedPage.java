package io.uiqa.explore;

import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.Blankness;
import io.uiqa.model.safety.Request;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A page that has just loaded, with the requests that it made.
 *
 * @param operations of the load, without their page, which is not known to be one yet
 * @param slugs the words in its address that its data shows to name records
 * @param apiDocuments the OpenAPI documents that it has fetched
 * @param showsApiDocument whether it is a viewer of one
 */
record LoadedPage(
    PageOutline survey,
    Optional<Url> url,
    Function<Action, List<Operation>> operations,
    Set<String> slugs,
    List<Url> apiDocuments,
    boolean showsApiDocument,
    boolean seemsBlank) {
  private static final int MOST_BODIES = 30;
  private static final int LONGEST_BODY = 200_000;

  /** A page of the app that configures a database has the app's menus. */
  private static final int LINKS_OF_A_CONSOLE = 5;

  private static final int PATHS_TO_COMPARE = 5;

  private static final Pattern API_DOCUMENT =
      Pattern.compile(
          "(?m)(\"(openapi|swagger)\"\\s*:\\s*\"|^(openapi|swagger):\\s*['\"]?)[23]\\.\\d");

  private static final Pattern API_PATH =
      Pattern.compile("(?m)(?:[{,]|^)\\s*['\"]?(/[^\\s'\":]*)['\"]?\\s*:");

  /** Makes the tab list the requests of the load that follows. */
  static void prepare(Tab tab) {
    tab.network().reset();
    tab.network().follow(request -> Treatment.PASS);
  }

  /**
   * @param placesData whether to find out where on the page each response shows
   */
  static LoadedPage of(Tab tab, String path, RequestNames known, boolean placesData) {
    List<Exchange> data =
        tab.network().exchanges().stream()
            .filter(exchange -> exchange.request().kind() == Request.Kind.DATA)
            .toList();
    Map<Exchange, String> bodies = new LinkedHashMap<>();
    data.stream()
        .filter(CausedRequests::counts)
        .limit(MOST_BODIES)
        .forEach(
            one ->
                bodies.put(
                    one, StringUtils.truncate(tab.network().bodyOf(one).orElse(""), LONGEST_BODY)));
    RequestNames names = known.learn(path, List.copyOf(bodies.values()));
    Appearance seen = bodies.isEmpty() || !placesData ? Appearance.BLANK : Appearance.of(tab);
    Map<Exchange, String> landings = new HashMap<>();
    bodies.forEach((exchange, body) -> landings.put(exchange, DataPlacement.of(body, seen)));
    bodies.values().removeIf(body -> !API_DOCUMENT.matcher(body).find());
    return new LoadedPage(
        PageOutline.of(tab),
        tab.url(),
        action ->
            CausedRequests.of(action, data, names, exchange -> landings.getOrDefault(exchange, "")),
        names.slugs(),
        bodies.keySet().stream().map(exchange -> exchange.request().url()).toList(),
        bodies.values().stream().anyMatch(document -> showsPathsOf(document, tab)),
        Blankness.isSuspected(tab));
  }

  /** An app may also fetch its document to call its own API. */
  private static boolean showsPathsOf(String document, Tab tab) {
    List<String> paths =
        API_PATH
            .matcher(document)
            .results()
            .limit(PATHS_TO_COMPARE)
            .map(path -> path.group(1))
            .toList();
    return tab.call(PageOutline.SCRIPT, "showsMostOf", Boolean.class, paths);
  }

  /** A server that drops a whole query has not done what it asks. */
  boolean lacksQueryOf(Address address) {
    Set<String> asked = Address.valuesOf(address.url()).keySet();
    return !asked.isEmpty()
        && url.filter(at -> Collections.disjoint(asked, Address.valuesOf(at).keySet())).isPresent();
  }

  /** Why the page is a tool beside the app, if it is one. */
  Optional<String> asTool() {
    if (showsApiDocument) {
      return Optional.of(
          "It shows the OpenAPI document, and is not the app. To audit it, name it in pages");
    }
    return Optional.of("It is a database console, and not the app. To audit it, name it in pages")
        .filter(
            any ->
                survey.asksForDatabase() && survey.change().links().size() <= LINKS_OF_A_CONSOLE);
  }
}
