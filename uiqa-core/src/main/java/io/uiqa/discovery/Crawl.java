package io.uiqa.discovery;

import io.uiqa.api.UiqaException;
import io.uiqa.browser.Attempt;
import io.uiqa.browser.Screen;
import io.uiqa.browser.Tab;
import io.uiqa.browser.TabPool;
import io.uiqa.finding.NotChecked;
import io.uiqa.log.Log;
import io.uiqa.safety.Safety;
import io.uiqa.settings.BaseUrl;
import io.uiqa.settings.Budget;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Settings;
import io.uiqa.settings.Url;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One breadth-first walk through the app. */
final class Crawl {
  /** Fixed, and judged in order, so that neither threads nor timing change what is found. */
  private static final int WAVE = 8;

  /** Bounds a crawl whose links lead to errors and redirects without end. */
  private static final int LOADS_PER_PAGE = 4;

  private record Load(Arrival arrival, Optional<Survey> survey) {}

  /**
   * @param complete false when a limit cut the crawl short
   */
  record Found(List<Page> pages, List<NotChecked> notChecked, boolean complete) {}

  private final BaseUrl base;
  private final Entrance entrance;
  private final Safety safety;
  private final TabPool tabs;
  private final Log log;
  private final int maxPages;
  private final Omissions omissions = new Omissions();
  private final Frontier frontier;
  private final ControlRoutes controls;
  private final Map<String, Page> pages = new LinkedHashMap<>();

  private final Map<Url, Arrival.Failed> failedStarts = new LinkedHashMap<>();
  private long loadsLeft;

  Crawl(BaseUrl base, Settings settings, Safety safety, Entrance entrance, TabPool tabs, Log log) {
    this.entrance = entrance;
    this.base = base;
    this.safety = safety;
    this.tabs = tabs;
    this.log = log;
    this.maxPages = settings.get(Parameters.MAX_PAGES);
    this.loadsLeft = ((long) maxPages + WAVE) * LOADS_PER_PAGE;
    this.frontier = new Frontier(base, settings, safety, omissions);
    this.controls = new ControlRoutes(base, entrance, tabs, safety);
  }

  Found run(List<Address> named, Seeds seeds, Supplier<List<Url>> sitemap) {
    named.forEach(address -> pages.put(address.key(), address.page(true)));
    visit(named.stream().map(address -> Lead.of(address, "", true)).toList());
    seeds.entry().ifPresent(url -> frontier.start(Address.asWritten(base, url)));
    if (seeds.entry().isEmpty() && named.isEmpty()) {
      seeds.ownFiles().forEach(url -> frontier.offer(url, "", true));
    }
    advance();
    entrance
        .landing()
        .filter(url -> base.pathOf(url).isPresent())
        .ifPresent(url -> frontier.offer(url, "the sign-in", true));
    sitemap.get().forEach(url -> frontier.offer(url, "the sitemap", false));
    while (!tabs.budget().isSpent() && advance()) {
      log.info(
          "Finding pages: %d so far, %d to look at"
              .formatted(pages.size(), frontier.remaining().size()));
    }
    if (pages.isEmpty() && !failedStarts.isEmpty()) {
      throw startFailure();
    }
    List<Lead> beyond = frontier.remaining();
    boolean late = tabs.budget().isSpent() && pages.size() < maxPages;
    String reason = late ? Budget.NOT_REACHED : "Beyond maxPages (" + maxPages + ")";
    beyond.forEach(lead -> omissions.add(lead.address(), reason));
    List<NotChecked> unclicked = new ArrayList<>(controls.notChecked());
    if (late && controls.hasPlans()) {
      unclicked.add(new NotChecked("Routes that only a click leads to", reason));
    }
    if (!beyond.isEmpty() && !late) {
      log.warn(
          "The crawl stopped at maxPages (%d) with %s left. Raise maxPages, or narrow the crawl with includes and excludes."
              .formatted(maxPages, Log.count(beyond.size(), "link")));
    }
    seeds.ownFiles().forEach(url -> omitUnlinked(Address.of(base, url)));
    return new Found(
        pages.values().stream().map(frontier::asSample).toList(),
        Stream.concat(omissions.list(pages.keySet()).stream(), unclicked.stream()).toList(),
        beyond.isEmpty() && unclicked.isEmpty());
  }

  /** The tab knows only that its navigation was aborted. The guard knows where it was going. */
  private UiqaException startFailure() {
    Map.Entry<Url, Arrival.Failed> first = failedStarts.entrySet().iterator().next();
    return Site.doesNotLoad(
        first.getKey(),
        tabs.takeRefusals().stream()
            .filter(refusal -> refusal.reason().equals(Safety.LEADS_ABROAD))
            .findFirst()
            .map(
                refusal ->
                    new Arrival.Failed(
                        "It redirects to " + refusal.subject(),
                        "If the app lives there, correct baseUrl. If that is its sign-in service,"
                            + " add it to appOrigins and set login"))
            .orElse(first.getValue()));
  }

