package io.uiqa.discovery;

import io.uiqa.api.UiqaException;
import io.uiqa.browser.TabPool;
import io.uiqa.finding.NotChecked;
import io.uiqa.http.AppClient;
import io.uiqa.http.Sitemap;
import io.uiqa.log.Log;
import io.uiqa.safety.Request;
import io.uiqa.safety.Safety;
import io.uiqa.settings.BaseUrl;
import io.uiqa.settings.Journey;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Settings;
import io.uiqa.settings.Url;
import io.uiqa.signin.Secrets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Finds the pages to audit: those in {@code pages}, those that a crawl reaches, or both. */
public final class Discovery {
  private final BaseUrl base;
  private final Settings settings;
  private final Safety safety;
  private final Secrets secrets;
  private final Log log;
  private final List<Address> named;

  /** Refuses at once a named page that the safety policy would never let load. */
  public Discovery(Url base, Settings settings, Safety safety, Secrets secrets, Log log) {
    this.secrets = secrets;
    this.base = new BaseUrl(base);
    this.settings = settings;
    this.safety = safety;
    this.log = log;
    Map<String, Address> byKey = new LinkedHashMap<>();
    for (String page : settings.get(Parameters.PAGES)) {
      if (page.contains(Journey.MARK)) {
        continue;
      }
      Address address = Address.asWritten(this.base, this.base.resolve(page));
      Optional<String> objection = safety.objection(Request.get(address.url(), Request.Kind.PAGE));
      if (objection.isPresent()) {
        throw new UiqaException(
            "The page %s cannot be opened. %s. Change that setting, or take it out of pages."
                .formatted(address.path(), objection.get()));
      }
      byKey.putIfAbsent(address.key(), address);
    }
    this.named = List.copyOf(byKey.values());
  }

  /** A page that must exist once the app is up. */
  public Url firstPage() {
    return named.isEmpty() ? base.url() : named.get(0).url();
  }

  /** Signs in, and finds the pages. Those of the journeys come last. */
  public Site run(Seeds seeds, TabPool tabs) {
    Admission admission =
        new Admission(base, Address.asWritten(base, firstPage()), settings, secrets, tabs, log);
    Entrance entrance = new Entrance(base, admission, tabs);
    Journeys journeys = new Journeys(base, settings, secrets, entrance, tabs);
    List<Page> reached = journeys.rehearse();
    Crawl.Found found =
        settings.get(Parameters.PAGES).isEmpty() || settings.get(Parameters.CRAWL)
            ? crawl(seeds, entrance, tabs)
            : new Crawl.Found(
                named.stream().map(address -> address.page(true)).toList(), List.of(), true);
    return new Site(
        base.url(),
        Stream.concat(found.pages().stream(), reached.stream()).toList(),
        found.notChecked(),
        found.complete(),
        entrance,
        journeys);
  }

  private Crawl.Found crawl(Seeds seeds, Entrance entrance, TabPool tabs) {
    log.info("Finding pages from " + base.url());
    Sitemap sitemap = new Sitemap(base.url(), new AppClient(safety), log);
    CompletableFuture<List<Url>> listed = CompletableFuture.supplyAsync(sitemap::pages);
    Crawl.Found site =
        new Crawl(base, settings, safety, entrance, tabs, log).run(named, seeds, listed::join);
    // Writes that discovery's own clicks set off are no gap in any audit.
    Stream<NotChecked> refused =
        tabs.takeRefusals().stream()
            .filter(refusal -> !refusal.reason().equals(Safety.ONLY_READING));
    if (site.pages().isEmpty()) {
      log.warn("No page was found. Check includes and excludes, or name the pages in pages.");
    } else {
      log.info("Found " + Log.count(site.pages().size(), "page"));
    }
    site.pages().forEach(page -> log.debug("Page " + page.path()));
    return new Crawl.Found(
        site.pages(), Stream.concat(site.notChecked().stream(), refused).toList(), site.complete());
  }
}
