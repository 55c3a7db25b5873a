package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.evidence.ShownList;
import io.uiqa.audit.onboarding.guide.GuideSelectors;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import java.util.Optional;

/**
 * A list that the server draws into a page, and that a new account has no entries in.
 *
 * @param full as the main user sees it
 */
record DrawnList(String name, ListInPage full, NewAccount account) implements EmptiableList {
  @Override
  public Optional<ShownList> listIn(FirstVisit visit) {
    return ListInPage.on(visit).stream()
        .map(ListInPage::shown)
        .filter(list -> list.key() == full.shown().key() && list.entries() > 0)
        .findFirst();
  }

  @Override
  public Optional<String> openEmpty(FirstVisit visit, GuideSelectors selectors) {
    Optional<String> obstacle =
        account.signUp(visit).or(() -> account.goTo(visit, visit.newcomer().page()));
    if (obstacle.isEmpty()) {
      selectors.passGuide(visit);
    }
    return obstacle;
  }
}
