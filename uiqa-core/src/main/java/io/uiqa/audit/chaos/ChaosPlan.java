package io.uiqa.audit.chaos;

import static io.uiqa.audit.chaos.ExperimentChain.once;

import io.uiqa.audit.Observations;
import io.uiqa.audit.chaos.ExperimentChain.Part;
import io.uiqa.audit.chaos.Monkey.Allowance;
import io.uiqa.audit.chaos.RoughVisit.Entry;
import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.rule.ChaosRule;
import io.uiqa.config.Credentials;
import io.uiqa.config.Log;
import io.uiqa.config.Parameters;
import io.uiqa.model.experiment.Experiment.Phase;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which experiments run on which pages, and gathers what they have found. */
final class ChaosPlan {
  /** The part of the monkey's steps that it adds on the phone, and again when signed out. */
  private static final int SHARE = 4;

  private final ChaosContext chaos;
  private final List<Page> pages;
  private final Set<String> places;
  private final List<Screen> screens;
  private final boolean scenarios;
  private final int mostControls;
  private final StoredMarkers markers;
  private final List<ExperimentChain> chains = new ArrayList<>();
  private final List<RoughVisit> visits = new ArrayList<>();
  private volatile Set<String> framingOfStart = Set.of();
  private volatile boolean startWorks;

  ChaosPlan(ChaosContext chaos) {
    this.chaos = chaos;
    this.pages = choose(chaos);
    this.places =
        chaos.audit().map().pages().stream()
            .map(page -> PageAtRest.placeOf(page.url()))
            .collect(Collectors.toSet());
    this.screens = chaos.get(ChaosSettings.SCREENS);
    this.scenarios = chaos.get(ChaosSettings.SCENARIOS);
    this.mostControls = chaos.get(ChaosSettings.MAX_CONTROLS);
    this.markers = new StoredMarkers(chaos, screens.get(0));
  }

  /** One page of each template, unless the user has named more. */
  private static List<Page> choose(ChaosContext chaos) {
    Set<String> templates = new HashSet<>();
    List<Page> chosen = new ArrayList<>();
    int most = chaos.get(ChaosSettings.MAX_PAGES);
    for (Page page : chaos.audit().map().pages()) {
      if (page.named() || (templates.add(page.template()) && chosen.size() < most)) {
        chosen.add(page);
      } else if (chosen.stream().anyMatch(other -> other.template().equals(page.template()))) {
        chaos.leaveOut(page.path(), "Another page of its template was used");
      } else {
        chaos.cutShort(page.path(), "Past chaos.maxPages (" + most + ")");
      }
    }
    return chosen;
  }

  void submit() {
    if (pages.isEmpty()) {
      return;
    }
    State start = State.of(pages.get(0), screens.get(0));
    pages.forEach(this::planPage);
    if (scenarios) {
      planNavigation(start);
    }
    if (Credentials.of(chaos.audit().settings()).login().isPresent()) {
      planSignedOut(start);
    }
    chaos.submit("The start page", Phase.WRITE, 0, false, session -> lookAtStart(start, session));
  }

  /** Learns what all other experiments go by, and then lets them begin. */
  private void lookAtStart(State start, Session session) {
    chaos.startTheClock();
    session.requireSelectors("chaos.scope", List.of(chaos.get(ChaosSettings.SCOPE)));
    PageAtRest shown = new StepObserver(chaos, session, start).open(false).after();
    startWorks = !shown.empty() && start.page().isPlain();
    framingOfStart =
        shown.controls().stream()
            .filter(ShownControl::framing)
            .map(ShownControl::identity)
            .collect(Collectors.toSet());
    chains.forEach(ExperimentChain::proceed);
  }

  private ExperimentChain newChain() {
    ExperimentChain chain = new ExperimentChain(chaos, chains.size());
    chains.add(chain);
    return chain;
  }

