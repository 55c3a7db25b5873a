package io.uiqa.audit.onboarding;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.onboarding.empty.EmptyStates;
import io.uiqa.audit.onboarding.guide.Guides;
import io.uiqa.audit.onboarding.guide.Parts;
import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Errand;
import io.uiqa.audit.onboarding.visit.Notes;
import io.uiqa.audit.onboarding.visit.Visitor;
import io.uiqa.config.Journey;
import io.uiqa.config.Log;
import io.uiqa.config.PageName;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Finds what goes wrong on a first visit: in guides, empty states and requests for permissions. */
public final class OnboardingAudit implements Audit {
  private static final int MOST_ALIKE = 4;

  /** The share of the time for finding guides and lists, so that some is left to try them. */
  private static final double FOR_FIRST_LOOKS = 0.4;

  @Override
  public String id() {
    return "onboarding";
  }

  @Override
  public List<RuleDescription> rules() {
    return Arrays.stream(Check.values()).map(Check::rule).toList();
  }

  @Override
  public List<Setting<?>> settings() {
    return OnboardingSettings.ALL;
  }

  /** A form that the explorer sends could use up the first visit. */
  @Override
  public Turn turn() {
    return Turn.BEFORE_WRITES;
  }

  @Override
  public Observations run(AuditContext context) {
    Settings settings = context.settings();
    Notes notes = new Notes();
    context
        .log()
        .info(
            "onboarding: visiting "
                + Log.count(context.map().pages().size(), "page")
                + " with a clean profile");
    List<FirstLook> looks =
        context
            .budget()
            .within(FOR_FIRST_LOOKS, () -> Errand.together(context, firstLooks(context), notes));
    if (looks.isEmpty() && !notes.observations().notChecked().isEmpty()) {
      throw notes.observations().notChecked().get(0).noPageChecked();
    }
    Parts parts = OnboardingSettings.parts(settings);
    List<Runnable> lastWalks =
        new Guides(context, parts, settings.get(OnboardingSettings.MAX_STEPS), notes)
            .rehearse(guided(settings, looks, notes), visitor -> othersLike(visitor, settings));
    if (lastWalks.isEmpty()) {
      sayThatNoneWasFound(context, parts, notes);
    }
    List<Errand<Boolean>> errands = new ArrayList<>(lists(settings, looks, notes));
    if (!errands.isEmpty()) {
      context.log().info("onboarding: emptying " + Log.count(errands.size(), "list"));
    }
    looks.forEach(look -> errands.addAll(look.refusals()));
    Errand.together(context, errands, notes);
    Errand.inTurn(context, looks.stream().flatMap(look -> look.timing().stream()).toList(), notes);
    Errand.inTurn(context, expectations(context), notes);
    lastWalks.forEach(Runnable::run);
    return notes.observations();
  }

  /** A newcomer starts at the base URL, which may lead to a wizard. */
  private static List<Errand<FirstLook>> firstLooks(AuditContext context) {
    AppMap map = context.map();
    Settings settings = context.settings();
    Visitor.Device device = OnboardingSettings.devices(settings).get(0);
    List<Errand<FirstLook>> looks = new ArrayList<>();
    BiConsumer<Visitor, Boolean> add =
        (visitor, mayRedirect) ->
            looks.add(
                new Errand<>(
                    visitor, "The first visit", guest -> FirstLook.take(guest, mayRedirect)));
    Page start = new Page("/", map.base(), "/", false);
    boolean crawls = settings.get(Parameters.PAGES).isEmpty();
    if (crawls && map.pages().stream().noneMatch(page -> page.path().equals("/"))) {
      add.accept(new Visitor(start, device, ""), true);
    }
    map.pages().forEach(page -> add.accept(new Visitor(page, device, ""), false));

    return looks;
  }