  private void omitUnlinked(Address file) {
    String clean = file.key().replaceFirst("\\.html$", "");
    if (pages.keySet().stream()
        .noneMatch(key -> List.of(file.key(), clean).contains(key.replaceFirst("[?#].*", "")))) {
      omissions.add(file, frontier.objection(file).orElse("No checked page links to this file"));
    }
  }

  /** Takes one step, if one is left. Clicks cost more than links, so they come last. */
  private boolean advance() {
    if (frontier.remaining().isEmpty() && controls.hasPlans()) {
      log.info("Finding pages: clicking controls that may lead to routes");
      controls.explore(WAVE, frontier::offer);
      return true;
    }
    List<Lead> wave =
        frontier.nextWave((int) Math.min(Math.min(WAVE, maxPages - pages.size()), loadsLeft));
    loadsLeft -= wave.size();
    visit(wave);
    return !wave.isEmpty();
  }

  private void visit(List<Lead> wave) {
    List<Attempt<Load>> attempts = tabs.map(wave, this::load);
    for (int i = 0; i < wave.size(); i++) {
      if (attempts.get(i) instanceof Attempt.Done<Load> done) {
        judge(wave.get(i), done.result());
      } else if (attempts.get(i) instanceof Attempt.Failed<Load> failed) {
        fail(
            wave.get(i),
            new Arrival.Failed(
                failed.trouble().reason(), "Raise pageTimeout, or name other pages in pages"));
      }
    }
  }

  private Load load(Tab tab, Lead lead) {
    Arrival arrival = entrance.open(tab, lead.address(), Screen.DESKTOP);
    return new Load(
        arrival,
        arrival instanceof Arrival.Failed ? Optional.empty() : Optional.of(Survey.of(tab, safety)));
  }

  private void judge(Lead lead, Load load) {
    if (load.arrival instanceof Arrival.Failed failed) {
      fail(lead, failed);
    } else if (load.arrival instanceof Arrival.Redirected redirect) {
      follow(lead, redirect, load.survey.orElseThrow());
    } else if (load.arrival instanceof Arrival.Barred) {
      bar(lead);
    } else {
      accept(lead, load.survey.orElseThrow());
    }
  }

  private void fail(Lead lead, Arrival.Failed failure) {
    if (isNamed(lead.address())) {
      throw Site.doesNotLoad(lead.address().url(), failure);
    }
    if (lead.source().isEmpty()) {
      failedStarts.put(lead.address().url(), failure);
    }
    omissions.addBrokenLink(lead.address(), failure.reason(), lead.source());
  }

  private void bar(Lead lead) {
    omissions.add(lead.address(), Arrival.Barred.REASON);
    if (lead.source().isEmpty()) {
      failedStarts.put(
          lead.address().url(),
          new Arrival.Failed(Arrival.Barred.REASON, "Set login, or check cookies and headers"));
    }
  }

  private void follow(Lead lead, Arrival.Redirected redirect, Survey survey) {
    Url to = redirect.to().url();
    omissions.add(lead.address(), redirect.reason());
    if (base.pathOf(to).isEmpty()) {
      if (lead.source().isEmpty()) {
        failedStarts.put(
            lead.address().url(),
            new Arrival.Failed(
                "It redirects to " + to.origin() + to.path() + ", outside baseUrl",
                "Correct baseUrl, or name pages that do not redirect in pages"));
      }
    } else if (redirect.toSignIn() && !redirect.to().key().equals(redirect.to().place())) {
      // The query only says where to go afterwards, and would make one page many.
      frontier.offer(
          new Url(to.origin(), to.path(), "", to.fragment().replaceFirst("\\?.*", "")),
          lead.source(),
          true);
    } else {
      accept(Lead.of(redirect.to(), lead.source(), lead.families().isEmpty()), survey);
    }
  }

  private void accept(Lead lead, Survey survey) {
    Address address = lead.address();
    if (!frontier.settle(lead, survey)) {
      return;
    }
    Optional<String> twin = frontier.twinOf(address, survey);
    Optional<String> objection =
        frontier.objection(address).or(() -> twin.map(path -> "Shows the same as " + path));
    if (objection.isPresent()) {
      omissions.add(address, objection.get());
    } else {
      pages.putIfAbsent(address.key(), address.page(false));
    }
    if (pages.containsKey(address.key()) || lead.source().isEmpty()) {
      survey.links().forEach(link -> frontier.offer(link, address.path()));
      controls.plan(lead, survey);
    }
  }

  private boolean isNamed(Address address) {
    Page page = pages.get(address.key());
    return page != null && page.named();
  }
}
