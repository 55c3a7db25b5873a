package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.map.Page;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The scenarios that concern the app as a whole. They start from its first page. */
final class NavigationScenarios {
  private static final int LINKS = 4;
  private static final int USUAL_HISTORY_STEPS = 20;

  /** A document that is loaded anew knows nothing of the steps before, so a few of those do. */
  private static final int LOADS_IN_A_ROW = 3;

  private final ChaosContext chaos;
  private final RoughVisit visit;
  private final SeededChance chance;
  private final List<Page> pages;

  NavigationScenarios(ChaosContext chaos, RoughVisit visit, List<Page> pages) {
    this.chaos = chaos;
    this.visit = visit;
    this.chance = chaos.chance(visit.start(), "roaming");
    this.pages = pages.stream().filter(Page::isPlain).toList();
  }

  void wander() {
    mashLinks();
    pages.stream()
        .sorted(chance.order(Page::path))
        .limit(LINKS)
        .forEach(page -> visit.take(Step.of(Verb.GO_TO, page.path())));
    goBackAndForth();
  }

  void openTabs() {
    if (visit.take(Step.of(Verb.OPEN_TABS, chaos.get(ChaosSettings.TABS) - 1)).isPresent()) {
      Monkey monkey =
          new Monkey(
              chaos, visit, new Monkey.Allowance(LINKS * 2, true, 1, 0), any -> true, Set.of());
      boolean goesOn = true;
      while (goesOn) {
        goesOn = monkey.advance() && !visit.isOver();
      }
    }
  }

  /** Follows one link after another, before the data of any has come. */
  private void mashLinks() {
    visit.take(Step.of(Verb.HOLD));
    for (int links = 0; links < LINKS; links++) {
      aLink().ifPresent(visit::take);
    }
    visit.take(Step.of(Verb.RELEASE_REVERSED));
    aLink().ifPresent(link -> visit.take(link.as(Verb.DOUBLE_CLICK)));
  }

  /** One that leads to another of the pages that are audited. */
  private Optional<Step> aLink() {
    Set<String> places =
        pages.stream().map(page -> PageAtRest.placeOf(page.url())).collect(Collectors.toSet());
    String here = visit.shown().place();
    return visit.controls().stream()
        .filter(control -> places.contains(control.place()) && !control.place().equals(here))
        .min(chance.order(ShownControl::identity))
        .flatMap(link -> visit.aimAt(link.key()));
  }

  private void goBackAndForth() {
    Optional<Integer> given = chaos.get(ChaosSettings.HISTORY_STEPS);
    int loads = 0;
    for (int step = 0; step < given.orElse(USUAL_HISTORY_STEPS); step++) {
      if (given.isEmpty() && loads == LOADS_IN_A_ROW) {
        chaos.leaveOut(
            "Further steps back and forward",
            "Each one loaded a page anew. Set chaos.historySteps to have all taken");
        return;
      }
      boolean back = chance.of(60);
      Optional<StepEvidence> seen =
          visit
              .take(Step.of(back ? Verb.BACK : Verb.FORWARD))
              .or(() -> visit.take(Step.of(back ? Verb.FORWARD : Verb.BACK)));
      loads = seen.filter(StepEvidence::newDocument).isPresent() ? loads + 1 : 0;
    }
  }
}
