package io.uiqa.audit.chaos.evidence;

import io.uiqa.model.page.Memory;
import io.uiqa.model.page.PageTrouble;
import java.util.List;

/** What only some moves bring to light. */
public sealed interface Detail {
  /** The page could not be looked at afterwards. */
  record Breakdown(PageTrouble.Kind kind, String reason) implements Detail {}

  /**
   * The older of two answers to one kind of request arrived last.
   *
   * @param between the page when only the newer one had arrived
   */
  record Race(String name, String olderBody, String newerBody, View between) implements Detail {}

  /** One measurement for each repeat of a cycle, with the number of elements on the page. */
  record Growth(List<Memory> memory, List<Integer> elements) implements Detail {}

  /** The tab in which the user signed out, afterwards. */
  record SignedOut(View otherTab) implements Detail {}
}
