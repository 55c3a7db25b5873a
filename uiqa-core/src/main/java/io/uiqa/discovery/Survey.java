package io.uiqa.discovery;

import io.uiqa.browser.PageScript;
import io.uiqa.browser.Tab;
import io.uiqa.safety.Safety;
import java.util.List;
import java.util.Set;

/**
 * What a loaded page tells discovery.
 *
 * @param structure hashes of which kinds of element stand in which
 * @param styles a hash of its style sheets
 * @param content a hash of what it shows
 */
record Survey(
    List<Link> links, List<Control> controls, Set<Integer> structure, int styles, int content) {
  static final PageScript SCRIPT = PageScript.of(Survey.class, "survey.js");

  /**
   * @param navigation whether it stands in a menu, as links to records do not
   * @param avoided whether it lies within a selector of {@code avoid}
   */
  record Link(String url, String label, boolean navigation, boolean avoided) {}

  /**
   * Something to click that may lead to a route.
   *
   * @param kind equal for the same part of a component
   */
  record Control(int key, String kind, String label, boolean navigation) {
    /** Equal for the same control on another page. */
    String identity() {
      return kind + " " + (label.isEmpty() ? key : label);
    }
  }

  static Survey of(Tab tab, Safety safety) {
    return tab.call(SCRIPT, "surveyPage", Survey.class, safety.avoidedSelectors());
  }
}
