package io.uiqa.audit.onboarding;

import io.uiqa.audit.Observations;
import io.uiqa.audit.onboarding.empty.EmptyingTrial;
import io.uiqa.audit.onboarding.empty.ListInPage;
import io.uiqa.audit.onboarding.empty.NewAccount;
import io.uiqa.audit.onboarding.evidence.GuideEvidence;
import io.uiqa.audit.onboarding.evidence.ListEvidence;
import io.uiqa.audit.onboarding.evidence.LoadEvidence;
import io.uiqa.audit.onboarding.guide.GuidePlan;
import io.uiqa.audit.onboarding.guide.GuideSelectors;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.audit.onboarding.visit.Newcomer;
import io.uiqa.audit.onboarding.visit.Urgency;
import io.uiqa.audit.onboarding.visit.VisitNotes;
import io.uiqa.audit.onboarding.visit.Visits;
import io.uiqa.config.Journey;
import io.uiqa.config.Log;
import io.uiqa.config.PageName;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.PageTrouble;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks at each page once, and plans from that which guides, lists and permissions to try. The
 * order of the pages decides among equal ones.
 */
final class VisitPlan {
  private static final int MOST_ALIKE = 4;
  private static final String FOLLOW_UPS =
      "The guides, lists and permissions that first visits have found";

  private final Visits root;
  private final Settings settings;
  private final GuideSelectors selectors;
  private final List<Planned<Optional<FirstLook>>> looks = new ArrayList<>();
  private final List<Planned<Boolean>> firstWalks = new CopyOnWriteArrayList<>();
  private final Set<String> guides = ConcurrentHashMap.newKeySet();
  private final Set<String> lists = new HashSet<>();
  private final Map<String, Integer> alike = new HashMap<>();
  private final Set<String> emptyForNewAccount = ConcurrentHashMap.newKeySet();
  private final List<EmptyingTrial> repeats = new CopyOnWriteArrayList<>();

  VisitPlan(Visits root) {
    this.root = root;
    this.settings = root.context().settings();
    this.selectors = OnboardingSettings.selectors(settings);
    AppMap map = root.context().map();
    // A newcomer starts at the base URL, which may lead to a wizard.
    if (settings.get(Parameters.PAGES).isEmpty()
        && map.pages().stream().noneMatch(page -> page.path().equals("/"))) {
      look(new Page("/", map.base(), "/", false), true);
    }
    map.pages().forEach(page -> look(page, false));
    root.afterwards(List.of(), FOLLOW_UPS, visits -> follow(visits, 0, 0));
    if (root.wants(ListEvidence.Emptied.class)) {
      NewAccount.journeysIn(map, settings).forEach(this::surveyAsNewAccount);
    }
    for (Journey journey :
        root.wants(LoadEvidence.Expected.class)
            ? settings.get(Parameters.JOURNEYS)
            : List.<Journey>of()) {
      map.pages().stream()
          .filter(
              page ->
                  !journey.expectations().isEmpty()
                      && page.path().endsWith(PageName.JOURNEY + journey.name()))
          .forEach(
              page ->
                  root.submit(
                      new Newcomer(page, Newcomer.Device.DESKTOP, ""),
                      "The expectations",
                      Experiment.Phase.WRITE,
                      one -> one.byItself().ranked(Urgency.JOURNEY.rank(0)),
                      visit -> {
                        new JourneyProbe(visit, journey).check();
                        return true;
                      }));
    }
  }

  private void surveyAsNewAccount(Page journey) {
    root.submit(
        new Newcomer(journey, OnboardingSettings.devices(settings).get(0), ""),
        "The lists of a new account",
        Experiment.Phase.WRITE,
        one -> one.ranked(Urgency.FIRST_LIST.rank(0)).following(looks),
        visit -> {
          Map<Page, List<ListInPage>> known = new LinkedHashMap<>();
          taken(looks).stream()
              .filter(look -> look.newcomer().page().isPlain() && !look.drawn().isEmpty())
              .sorted(Comparator.comparing(look -> look.newcomer().page().template().contains("*")))
              .forEach(look -> known.put(look.newcomer().page(), look.drawn()));
          for (EmptyingTrial trial : new NewAccount(journey, selectors).survey(visit, known)) {
            if (emptyForNewAccount.add(trial.newcomer().page().path())) {
              afterFirstWalks(
                  visit.sequel(),
                  trial.newcomer(),
                  trial.subject(),
                  Urgency.FIRST_LIST,
                  trial.work());
            }
          }
          return true;
        });
  }

  private void look(Page page, boolean mayRedirect) {
    Newcomer newcomer = new Newcomer(page, OnboardingSettings.devices(settings).get(0), "");
    looks.add(
        root.submit(
            newcomer,
            "The first visit",
            Experiment.Phase.READ,
            UnaryOperator.identity(),
            visit -> FirstLook.take(visit, mayRedirect)));
  }

  private static boolean isOutstanding(Planned<?> planned) {
    return planned
        .trouble()
        .filter(trouble -> trouble.kind() == PageTrouble.Kind.OUT_OF_TIME)
        .isPresent();
  }

