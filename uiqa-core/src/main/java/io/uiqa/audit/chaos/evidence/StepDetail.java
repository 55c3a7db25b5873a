package io.uiqa.audit.chaos.evidence;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.uiqa.model.page.Memory;
import io.uiqa.model.page.PageTrouble;
import java.util.List;

/** What only some steps bring to light. */
@JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
public sealed interface StepDetail {
  /** The page could not be looked at afterwards. */
  record Breakdown(PageTrouble.Kind kind, String reason) implements StepDetail {}

  /**
   * The older of two answers to one kind of request arrived last.
   *
   * @param between the page when only the newer one had arrived
   */
  record Race(String name, String olderBody, String newerBody, PageAtRest between)
      implements StepDetail {}

  /** One measurement for each repeat of a cycle, with the number of elements on the page. */
  record Growth(List<Memory> memory, List<Integer> elements) implements StepDetail {}

  /** The tab in which the user signed out, afterwards. */
  record SignedOut(PageAtRest otherTab) implements StepDetail {}
}
