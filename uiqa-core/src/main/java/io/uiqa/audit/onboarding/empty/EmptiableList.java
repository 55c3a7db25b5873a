package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.evidence.ShownList;
import io.uiqa.audit.onboarding.guide.GuideSelectors;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import java.util.Optional;

/** A list of a page, and a way to see that page without its entries. */
sealed interface EmptiableList permits ListRequest, DrawnList {
  /** The request that brings it, such as {@code GET /api/orders}. */
  String name();

  /** Where the page shows its entries now. */
  Optional<ShownList> listIn(FirstVisit visit);

  /** Gives why the page does not show that way, if it does not. */
  Optional<String> openEmpty(FirstVisit visit, GuideSelectors selectors);
}