  /**
   * Follows up the looks from one on. Within a time budget, only some may have been taken so far.
   *
   * @param awaited how many of them have surely ended, also if they were broken off
   */
  private void follow(Visits visits, int from, int awaited) {
    List<Planned<Optional<FirstLook>>> ended =
        IntStream.range(from, looks.size())
            .takeWhile(at -> at < from + awaited || !isOutstanding(looks.get(at)))
            .mapToObj(looks::get)
            .toList();
    List<FirstLook> taken = taken(ended);
    taken.stream()
        .filter(look -> wantsGuides() && look.guide().filter(guides::add).isPresent())
        .forEach(look -> walk(visits, look.newcomer()));
    for (FirstLook look : taken) {
      for (int trigger :
          visits.wants(LoadEvidence.Answered.class) ? look.triggers() : List.<Integer>of()) {
        afterFirstWalks(
            visits,
            look.newcomer(),
            "Refusing a permission",
            Urgency.MAIN_WALK,
            visit -> PermissionProbe.compare(visit, trigger, selectors));
      }
      look.lists().stream()
          .filter(
              trial ->
                  visits.wants(
                      trial.searches() ? ListEvidence.Searched.class : ListEvidence.Emptied.class))
          .forEach(trial -> empty(visits, trial));
    }
    int next = from + ended.size();
    if (next < looks.size()) {
      visits.afterwards(List.of(looks.get(next)), FOLLOW_UPS, later -> follow(later, next, 1));
    }
  }

  private static List<FirstLook> taken(List<Planned<Optional<FirstLook>>> planned) {
    return planned.stream()
        .flatMap(look -> look.result().stream())
        .flatMap(Optional::stream)
        .toList();
  }

  private boolean wantsGuides() {
    return root.wants(GuideEvidence.class.getPermittedSubclasses());
  }

  private void walk(Visits visits, Newcomer newcomer) {
    int most = settings.get(OnboardingSettings.MAX_GUIDES);
    if (guides.size() > most) {
      visits
          .notes()
          .cutShort(
              "The guide on " + newcomer.page().path(), "Past onboarding.maxGuides (" + most + ")");
      return;
    }
    List<Newcomer> others =
        Stream.concat(
                OnboardingSettings.devices(settings).stream().skip(1).map(newcomer::on),
                settings.get(Parameters.LOCALES).stream().map(newcomer::speaking))
            .toList();
    firstWalks.add(
        new GuidePlan(
                newcomer, selectors, settings.get(OnboardingSettings.MAX_STEPS), firstWalks.size())
            .submit(visits, others));
  }

  private void empty(Visits visits, EmptyingTrial trial) {
    if (lists.contains(trial.identity())) {
      return;
    }
    int count = alike.merge(trial.likeness(), 1, Integer::sum);
    int most = settings.get(OnboardingSettings.MAX_LISTS);
    if (count > MOST_ALIKE) {
      repeats.add(trial);
    } else if (lists.add(trial.identity()) && lists.size() > most) {
      visits
          .notes()
          .cutShort(
              trial.subject() + " on " + trial.newcomer().page().path(),
              "Past onboarding.maxLists (" + most + ")");
    } else {
      afterFirstWalks(
          visits,
          trial.newcomer(),
          trial.subject(),
          count == 1 ? Urgency.FIRST_LIST : Urgency.OTHER_LIST,
          trial.work());
    }
  }

  /** These compare two loads, between which no walk may change the app's data. */
  private void afterFirstWalks(
      Visits visits,
      Newcomer newcomer,
      String subject,
      Urgency urgency,
      Consumer<FirstVisit> work) {
    visits.submit(
        newcomer,
        subject,
        Experiment.Phase.WRITE,
        one -> one.ranked(urgency.rank(guides.size())).following(firstWalks),
        visit -> {
          work.accept(visit);
          return true;
        });
  }

  Observations gather() {
    VisitNotes notes = root.notes();
    List<FirstLook> taken = taken(looks);
    boolean inTime = looks.stream().noneMatch(VisitPlan::isOutstanding);
    if (taken.isEmpty() && inTime && !looks.isEmpty()) {
      throw notes.observations().notChecked().get(0).noPageChecked();
    }
    boolean walked =
        inTime
            && (!firstWalks.isEmpty() || taken.stream().allMatch(look -> look.guide().isEmpty()));
    if (wantsGuides()
        && walked
        && firstWalks.stream().allMatch(walk -> walk.result().equals(Optional.of(false)))) {
      sayThatNoGuideWasFound(notes);
    }
    repeats.stream()
        .collect(
            Collectors.groupingBy(EmptyingTrial::subject, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (subject, trials) ->
                notes.notChecked(
                    subject + " on " + some(trials.stream().map(EmptyingTrial::newcomer)),
                    "The same one was tried on " + MOST_ALIKE + " other pages"));
    List<Newcomer> neverEmpty =
        taken.stream()
            .filter(FirstLook::hasDrawnLists)
            .map(FirstLook::newcomer)
            .filter(one -> !emptyForNewAccount.contains(one.page().path()))
            .toList();
    if (!neverEmpty.isEmpty()) {
      notes.notChecked(
          "The empty states of the lists on " + some(neverEmpty.stream()),
          "No JSON response holds their entries, so uiqa cannot empty them"
              + (NewAccount.journeysIn(root.context().map(), settings).isEmpty()
                  ? ". A journey with signUp shows them as a new account has them"
                  : ", and a new account has entries too"));
    }
    return notes.observations();
  }

  private void sayThatNoGuideWasFound(VisitNotes notes) {
    root.context().log().info("onboarding: no wizard, welcome dialog or tour was found");
    if (selectors.container().isEmpty()) {
      notes.notChecked(
          "Wizards, welcome dialogs and tours",
          "None was found. If the app has one, name it in onboarding.container, or use a user who"
              + " has not seen it");
    } else {
      notes.cutShort(
          "The guide in " + selectors.container(),
          "No page shows onboarding.container to a clean profile. Check the selector, or use a user"
              + " who has not seen it");
    }
  }

  private static String some(Stream<Newcomer> newcomers) {
    List<String> pages = newcomers.map(newcomer -> newcomer.page().path()).distinct().toList();
    return pages.get(0)
        + (pages.size() > 1 ? " and " + Log.count(pages.size() - 1, "other page") : "");
  }
}
