package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.guide.GuideSelectors;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.audit.onboarding.visit.Newcomer;
import io.uiqa.config.Journey;
import io.uiqa.config.PageName;
import io.uiqa.config.Parameters;
import io.uiqa.config.PathPattern;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Safety;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The way to lists that the server draws empty: a journey that signs up.
 *
 * @param journey the page at its end
 */
public record NewAccount(Page journey, GuideSelectors selectors) {
  private static final int MOST_PAGES = 20;

  private record Link(String label, String url) {}

  /** The pages at the ends of the journeys that sign up. */
  public static List<Page> journeysIn(AppMap map, Settings settings) {
    List<String> marks =
        settings.get(Parameters.JOURNEYS).stream()
            .filter(Journey::signsUp)
            .map(journey -> PageName.JOURNEY + journey.name())
            .toList();
    return map.pages().stream()
        .filter(page -> marks.stream().anyMatch(page.path()::endsWith))
        .toList();
  }

  /**
   * Looks at the pages that have lists for the main user, and at those in the menus at the
   * journey's end. Gives the lists that are empty there.
   */
  public List<EmptyingTrial> survey(FirstVisit visit, Map<Page, List<ListInPage>> known) {
    Optional<String> obstacle = signUp(visit);
    if (obstacle.isPresent()) {
      visit.notChecked("The lists of a new account", obstacle.get());
      return List.of();
    }
    Map<String, Page> pages = new LinkedHashMap<>();
    known.keySet().forEach(page -> pages.put(page.path(), page));
    linkedPages(visit).forEach(page -> pages.putIfAbsent(page.path(), page));

    List<EmptyingTrial> trials = new ArrayList<>();
    for (Page page : pages.values().stream().limit(MOST_PAGES).toList()) {
      if (goTo(visit, page).isEmpty()) {
        trialOf(visit, page, known.getOrDefault(page, List.of())).ifPresent(trials::add);
      }
    }
    return List.copyOf(trials);
  }

  private List<Page> linkedPages(FirstVisit visit) {
    Safety safety = visit.session().safety();
    return visit.list("plainLinks", Link[].class, safety.avoidedSelectors()).stream()
        .filter(link -> safety.objectionToControl(link.label).isEmpty())
        .flatMap(link -> Url.parse(link.url).stream())
        .filter(url -> safety.objection(Request.get(url, Request.Kind.PAGE)).isEmpty())
        .flatMap(
            url -> safety.base().pathOf(url).map(path -> new Page(path, url, path, false)).stream())
        .filter(page -> isWanted(visit.context().settings(), page))
        .toList();
  }

  private static boolean isWanted(Settings settings, Page page) {
    List<String> named = settings.get(Parameters.PAGES);
    List<PathPattern> includes = settings.get(Parameters.INCLUDES);
    return (named.isEmpty() || named.contains(page.path()))
        && (includes.isEmpty() || includes.stream().anyMatch(one -> one.matches(page.path())))
        && settings.get(Parameters.EXCLUDES).stream().noneMatch(one -> one.matches(page.path()));
  }

  private Optional<EmptyingTrial> trialOf(FirstVisit visit, Page page, List<ListInPage> full) {
    String name = new RequestNames(visit.context().base(), Set.of()).ofPage(page.url());
    String subject = "The empty state of a new account's list";
    List<ListInPage> now = ListInPage.on(visit);
    Optional<Consumer<FirstVisit>> compared =
        full.stream()
            .filter(list -> list.isGone(visit, now))
            .findFirst()
            .map(
                list ->
                    next ->
                        new EmptyList(next, new DrawnList(name, list, this), selectors)
                            .check(subject));
    return compared
        .or(
            () ->
                now.stream()
                    .filter(list -> list.shown().entries() == 0)
                    .findFirst()
                    .map(
                        list ->
                            next ->
                                new EmptyList(next, new DrawnList(name, list, this), selectors)
                                    .checkBare(subject, list.shown())))
        .map(
            work ->
                new EmptyingTrial(
                    new Newcomer(page, visit.newcomer().device(), ""),
                    subject,
                    name,
                    name,
                    false,
                    work));
  }

  Optional<String> signUp(FirstVisit visit) {
    return visit.session().enter(State.of(journey, visit.newcomer().device().screen()));
  }

  Optional<String> goTo(FirstVisit visit, Page page) {
    visit.revisit(page.url());
    Session session = visit.session();
    boolean shown =
        session.status() < 400
            && session.url().filter(at -> at.path().equals(page.url().path())).isPresent()
            && (!page.url().hasRoute() || session.url().equals(Optional.of(page.url())));
    return shown ? Optional.empty() : Optional.of("A new account is not shown that page");
  }
}
