package io.uiqa.audit.onboarding;

import io.uiqa.audit.onboarding.empty.EmptyStates;
import io.uiqa.audit.onboarding.guide.Guides;
import io.uiqa.audit.onboarding.guide.Parts;
import io.uiqa.audit.onboarding.visit.Errand;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Visitor;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.driver.Tab;
import io.uiqa.model.network.Treatment;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a page shows a clean profile, and what is to be tried on it.
 *
 * @param guide what tells the guide that it may show from any other
 * @param hasDrawnLists whether it has lists, and none that a request gives
 */
record FirstLook(
    Visitor visitor,
    Optional<String> guide,
    List<EmptyStates.Case> lists,
    boolean hasDrawnLists,
    List<Errand<Boolean>> refusals,
    Optional<Errand<Boolean>> timing) {

  /**
   * @param mayRedirect whether whatever the address leads to is the page
   */
  static Optional<FirstLook> take(Guest guest, boolean mayRedirect) {
    Settings settings = guest.context().settings();
    Tab tab = guest.tab();
    tab.network().follow(request -> Treatment.PASS);
    Optional<String> obstacle = guest.open();
    if (obstacle.isPresent() && !(mayRedirect && tab.url().isPresent())) {
      guest.notChecked("The first visit", obstacle.get());
      return Optional.empty();
    }
    for (Setting<String> selector : OnboardingSettings.SELECTORS) {
      tab.requireSelectors(selector.name(), List.of(settings.get(selector)));
    }
    Parts parts = OnboardingSettings.parts(settings);
    Consumer<Guest> arrive = next -> Guides.getPast(next, parts);
    if (obstacle.isPresent()) {
      // The page that it leads to has a look of its own.
      return Optional.of(
          new FirstLook(
              guest.visitor(),
              Guides.sighted(guest, parts),
              List.of(),
              false,
              List.of(),
              Optional.empty()));
    }
    guest.notes().checked(guest.visitor().page().path());
    Optional<Errand<Boolean>> timing =
        FirstPaint.of(guest, settings.get(OnboardingSettings.FIRST_PAINT));
    List<Errand<Boolean>> refusals = Permissions.of(guest, arrive);
    List<EmptyStates.Case> lists = EmptyStates.of(guest, arrive);
    boolean drawn = EmptyStates.hasOnlyDrawnLists(guest, lists);
    return Optional.of(
        new FirstLook(
            guest.visitor(), Guides.sighted(guest, parts), lists, drawn, refusals, timing));
  }
}
