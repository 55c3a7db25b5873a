package io.uiqa.model.page;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Url;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What can be observed in a tab. Elements are known by their keys, the numbers that {@code keyOf}
 * gives them in the page.
 */
public interface LivePage {
  /**
   * Calls a global function of {@code script} and reads its result. Nothing returned reads as
   * {@code true}.
   */
  <T> T call(PageScript script, String function, Class<T> type, Object... arguments);

  /**
   * Reads an expression as JSON, in the world of the page's own scripts. A promise is awaited, and
   * {@code undefined} reads as JSON's null, which only a {@code JsonNode} can hold.
   */
  <T> T evaluate(String expression, Class<T> type);

  /** Where the tab is now; empty on an error page. */
  default Optional<Url> url() {
    return Url.parse(call(PageScript.BASE, "address", String.class));
  }

  /** The HTTP status of the document that is shown. */
  int status();

  /** Whether the document is the answer to a form, which a reload would send again. */
  boolean showsPostedPage();

  /** A number that changes when another document replaces the one shown. */
  int document();

  Screen screen();

  /**
   * The texts of the document's {@code alert}, {@code confirm} and {@code prompt} dialogs so far.
   */
  List<String> dialogs();

  /**
   * Its errors take {@link Ability#SCRIPT_ERRORS}, and its requests {@link Ability#INTERCEPTION}.
   */
  TabLog log();

  /** The requests of this document that were still open when it was taken to have settled. */
  List<String> unanswered();

  /** The policy that the settings give. */
  Safety safety();

  /** A PNG of a part of the document, one pixel to a CSS pixel. */
  byte[] screenshot(double x, double y, double width, double height, boolean beyondViewport);

  /** The text of a style sheet that the page has loaded, also one that its scripts may not read. */
  Optional<String> styleSheet(String url);

  /** The key of the element that a step names, or 0 when none shows. */
  default int locate(Step step) {
    return step.selector().isEmpty()
        ? 0
        : call(PageScript.TARGETS, "locate", Integer.class, step.selector(), step.label());
  }

  /**
   * Names those of the elements that are still on the page.
   *
   * @param selectors those to try for {@link Element#within}
   */
  default Map<Integer, Element> describe(List<Integer> keys, List<String> selectors) {
    return Arrays.stream(call(PageScript.BASE, "describe", Element[].class, keys, selectors))
        .collect(Collectors.toMap(Element::key, element -> element, (one, same) -> one));
  }

  /** As {@link #describe}, for one element. */
  default Optional<Element> name(int key, List<String> selectors) {
    return Optional.ofNullable(describe(List.of(key), selectors).get(key));
  }

  /** Refuses what a user wrote for a CSS selector when it is none. An empty one is not set. */
  default void requireSelectors(String parameter, List<String> selectors) {
    for (String selector : selectors) {
      if (!selector.isEmpty() && !call(PageScript.BASE, "isSelector", Boolean.class, selector)) {
        throw new UiqaException(
            "Invalid %s: '%s' is not a CSS selector.".formatted(parameter, selector));
      }
    }
  }
}