  private void planPage(Page page) {
    ExperimentChain chain = newChain();
    RoughVisit visit = chain.visit(State.of(page, screens.get(0)), Entry.USUAL);
    visits.add(visit);
    Predicate<ShownControl> own = control -> page.equals(pages.get(0)) || isOwn(control);
    ControlTour tour = new ControlTour(chaos, visit, routesOn(page), own, pages, mostControls);
    Runnable startOver = () -> startOver(visit);
    if (scenarios) {
      PageScenarios impatience = new PageScenarios(chaos, visit, tour.uses());
      chain.add(Part.TOUR, visit, tour::advance, impatience::advance, once(startOver));
      PasteScenarios pasting = new PasteScenarios(chaos, visit, tour.uses(), markers, startOver);
      chain.addIf(pasting::hasFields, Part.PASTING, visit, pasting::advance);
    }
    Monkey monkey = new Monkey(chaos, visit, Allowance.of(chaos, 1, true), own, places);
    BooleanSupplier wanted = () -> !scenarios || monkey.isWanted(tour.uses());
    chain.addIf(wanted, Part.MONKEY, visit, monkey::advance, once(startOver));
    List<Step> turning = Collections.nCopies(scenarios ? 2 : 0, Step.of(Verb.ROTATE));
    for (Screen screen : screens.subList(1, screens.size())) {
      RoughVisit brief = chain.visit(State.of(page, screen), Entry.USUAL);
      Monkey further = new Monkey(chaos, brief, Allowance.of(chaos, SHARE, false), own, places);
      chain.add(Part.FURTHER_SCREEN, brief, once(() -> brief.take(turning)), further::advance);
    }
  }

  /** The steps to each state that the map has on a page. */
  private List<List<Step>> routesOn(Page page) {
    return chaos.audit().map().openedOn(page).stream()
        .filter(state -> state.screen().touch() == screens.get(0).touch())
        .map(State::steps)
        .toList();
  }

  /** The header and the links between the pages are used once, on the first page. */
  private boolean isOwn(ShownControl control) {
    return control.disabled()
        || !(places.contains(control.place()) || framingOfStart.contains(control.identity()));
  }

  private void startOver(RoughVisit visit) {
    if (startWorks) {
      visit.startOver(pages.get(0));
    }
  }

  private void planNavigation(State start) {
    ExperimentChain chain = newChain();
    RoughVisit visit = chain.visit(start, Entry.USUAL);
    NavigationScenarios navigation = new NavigationScenarios(chaos, visit, pages);
    chain.add(Part.HISTORY, visit, once(navigation::wander));
    chain.addIf(() -> visit.mayTake(Verb.OPEN_TABS), Part.TABS, visit, once(navigation::openTabs));
  }

  private void planSignedOut(State start) {
    ExperimentChain chain = newChain();
    RoughVisit visit = chain.visit(start, Entry.SIGNED_OUT);
    if (!visit.mayTake(Verb.COME_SIGNED_OUT)) {
      return;
    }
    if (scenarios) {
      List<List<Step>> routes = routesOn(start.page().as(Page.VISITOR));
      Predicate<ShownControl> stays = control -> control.kind() != ShownControl.Kind.LINK;
      ControlTour tour = new ControlTour(chaos, visit, routes, stays, pages, mostControls / SHARE);
      PageScenarios impatience = new PageScenarios(chaos, visit, tour.uses());
      chain.add(Part.VISITOR, visit, tour::advance, once(impatience::clickInARow));
    }
    Monkey monkey =
        new Monkey(chaos, visit, Allowance.of(chaos, SHARE, true), any -> true, Set.of());
    chain.add(Part.VISITOR, visit, monkey::advance);
    for (Page page : pages.stream().filter(Page::isPlain).limit(scenarios ? 2 : 0).toList()) {
      ExperimentChain last = newChain();
      RoughVisit own = last.visit(State.of(page, start.screen()), Entry.OWN_SIGN_IN);
      last.add(Part.SIGNING_OUT, own, once(() -> own.take(Step.of(Verb.SIGN_OUT_ELSEWHERE))));
    }
  }

  Observations conclude() {
    // The start page is lost only once, however many pages lead back to it.
    Set<String> lasting = new HashSet<>();
    List<ShrunkFailure> found =
        ShrunkFailure.distinct(
            Stream.concat(chains.stream(), markers.conclude().stream())
                .flatMap(chain -> chain.conclude().stream())
                .filter(
                    one ->
                        chaos.rules().of(one.failure()).harm() != ChaosRule.Harm.MAY_LAST
                            || lasting.add(one.failure().key()))
                .toList());
    List<String> checked =
        visits.stream()
            .filter(visit -> visit.loading().isPresent())
            .map(visit -> visit.start().page().path())
            .toList();
    boolean limited =
        chaos.get(ChaosSettings.TIME_LIMIT).isPresent()
            || chaos.get(Parameters.TIME_BUDGET).isPresent();
    if (checked.isEmpty() && !pages.isEmpty() && !limited) {
      throw chaos.gaps().get(0).noPageChecked();
    }
    chaos.audit().log().info("chaos: took " + Log.count(chaos.steps(), "step"));
    return chaos.observations(checked, ShrunkFailure.sightings(found), found);
  }
}
