package io.uiqa.audit.chaos;

import static io.uiqa.audit.chaos.ExperimentChain.once;

import io.uiqa.audit.Observations;
import io.uiqa.audit.chaos.RoughVisit.Entry;
import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.rule.ChaosRule;
import io.uiqa.config.Credentials;
import io.uiqa.config.Log;
import io.uiqa.config.Parameters;
import io.uiqa.config.Url;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Experiment.Phase;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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
  private final StoredMarkers markers;
  private final List<ExperimentChain> chains = new ArrayList<>();
  private final List<RoughVisit> visits = new ArrayList<>();
  private volatile Set<String> framingOfStart = Set.of();
  private volatile boolean startWorks;

  /** The most telling first. Replays have the rank 0. */
  private enum Rank {
    TOUR,
    PASTING,
    MONKEY,
    WHOLE_APP,
    FURTHER_SCREEN,
    SIGNING_OUT;

    @SuppressWarnings("EnumOrdinal") // The order is all that it has.
    int number() {
      return ordinal() + 1;
    }
  }

  ChaosPlan(ChaosContext chaos) {
    this.chaos = chaos;
    this.pages = choose(chaos);
    this.places =
        chaos.audit().map().pages().stream()
            .map(page -> PageAtRest.placeOf(page.url()))
            .collect(Collectors.toSet());
    this.screens = chaos.get(ChaosSettings.SCREENS);
    this.scenarios = chaos.get(ChaosSettings.SCENARIOS);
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
      planSigningOut();
    }
    chaos
        .audit()
        .experiments()
        .submit(
            Experiment.of("The start page", Phase.WRITE, session -> lookAtStart(start, session)));
  }

  /** Learns what all other experiments go by, and then lets them begin. */
  private boolean lookAtStart(State start, Session session) {
    chaos.startTheClock();
    session.requireSelectors("chaos.scope", List.of(chaos.get(ChaosSettings.SCOPE)));
    PageAtRest shown =
        new StepObserver(chaos, session, start, Optional.empty()).open(false).after();
    startWorks = !shown.empty() && start.page().isPlain();
    framingOfStart =
        shown.controls().stream()
            .filter(ShownControl::framing)
            .map(ShownControl::identity)
            .collect(Collectors.toSet());
    chains.forEach(ExperimentChain::proceed);
    return true;
  }

  private ExperimentChain newChain(Phase phase, boolean alone) {
    ExperimentChain chain = new ExperimentChain(chaos, chains.size(), phase, alone);
    chains.add(chain);
    return chain;
  }

  private void planPage(Page page) {
    ExperimentChain chain = newChain(Phase.WRITE, false);
    RoughVisit visit = chain.visit(State.of(page, screens.get(0)), Entry.USUAL);
    visits.add(visit);
    Predicate<ShownControl> own = control -> page.equals(pages.get(0)) || isOwn(control);
    ControlTour tour =
        new ControlTour(
            chaos, visit, routesOn(page), own, pages, chaos.get(ChaosSettings.MAX_CONTROLS));
    Runnable startOver = () -> startOver(visit);
    if (scenarios) {
      PageScenarios impatience = new PageScenarios(chaos, visit, tour.uses());
      chain.add(
          "The tour of",
          Rank.TOUR.number(),
          visit,
          () -> true,
          tour::advance,
          once(() -> listUnused(tour, page)),
          impatience::advance,
          once(startOver));
      PasteScenarios pasting = new PasteScenarios(chaos, visit, tour.uses(), markers, startOver);
      chain.add("Pasting on", Rank.PASTING.number(), visit, pasting::hasFields, pasting::advance);
    }
    Monkey monkey = new Monkey(chaos, visit, Monkey.Allowance.of(chaos, 1, true), own, places);
    chain.add(
        "The monkey on",
        Rank.MONKEY.number(),
        visit,
        () -> !scenarios || monkey.isWanted(tour.uses()),
        monkey::advance,
        once(startOver));
    for (Screen screen : screens.subList(1, screens.size())) {
      RoughVisit brief = chain.visit(State.of(page, screen), Entry.USUAL);
      List<Step> turning =
          scenarios ? List.of(Step.of(Verb.ROTATE), Step.of(Verb.ROTATE)) : List.of();
      Monkey further =
          new Monkey(chaos, brief, Monkey.Allowance.of(chaos, SHARE, false), own, places);
      chain.add(
          "The monkey on",
          Rank.FURTHER_SCREEN.number(),
          brief,
          () -> true,
          once(() -> brief.take(turning)),
          further::advance);
    }
  }

  private void listUnused(ControlTour tour, Page page) {
    if (tour.left() > 0) {
      chaos.cutShort(
          "The scenarios for %s on %s".formatted(Log.count(tour.left(), "control"), page.path()),
          "Past chaos.maxControls (" + chaos.get(ChaosSettings.MAX_CONTROLS) + ")");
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
    boolean leadsToAPage =
        Url.parse(control.destination())
            .map(PageAtRest::placeOf)
            .filter(places::contains)
            .isPresent();
    return control.disabled() || !(leadsToAPage || framingOfStart.contains(control.identity()));
  }

  private void startOver(RoughVisit visit) {
    if (startWorks) {
      visit.startOver(pages.get(0));
    }
  }

  private void planNavigation(State start) {
    ExperimentChain chain = newChain(Phase.WRITE, false);
    RoughVisit visit = chain.visit(start, Entry.USUAL);
    NavigationScenarios navigation = new NavigationScenarios(chaos, visit, pages);
    chain.add(
        "Links and history from",
        Rank.WHOLE_APP.number(),
        visit,
        () -> true,
        once(navigation::wander));
    chain.add(
        "Further tabs of",
        Rank.WHOLE_APP.number(),
        visit,
        () -> visit.mayTake(Verb.OPEN_TABS),
        once(navigation::openTabs));
  }

  private void planSignedOut(State start) {
    ExperimentChain chain = newChain(Phase.WRITE, false);
    RoughVisit visit = chain.visit(start, Entry.SIGNED_OUT);
    BooleanSupplier wanted = () -> visit.mayTake(Verb.COME_SIGNED_OUT);
    if (scenarios) {
      ControlTour tour =
          new ControlTour(
              chaos,
              visit,
              routesOn(start.page().as(Page.VISITOR)),
              control -> control.kind() != ShownControl.Kind.LINK,
              pages,
              chaos.get(ChaosSettings.MAX_CONTROLS) / SHARE);
      PageScenarios impatience = new PageScenarios(chaos, visit, tour.uses());
      chain.add(
          "A visitor's tour of",
          Rank.WHOLE_APP.number(),
          visit,
          wanted,
          tour::advance,
          once(impatience::clickInARow));
    }
    Monkey monkey =
        new Monkey(chaos, visit, Monkey.Allowance.of(chaos, SHARE, true), any -> true, Set.of());
    chain.add(
        "The monkey as a visitor on", Rank.WHOLE_APP.number(), visit, wanted, monkey::advance);
  }

  /** Some apps end all sessions of a user at once, so this comes last, and runs alone. */
  private void planSigningOut() {
    for (Page page : pages.stream().filter(Page::isPlain).limit(2).toList()) {
      ExperimentChain chain = newChain(Phase.ONCE, true);
      RoughVisit visit = chain.visit(State.of(page, screens.get(0)), Entry.OWN_SIGN_IN);
      Step signOut = Step.of(Verb.SIGN_OUT_ELSEWHERE);
      chain.add(
          "Signing out in a second tab of",
          Rank.SIGNING_OUT.number(),
          visit,
          () -> scenarios && visit.mayTake(signOut.verb()),
          once(() -> visit.take(signOut)));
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