  /** A guide that shows on several pages is walked on the first. */
  private static List<Visitor> guided(Settings settings, List<FirstLook> looks, Notes notes) {
    Map<String, Visitor> byGuide = new LinkedHashMap<>();
    looks.forEach(
        look -> look.guide().ifPresent(guide -> byGuide.putIfAbsent(guide, look.visitor())));
    int most = settings.get(OnboardingSettings.MAX_GUIDES);
    byGuide.values().stream()
        .skip(most)
        .forEach(
            visitor ->
                notes.cutShort(
                    "The guide on " + visitor.page().path(),
                    "Past onboarding.maxGuides (" + most + ")"));
    return byGuide.values().stream().limit(most).toList();
  }

  private static List<Visitor> othersLike(Visitor visitor, Settings settings) {
    return Stream.concat(
            OnboardingSettings.devices(settings).stream().skip(1).map(visitor::on),
            settings.get(Parameters.LOCALES).stream().map(visitor::speaking))
        .toList();
  }

  private static void sayThatNoneWasFound(AuditContext context, Parts parts, Notes notes) {
    context.log().info("onboarding: no wizard, welcome dialog or tour was found");
    if (parts.container().isEmpty()) {
      notes.notChecked(
          "Wizards, welcome dialogs and tours",
          "None was found. If the app has one, name it in onboarding.container, or use a user who"
              + " has not seen it");
    } else {
      notes.cutShort(
          "The guide in " + parts.container(),
          "No page shows onboarding.container to a clean profile. Check the selector, or use a user"
              + " who has not seen it");
    }
  }

  private static List<Errand<Boolean>> lists(
      Settings settings, List<FirstLook> looks, Notes notes) {
    Map<String, Errand<Boolean>> cases = new LinkedHashMap<>();
    Map<String, List<String>> skipped = new LinkedHashMap<>();
    Map<String, Integer> alike = new HashMap<>();
    for (EmptyStates.Case one : looks.stream().flatMap(look -> look.lists().stream()).toList()) {
      if (cases.containsKey(one.identity())) {
        continue;
      }
      if (alike.merge(one.likeness(), 1, Integer::sum) <= MOST_ALIKE) {
        cases.put(one.identity(), one.errand());
      } else {
        skipped
            .computeIfAbsent(one.errand().subject(), subject -> new ArrayList<>())
            .add(one.errand().visitor().page().path());
      }
    }
    skipped.forEach(
        (subject, pages) ->
            notes.notChecked(
                subject + " on " + some(pages),
                "The same one was tried on " + MOST_ALIKE + " other pages"));
    List<String> drawn =
        looks.stream()
            .filter(FirstLook::hasDrawnLists)
            .map(look -> look.visitor().page().path())
            .distinct()
            .toList();
    if (!drawn.isEmpty()) {

      notes.notChecked(
          "The empty states of the lists on " + some(drawn),
          "No JSON response holds their entries, so uiqa cannot empty them");
    }
    int most = settings.get(OnboardingSettings.MAX_LISTS);
    cases.values().stream()
        .skip(most)
        .forEach(
            errand ->
                notes.cutShort(
                    errand.subject() + " on " + errand.visitor().page().path(),
                    "Past onboarding.maxLists (" + most + ")"));
    return cases.values().stream().limit(most).toList();
  }

  private static String some(List<String> pages) {
    return pages.get(0)
        + (pages.size() > 1 ? " and " + Log.count(pages.size() - 1, "other page") : "");
  }

  private static List<Errand<Boolean>> expectations(AuditContext context) {
    List<Errand<Boolean>> errands = new ArrayList<>();
    for (Journey journey : context.settings().get(Parameters.JOURNEYS)) {
      context.map().pages().stream()
          .filter(
              page ->
                  !journey.expectations().isEmpty()
                      && page.path().endsWith(PageName.JOURNEY + journey.name()))
          .map(page -> new Visitor(page, Visitor.Device.DESKTOP, ""))
          .forEach(
              visitor ->
                  errands.add(
                      Errand.of(
                          visitor,
                          "The expectations",
                          guest -> new Expectations(guest, journey).check())));
    }
    return errands;
  }
}
