package io.uiqa.explore;

import io.uiqa.config.BaseUrl;
import io.uiqa.config.Log;
import io.uiqa.config.Url;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/** The pages that the app lists in its sitemaps. Having none, or a broken one, is no error. */
public final class Sitemap {
  static final int MOST_FILES = 20;
  static final int MOST_PAGES = 5_000;
  private static final int MOST_BYTES = 2 * 1024 * 1024;

  private static final Pattern ROBOTS_ENTRY =
      Pattern.compile("(?im)^[ \\t\\uFEFF]*sitemap[ \\t]*:[ \\t]*(\\S+)");

  private final BaseUrl base;
  private final Http client;
  private final Log log;

  public Sitemap(Url base, Http client, Log log) {
    this.base = new BaseUrl(base);
    this.client = client;
    this.log = log;
  }

  /** The listed pages under the base URL, in the order of their listing. */
  public List<Url> pages() {
    List<Url> files = new ArrayList<>(List.of(base.resolve("sitemap.xml")));
    String robots = text(new Url(base.url().origin(), "/robots.txt", "", ""));
    addNew(files, ROBOTS_ENTRY.matcher(robots).results().map(entry -> entry.group(1)).toList());
    Set<Url> pages = new LinkedHashSet<>();
    for (int i = 0; i < Math.min(files.size(), MOST_FILES) && pages.size() < MOST_PAGES; i++) {
      String text = text(files.get(i));
      if (text.contains("<")) {
        Document xml = Jsoup.parse(text, "", Parser.xmlParser());
        addNew(files, xml.select("*|sitemap > *|loc").eachText());
        pages.addAll(local(xml.select("*|url > *|loc").eachText()));
      } else {
        pages.addAll(
            local(
                text.lines().map(String::strip).filter(line -> line.startsWith("http")).toList()));
      }
    }
    return pages.stream().filter(url -> base.pathOf(url).isPresent()).limit(MOST_PAGES).toList();
  }

  private void addNew(List<Url> files, List<String> locations) {
    local(locations).stream()
        .limit(MOST_FILES)
        .filter(url -> !files.contains(url))
        .forEach(files::add);
  }

  /** A sitemap is often written for production. Its host then stands for the base URL. */
  private List<Url> local(List<String> locations) {
    String origin = base.url().origin();
    List<Url> urls =
        locations.stream()
            .flatMap(text -> Url.parse(text.startsWith("/") ? origin + text : text).stream())
            .toList();
    if (urls.isEmpty() || urls.stream().anyMatch(url -> url.origin().equals(origin))) {
      return urls.stream().filter(url -> url.origin().equals(origin)).toList();
    }
    String production = urls.get(0).origin();
    return urls.stream()
        .filter(url -> url.origin().equals(production))
        .map(url -> new Url(origin, url.path(), url.query(), url.fragment()))
        .map(
            url ->
                base.pathOf(url).isPresent()
                    ? url
                    : base.resolve("." + url.path() + url.query() + url.fragment()))
        .toList();
  }

  private String text(Url url) {
    Answer answer =
        client.fetch(Call.get(url, "text/html, */*").as(client.credentialsFor(url)), MOST_BYTES);
    if (answer.status() == 0) {
      log.debug("Cannot read %s: it gave %s".formatted(base.describe(url), answer.outcome()));
    }
    return answer.status() == 200 ? answer.body() : "";
  }
}
