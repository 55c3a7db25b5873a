package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.rule.LayoutFault;
import io.uiqa.audit.responsive.rule.Menu;
import io.uiqa.model.page.Screen;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What is remembered of one layout: its faults, and the little that comparing it with others needs.
 */
final class LayoutSummary {
  private final Screen screen;
  private final boolean fresh;
  private final Map<LayoutFault.Topic, LayoutFault> faults = new LinkedHashMap<>();
  private final int[] shown;
  private final Map<Integer, Rect> pinned;
  private final Menu.Links offer;

  /**
   * @param fresh whether the page was loaded on this screen, and not resized to it
   */
  LayoutSummary(Layout layout, boolean fresh, List<LayoutFault> found) {
    this.screen = layout.screen();
    this.fresh = fresh;
    found.forEach(this::add);
    shown = layout.boxes().stream().filter(Box::isShown).mapToInt(Box::key).sorted().toArray();
    pinned =
        layout.boxes().stream()
            .filter(box -> box.is(Trait.FIXED))
            .collect(Collectors.toMap(Box::key, Box::rect));
    offer = Menu.Links.of(layout);
  }

  private LayoutSummary(LayoutSummary original) {
    screen = original.screen;
    fresh = original.fresh;
    shown = original.shown;
    pinned = original.pinned;
    offer = original.offer;
  }

  /** The same layout with other faults. */
  LayoutSummary withOnly(List<LayoutFault> others) {
    LayoutSummary copy = new LayoutSummary(this);
    others.forEach(copy::add);
    return copy;
  }

  void add(LayoutFault fault) {
    faults.merge(
        fault.topic(),
        fault,
        (one, other) -> LayoutFault.MOST_TELLING.compare(one, other) <= 0 ? one : other);
  }

  Screen screen() {
    return screen;
  }

  boolean isFresh() {
    return fresh;
  }

  Collection<LayoutFault> faults() {
    return faults.values();
  }

  boolean has(LayoutFault.Topic topic) {
    return faults.containsKey(topic) && !faults.get(topic).slight();
  }

  boolean shows(int key) {
    return Arrays.binarySearch(shown, key) >= 0;
  }

  /** The place of a fixed element. */
  Optional<Rect> pinned(int key) {
    return Optional.ofNullable(pinned.get(key));
  }

  Menu.Links offer() {
    return offer;
  }
}
