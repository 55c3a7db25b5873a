package io.uiqa.explore;

import io.uiqa.driver.Tab;
import io.uiqa.model.map.Offer;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.safety.InputTarget;
import io.uiqa.model.step.Verb;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a page tells the explorer.
 *
 * @param content a hash of all that it shows
 * @param code a hash of its scripts, style sheets and links, but for their numbers and tokens
 * @param titles a hash of its headings, which tell apart steps of one structure
 * @param word one of its own, to search for
 * @param entered the unique words that it shows of those that uiqa types
 * @param apiPointers the addresses that it gives for an OpenAPI document
 * @param mayHideControls false where another screen cannot bring up any control
 * @param asksForDatabase whether it offers to connect to a database, as a console does
 */
record PageOutline(
    Change change,
    Structure shape,
    int content,
    int code,
    int titles,
    String word,
    Set<String> entered,
    List<String> apiPointers,
    List<String> scripts,
    boolean mayHideControls,
    boolean asksForDatabase) {
  static final PageScript SCRIPT =
      PageScript.of(PageOutline.class, "survey.js").needing(Offer.SCRIPT);

  /**
   * @param key 0 for the address of a window that the page has opened
   * @param navigation whether it stands in a menu, as links to records do not
   * @param avoided whether it lies within a selector of {@code avoid}
   */
  record Link(
      int key,
      String url,
      String label,
      String icon,
      boolean navigation,
      boolean avoided,
      InputTarget.@Nullable Row row) {}

  private record Near(int key, InputTarget target) {}

  /**
   * What a document offers, and how it differs from the last look at it.
   *
   * @param links those that are new, or newly visible
   * @param look a hash of which elements show
   */
  record Change(
      List<Offer> offers, List<Link> links, boolean showsMore, boolean showsLess, int look) {
    static Change of(Tab tab) {
      return tab.call(SCRIPT, "surveyChange", Change.class, tab.safety().avoidedSelectors())
          .withOwnersIn(tab);
    }

    private Change withOwnersIn(Tab tab) {
      List<String> values = tab.guard().ownValues();
      if (values.isEmpty()) {
        return this;
      }
      List<Integer> keys =
          offers.stream().filter(one -> one.verb() == Verb.CLICK).map(Offer::key).toList();
      Set<Integer> own =
          Arrays.stream(
                  tab.call(
                      PageScript.INPUT_TARGETS, "inputTargetsNear", Near[].class, keys, values))
              .filter(near -> tab.guard().owns(near.target, tab.safety()))
              .map(Near::key)
              .collect(Collectors.toSet());
      return new Change(
          offers.stream()
              .map(one -> one.verb() == Verb.CLICK && own.contains(one.key()) ? one.asOwn() : one)
              .toList(),
          links,
          showsMore,
          showsLess,
          look);
    }

    /** The offer that stands for one of an earlier load: by its identity, or else by its place. */
    Optional<Offer> again(Offer earlier) {
      return offers.stream()
          .filter(one -> one.identity().equals(earlier.identity()))
          .min(Comparator.comparing(one -> one.key() != earlier.key()))
          .or(
              () ->
                  offers.stream()
                      .filter(
                          one ->
                              one.key() == earlier.key()
                                  && one.verb() == earlier.verb()
                                  && one.label().equals(earlier.label()))
                      .findFirst());
    }

    Set<String> identities() {
      return offers.stream().map(Offer::identity).collect(Collectors.toSet());
    }
  }

  /** Whether it has rows with forms of their own, as a list that others have filled does. */
  boolean hasRecords() {
    return change.offers().stream().map(Offer::form).anyMatch(form -> form != null && form.inRow());
  }

  static PageOutline of(Tab tab) {
    PageOutline page =
        tab.call(SCRIPT, "surveyPage", PageOutline.class, tab.safety().avoidedSelectors());
    return new PageOutline(
        page.change.withOwnersIn(tab),
        page.shape,
        page.content,
        page.code,
        page.titles,
        page.word,
        page.entered,
        page.apiPointers,
        page.scripts,
        page.mayHideControls,
        page.asksForDatabase);
  }
}
