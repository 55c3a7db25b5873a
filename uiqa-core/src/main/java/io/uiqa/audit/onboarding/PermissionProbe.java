package io.uiqa.audit.onboarding;

import io.uiqa.audit.onboarding.evidence.LoadEvidence;
import io.uiqa.audit.onboarding.evidence.Screenshot;
import io.uiqa.audit.onboarding.guide.GuideSelectors;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Refuses a page's request for a permission, and then grants it. */
final class PermissionProbe {
  private static final int MOST_CONTROLS = 3;

  private PermissionProbe() {}

  /**
   * What may ask on the page that has just been opened: the keys of controls, and 0 for the load
   * itself.
   */
  static List<Integer> triggersOf(FirstVisit visit) {
    List<LoadEvidence.Asking> asked = visit.activity().asked();
    visit.judge(new LoadEvidence.Asked(asked));
    return Stream.concat(
            asked.stream().limit(1).map(any -> 0),
            visit.list("permissionControls", Integer[].class).stream().limit(MOST_CONTROLS))
        .toList();
  }

  static void compare(FirstVisit visit, int trigger, GuideSelectors selectors) {
    Optional<String> asked = provoke(visit, trigger, selectors);
    if (asked.isPresent()) {
      LoadEvidence.Response refused = response(visit);
      Screenshot refusal = visit.screenshot(trigger);
      visit.grantPermissions();
      provoke(visit, trigger, selectors);
      visit.checked("Refusing the %s permission".formatted(asked.get()));
      visit.judge(
          new LoadEvidence.Answered(
              visit.newcomer().page().template(), asked.get(), refused, response(visit), refusal));
    }
  }

  /** Gives the first permission that the trigger asks for. */
  private static Optional<String> provoke(FirstVisit visit, int trigger, GuideSelectors selectors) {
    int before = 0;
    if (trigger == 0) {
      visit.open();
    } else {
      selectors.arrive(visit);
      before = visit.activity().asked().size();
      visit.session().log().clear();
      visit.session().refuseWrites();
      visit.click(trigger);
    }
    return visit.activity().asked().stream()
        .skip(before)
        .map(LoadEvidence.Asking::permission)
        .findFirst();
  }

  private static LoadEvidence.Response response(FirstVisit visit) {
    return new LoadEvidence.Response(
        visit.session().log().exceptions(),
        visit.condition(),
        Appearance.of(visit.session()).marks().stream()
            .anyMatch(mark -> mark.is(Mark.Trait.SPINS)));
  }
}
