package io.uiqa.model.appearance;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What changes by itself on a page, such as a clock, a tip or a banner that comes late.
 *
 * @param keys the elements that change
 * @param identities what comes or goes
 */
public record Restlessness(Set<Integer> keys, Set<String> identities) {
  public static final Restlessness NONE = new Restlessness(Set.of(), Set.of());

  /** Learns it from two moments between which nothing was done to the page. */
  public static Restlessness between(Appearance earlier, Appearance later) {
    List<Mark> changed =
        Stream.concat(earlier.without(later).stream(), later.without(earlier).stream()).toList();
    return new Restlessness(
        changed.stream().map(Mark::key).collect(Collectors.toSet()),
        changed.stream().filter(Mark::isText).map(Mark::identity).collect(Collectors.toSet()));
  }

  public boolean explains(Mark mark) {
    return keys.contains(mark.key()) || identities.contains(mark.identity());
  }

  /** What {@code one} shows and {@code other} does not, less what changes by itself. */
  public List<Mark> onlyIn(Appearance one, Appearance other) {
    return one.without(other).stream().filter(mark -> !explains(mark)).toList();
  }
}
