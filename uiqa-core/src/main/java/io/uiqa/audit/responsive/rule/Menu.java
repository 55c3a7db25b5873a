package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.layout.Viewport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A group of links that is a page's navigation.
 *
 * @param lineage as in {@link LayoutFault}
 * @param links their destinations by their keys
 */
public record Menu(List<Integer> lineage, Map<Integer, String> links) {
  /** Without a landmark, a row of links this near the top is the navigation. */
  private static final double TOP_OF_PAGE = 160;

  /** The links that can be seen in a layout. */
  public record Links(Set<Integer> keys, Set<String> destinations) {
    public static Links of(Layout layout) {
      List<Box> links =
          layout.boxes().stream()
              .filter(box -> isLink(box) && layout.subtree(box).stream().anyMatch(Box::isShown))
              .toList();
      return new Links(
          links.stream().map(Box::key).collect(Collectors.toSet()),
          links.stream().map(Menu::destinationOf).collect(Collectors.toSet()));
    }
  }

  public int key() {
    return lineage.get(0);
  }

  /**
   * The keys of the links that are offered neither themselves nor by another link to the same
   * place.
   */
  public Set<Integer> missingFrom(Links offer) {
    return links.entrySet().stream()
        .filter(
            link ->
                !offer.keys.contains(link.getKey())
                    && !offer.destinations.contains(link.getValue()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  Set<Integer> missingFrom(Layout layout) {
    return missingFrom(Links.of(layout));
  }

  /** The navigation that a layout shows. */
  public static List<Menu> allIn(Layout layout, String address) {
    Map<Box, List<Box>> groups = new LinkedHashMap<>();
    for (Box link : layout.boxes()) {
      if (isLink(link)
          && link.isShown()
          && !link.isIn(Trait.TRAIL)
          && !link.is(Trait.IN_SENTENCE)
          && !link.isIn(Trait.UNSPOKEN)
          && !destinationOf(link).equals("label:")) {
        link.closest(box -> box.is(Trait.NAV))
            .or(
                () ->
                    link.closest(box -> box.children().size() >= 3)
                        .filter(
                            box ->
                                !box.is(Trait.ROOT)
                                    && (box.isIn(Trait.BANNER)
                                        || box.rect().bottom() < TOP_OF_PAGE
                                        || isSidebar(box, layout.viewport()))))
            .ifPresent(menu -> groups.computeIfAbsent(menu, none -> new ArrayList<>()).add(link));
      }
    }
    List<Menu> menus = new ArrayList<>();
    groups.forEach(
        (menu, links) -> {
          // A table of contents only repeats what scrolling reaches, unless it is the site's main
          // menu.
          boolean contents =
              !menu.isIn(Trait.BANNER)
                  && !links.get(0).rect().sharesRowWith(links.get(links.size() - 1).rect())
                  && links.stream()
                      .allMatch(
                          link -> destinationOf(link).matches(Pattern.quote(address) + "#[^!/].*"));
          Map<Integer, String> destinations =
              links.stream()
                  .filter(link -> !destinationOf(link).equals(address))
                  .collect(Collectors.toMap(Box::key, Menu::destinationOf));
          if (!contents && links.size() >= (menu.is(Trait.NAV) ? 2 : 3)) {
            menus.add(new Menu(LayoutFault.lineageOf(menu), destinations));
          }
        });
    return menus;
  }

  private static boolean isSidebar(Box box, Viewport viewport) {
    double fromEdge =
        viewport.rightToLeft() ? viewport.width() - box.rect().right() : box.rect().left();
    return fromEdge < 32 && box.rect().width() < 320 && box.rect().top() < 2 * TOP_OF_PAGE;
  }

  private static boolean isLink(Box box) {
    return !destinationOf(box).isEmpty();
  }

  private static String destinationOf(Box box) {
    return Objects.toString(box.detail().destination(), "");
  }
}
