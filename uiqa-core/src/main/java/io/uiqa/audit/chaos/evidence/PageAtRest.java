package io.uiqa.audit.chaos.evidence;

import io.uiqa.config.Url;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A page at rest.
 *
 * @param empty whether it shows neither text nor pictures nor controls
 * @param controls those that no dialog covers
 * @param overflow how far it scrolls sideways, in pixels
 * @param parsedMarks the script markers that have become elements
 * @param ranMarks those that have run
 * @param focus the key of the element that keys go to
 * @param stores whether it has cookies or storage that its scripts can read
 */
public record PageAtRest(
    String address,
    boolean isHtml,
    String text,
    boolean empty,
    List<ShownControl> controls,
    Layers layers,
    int overflow,
    int elements,
    List<Long> parsedMarks,
    List<Long> ranMarks,
    int focus,
    boolean focusInScope,
    boolean stores) {
  /** Stands for a page that has not loaded, or can no longer be looked at. */
  public static final PageAtRest NONE =
      new PageAtRest(
          "", false, "", true, List.of(), Layers.NONE, 0, 0, List.of(), List.of(), 0, false, false);

  /**
   * What lies over the page.
   *
   * @param dialog whether a dialog, a drawer or a menu with a backdrop is open
   * @param bareVeil the key of a backdrop with nothing on it, or 0
   * @param locked whether the page can be neither scrolled nor clicked
   */
  public record Layers(boolean dialog, int bareVeil, boolean locked) {
    public static final Layers NONE = new Layers(false, 0, false);
  }

  /** Empty on one of the browser's own pages. */
  public Optional<Url> url() {
    return Url.parse(address);
  }

  /** The path with its hash route, which tells one page of an app from another. */
  public String place() {
    return url().map(PageAtRest::placeOf).orElse("");
  }

  /** The place without its numbers, which is equal for the pages of several records. */
  public String template() {
    return place().replaceAll("\\d+", "0");
  }

  public static String placeOf(Url url) {
    return url.path() + (url.hasRoute() ? url.fragment().replaceFirst("\\?.*", "") : "");
  }

  public Optional<ShownControl> control(int key) {
    return controls.stream().filter(control -> control.key() == key).findFirst();
  }

  /** Whether keys would go to something that may be used. */
  public boolean focusAllows(Predicate<ShownControl> allowed) {
    return focusInScope && control(focus).map(allowed::test).orElse(true);
  }

  /** In the order of the page. */
  public Set<String> lines() {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public Set<String> words() {
    return wordsOf(text);
  }

  public static Set<String> wordsOf(String any) {
    return Arrays.stream(any.split("[^\\p{L}\\p{N}]+"))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
