package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.evidence.ShownList;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import java.util.List;

/**
 * A list as the document has it, wherever its entries come from.
 *
 * @param sample the longest text in it
 * @param marked whether it is a table or an HTML list, and not only boxes that are alike
 */
public record ListInPage(ShownList shown, String sample, boolean marked) {
  /** The largest first. One with no entries counts only where the page has nothing else to say. */
  public static List<ListInPage> on(FirstVisit visit) {
    return visit.list("listsInPage", ListInPage[].class);
  }

  /** Whether the page that is shown now, with these lists, has nothing of it. */
  boolean isGone(FirstVisit visit, List<ListInPage> now) {
    return shown.entries() > 0
        && now.stream()
            .noneMatch(other -> other.shown.key() == shown.key() && other.shown.entries() > 0)
        && visit.call("keyShowing", Integer.class, "", sample) == 0;
  }
}
