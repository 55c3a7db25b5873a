package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.audit.responsive.rule.NavigationUnreachable;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Screen;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What is remembered of one layout: its flaws, and the little that comparing it with others needs.
 */
final class Glance {
  private final Screen screen;
  private final boolean fresh;
  private final Map<Topic, Flaw> flaws = new LinkedHashMap<>();
  private final int[] shown;
  private final Map<Integer, Rect> pinned;
  private final NavigationUnreachable.Offer offer;

  /** One rule's complaint about one element, at whatever width. */
  record Topic(RuleDescription rule, int subject) {
    static Topic of(Flaw flaw) {
      return new Topic(flaw.rule(), flaw.subject());
    }
  }

  /**
   * @param fresh whether the page was loaded on this screen, and not resized to it
   */
  Glance(Screen screen, boolean fresh, Layout layout, List<Flaw> found) {
    this.screen = screen;
    this.fresh = fresh;
    found.forEach(this::add);
    shown = layout.boxes().stream().filter(Box::isShown).mapToInt(Box::key).sorted().toArray();
    pinned =
        layout.boxes().stream()
            .filter(box -> box.is(Trait.FIXED))
            .collect(Collectors.toMap(Box::key, Box::rect));
    offer = NavigationUnreachable.Offer.of(layout);
  }

  private Glance(Glance original) {
    screen = original.screen;
    fresh = original.fresh;
    shown = original.shown;
    pinned = original.pinned;
    offer = original.offer;
  }

  /** The same layout with other flaws. */
  Glance withOnly(List<Flaw> others) {
    Glance copy = new Glance(this);
    others.forEach(copy::add);
    return copy;
  }

  void add(Flaw flaw) {
    flaws.merge(
        Topic.of(flaw),
        flaw,
        (one, other) -> Flaw.MOST_TELLING.compare(one, other) <= 0 ? one : other);
  }

  Screen screen() {
    return screen;
  }

  boolean isFresh() {
    return fresh;
  }

  Collection<Flaw> flaws() {
    return flaws.values();
  }

  boolean has(Topic topic) {
    return flaws.containsKey(topic) && !flaws.get(topic).slight();
  }

  boolean shows(int key) {
    return Arrays.binarySearch(shown, key) >= 0;
  }

  /** The place of a fixed element. */
  Optional<Rect> pinned(int key) {
    return Optional.ofNullable(pinned.get(key));
  }

  NavigationUnreachable.Offer offer() {
    return offer;
  }
}
