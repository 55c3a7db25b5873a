package io.uiqa.explore;

import io.uiqa.config.BaseUrl;
import io.uiqa.config.Url;
import io.uiqa.model.map.Page;
import io.uiqa.model.safety.RecordIds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A URL as discovery sees it.
 *
 * @param path under the base URL, as reports spell it
 * @param key equal for all spellings of one page
 */
record Address(Url url, String path, String key) {
  private static final Pattern SESSION = Pattern.compile("(?i);jsessionid=[^/]*");
  private static final Pattern NOISE =
      Pattern.compile(
          "(?i)(utm_\\w+|[gf]b?clid|jsessionid|phpsessid|session_?id|jfwid|dswid|window_?id|[\\w-]*(csrf|xsrf)[\\w-]*|\\w*token)(=.*)?");
  private static final Pattern INDEX =
      Pattern.compile("(?i)(/(index|default)\\.(x?html?|php|jsp|aspx?))?/*$");

  /** Themes show their error pages under the number of the status, each with its own layout. */
  private static final Pattern STATUS_PAGE =
      Pattern.compile("(?i)(|errors?|status|pages?|misc)/[45][0-2]\\d");

  /** Drops what only tracks a visitor. That differs from run to run, and may be a secret. */
  static Address of(BaseUrl base, Url url) {
    UnaryOperator<String> quiet =
        query -> join(parameters(query).filter(NOISE.asMatchPredicate().negate()));
    String route = StringUtils.substringBefore(url.fragment(), '?');
    return asWritten(
        base,
        new Url(
            url.origin(),
            SESSION.matcher(url.path()).replaceAll(""),
            quiet.apply(url.query()),
            route + quiet.apply(url.fragment().substring(route.length()))));
  }

  static Address asWritten(BaseUrl base, Url url) {
    String path = base.describe(url);
    String document = StringUtils.substringBefore(path, '#');
    String route = url.fragment().replaceFirst("^#!?/?$", "");
    return new Address(url, path, normal(document) + (route.isEmpty() ? "" : normal(route)));
  }

  private static String normal(String pathAndQuery) {
    String path = INDEX.matcher(StringUtils.substringBefore(pathAndQuery, '?')).replaceFirst("");
    String query = pathAndQuery.replaceFirst("^[^?]*", "");
    return StringUtils.defaultIfEmpty(path, "/") + join(parameters(query).sorted());
  }

  private static Stream<String> parameters(String query) {
    return Arrays.stream(StringUtils.split(StringUtils.substring(query, 1), '&'));
  }

  private static String join(Stream<String> parameters) {
    String joined = parameters.collect(Collectors.joining("&"));
    return joined.isEmpty() ? "" : "?" + joined;
  }

  /** The key without its queries, which a page may rewrite and still be the same page. */
  String place() {
    return key.replaceAll("\\?[^#]*", "");
  }

  /** The key without its query and its route: the document that the server sends. */
  String document() {
    return key.replaceFirst("[?#].*", "");
  }

  /** The key with its ids masked. It depends on nothing but the URL, since finding ids use it. */
  String template() {
    List<String> parts = parts(key);
    for (int i = 1; i < parts.size(); i++) {
      String value = parts.get(i).substring(1);
      boolean status =
          STATUS_PAGE.matcher(StringUtils.substring(parts.get(i - 1), 1) + parts.get(i)).matches();
      if (isValue(parts.get(i)) && !status && RecordIds.isId(Url.decode(value))) {
        parts.set(i, parts.get(i).charAt(0) + "*");
      }
    }
    return String.join("", parts);
  }

  /**
   * The templates that it would belong to if one more of its parts were a slug, the likeliest
   * first. Pages at the top level belong to none: those are written one by one.
   */
  List<String> families() {
    List<String> parts = parts(template());
    List<String> families = new ArrayList<>();
    boolean nested = false;
    for (int i = 1; i < parts.size(); i++) {
      String part = parts.get(i);
      if (isValue(part) && !part.endsWith("*") && (nested || part.startsWith("="))) {
        List<String> masked = new ArrayList<>(parts);
        masked.set(i, part.charAt(0) + "*");
        families.add(0, String.join("", masked));
      }
      nested = !part.startsWith("#") && (nested || isValue(part));
    }
    String anyValues = String.join("", parts).replaceAll("=[^&#]*", "=*");
    if (StringUtils.countMatches(anyValues, '=') > 1 && !families.contains(anyValues)) {
      families.add(anyValues);
    }
    return families;
  }

  private static boolean isValue(String part) {
    return part.length() > 1 && (part.startsWith("/") || part.startsWith("="));
  }

  /** Each part starts with its separator, but for the first, which is empty under the base URL. */
  private static List<String> parts(String key) {
    List<String> parts = new ArrayList<>(List.of(key.split("(?=[/?&=#])")));
    if (key.startsWith("/")) {
      parts.add(0, "");
    }
    return parts;
  }

  Page page(boolean named) {
    return new Page(path, url, template(), named);
  }

  /** The values in a URL's query, by their names. */
  static Map<String, String> valuesOf(Url url) {
    return parameters(url.query())
        .collect(
            Collectors.toMap(
                pair -> StringUtils.substringBefore(pair, '='),
                pair -> StringUtils.substringAfter(pair, '='),
                (one, other) -> one));
  }

  static Url without(Url url, Predicate<String> names) {
    String query =
        join(
            parameters(url.query())
                .filter(pair -> !names.test(StringUtils.substringBefore(pair, '='))));
    return new Url(url.origin(), url.path(), query, url.fragment());
  }

  /**
   * Where a tab has landed. A bare number in the query is the server's count of the page's
   * versions.
   */
  static Address landed(BaseUrl base, Url url) {
    return of(base, without(url, StringUtils::isNumeric));
  }
}
