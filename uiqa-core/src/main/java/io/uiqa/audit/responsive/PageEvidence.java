package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.audit.responsive.rule.LayoutFault;
import io.uiqa.audit.responsive.rule.Revealed;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;

/**
 * What a survey learns of a page. {@link PageFindings} needs nothing else, so it can be judged
 * without a browser.
 */
sealed interface PageEvidence {
  /**
   * A layout of the page with nothing opened.
   *
   * @param display empty for a width of the sweep, here and below
   * @param fresh whether the page was loaded on this screen, and not resized to it
   * @param stale whether it may still hold sizes that its scripts set while it was wider
   */
  record Closed(Layout layout, Optional<Display> display, boolean fresh, boolean stale)
      implements PageEvidence {}

  /**
   * A layout with something opened.
   *
   * @param steps those that have opened it, beginning with the screen
   * @param everywhere false where a script may have placed it for that screen. Other widths then
   *     only bound what was seen there
   */
  record Opened(
      List<Step> steps,
      Revealed revealed,
      boolean everywhere,
      Layout layout,
      Optional<Display> display)
      implements PageEvidence {}

  /**
   * Evidence of any other kind. A bare layout is that of a device on which only the viewport tag is
   * judged.
   */
  record Varied(LayoutEvidence evidence, Optional<Display> display) implements PageEvidence {}

  /** A fault of the state after these steps that the pixels, or a new load, have not borne out. */
  record Refuted(List<Step> steps, LayoutFault.Topic topic) implements PageEvidence {}

  /** The names of elements, taken while those were on the page. */
  record Named(List<Element> elements) implements PageEvidence {}
}
