package io.uiqa.audit.onboarding;

import io.uiqa.audit.onboarding.empty.EmptyingTrial;
import io.uiqa.audit.onboarding.empty.ListInPage;
import io.uiqa.audit.onboarding.evidence.LoadEvidence;
import io.uiqa.audit.onboarding.guide.GuideSelectors;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.audit.onboarding.visit.Newcomer;
import io.uiqa.config.Settings;
import io.uiqa.model.experiment.Experiment;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What a page shows a clean profile, and what is to be tried on it.
 *
 * @param guide what tells the guide that it may show from any other
 * @param drawn its lists, where no request gives any
 * @param triggers as {@link PermissionProbe} takes them
 */
record FirstLook(
    Newcomer newcomer,
    Optional<String> guide,
    List<EmptyingTrial> lists,
    List<ListInPage> drawn,
    List<Integer> triggers) {
  /**
   * @param mayRedirect whether whatever the address leads to is the page
   */
  static Optional<FirstLook> take(FirstVisit visit, boolean mayRedirect) {
    Settings settings = visit.context().settings();
    Optional<String> obstacle = visit.open();
    if (obstacle.isPresent() && !(mayRedirect && visit.session().url().isPresent())) {
      visit.notChecked("The first visit", obstacle.get());
      return Optional.empty();
    }
    OnboardingSettings.SELECTORS.forEach(
        selector ->
            visit.session().requireSelectors(selector.name(), List.of(settings.get(selector))));
    GuideSelectors selectors = OnboardingSettings.selectors(settings);
    if (obstacle.isPresent()) {
      // The page that it leads to has a look of its own.
      return Optional.of(
          new FirstLook(visit.newcomer(), selectors.sight(visit), List.of(), List.of(), List.of()));
    }
    visit.notes().checked(visit.newcomer().page().path());
    if (visit.newcomer().page().steps().isEmpty()
        && visit.sequel().wants(LoadEvidence.FirstPaint.class)
        && timePaint(visit, false)) {
      visit
          .sequel()
          .submit(
              visit.newcomer(),
              "The first paint",
              Experiment.Phase.READ,
              again -> again.byItself().ranked(1),
              again -> {
                again.session().network().useCache(false);
                again.open();
                return timePaint(again, true);
              });
    }
    List<Integer> triggers = PermissionProbe.triggersOf(visit);
    List<EmptyingTrial> lists = EmptyingTrial.on(visit, selectors);
    List<ListInPage> drawn =
        lists.stream().allMatch(EmptyingTrial::searches) ? ListInPage.on(visit) : List.of();
    return Optional.of(
        new FirstLook(visit.newcomer(), selectors.sight(visit), lists, drawn, triggers));
  }

  /** Whether it has a table or a list of some size that no request gives. */
  boolean hasDrawnLists() {
    return drawn.stream().anyMatch(list -> list.marked() && list.shown().entries() >= 3);
  }

  /** Gives whether the first content was late. */
  private static boolean timePaint(FirstVisit visit, boolean alone) {
    long millis =
        Math.max(visit.call("firstPaintTime", Long.class), visit.activity().firstContent());
    LoadEvidence.FirstPaint paint =
        new LoadEvidence.FirstPaint(
            visit.newcomer().page().template(),
            Duration.ofMillis(millis),
            visit.context().settings().get(OnboardingSettings.FIRST_PAINT),
            alone);
    visit.judge(paint);
    return paint.isLate();
  }
}
