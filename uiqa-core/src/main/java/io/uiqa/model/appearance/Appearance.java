package io.uiqa.model.appearance;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.uiqa.model.page.LivePage;
import io.uiqa.model.page.PageScript;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a page shows at one moment, on screen and beyond it. */
public final class Appearance {
  public static final Appearance BLANK =
      new Appearance(new Seen(new Area(0, 0, 1, 1), List.of(), List.of(), 0, ""));

  private static final PageScript SCRIPT =
      PageScript.of(Appearance.class, "paint.js", "appearance.js");

  private static final int TELLING_CHARACTERS = 40;
  private static final double TELLING_SHARE = 0.02;

  @JsonValue private final Seen seen;
  private final Map<Integer, Node> nodes = new HashMap<>();

  /**
   * An element that is displayed.
   *
   * @param kind its tag and classes
   * @param floats whether it is fixed, a dialog or a popover
   */
  public record Node(int key, int parent, String kind, Area area, boolean floats) {}

  /**
   * What the page's script reports.
   *
   * @param busyRegions how many elements have {@code aria-busy}
   * @param announced the text of all live regions, also of those that cannot be seen
   */
  public record Seen(
      Area viewport, List<Node> nodes, List<Mark> marks, int busyRegions, String announced) {}

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Appearance(Seen seen) {
    this.seen = seen;
    seen.nodes.forEach(node -> nodes.put(node.key, node));
  }

  public static Appearance of(LivePage tab) {
    return new Appearance(tab.call(SCRIPT, "takeAppearance", Seen.class));
  }

  /** In the order of the document. */
  public List<Mark> marks() {
    return seen.marks;
  }

  public Area viewport() {
    return seen.viewport;
  }

  public int busyRegions() {
    return seen.busyRegions;
  }

  public String announced() {
    return seen.announced;
  }

  public boolean isOnScreen(Mark mark) {
    return mark.area().overlap(seen.viewport) > 0;
  }

  public Optional<Node> node(int key) {
    return Optional.ofNullable(nodes.get(key));
  }

  /** An element and its ancestors, from the inside out. */
  public List<Node> lineage(int key) {
    return Stream.iterate(nodes.get(key), Objects::nonNull, node -> nodes.get(node.parent))
        .limit(nodes.size())
        .toList();
  }

  /** The innermost element that holds all these marks. */
  public Optional<Node> around(Collection<Mark> marks) {
    List<Node> common = null;
    for (int key : marks.stream().map(Mark::key).distinct().toList()) {
      if (common == null) {
        common = new ArrayList<>(lineage(key));
      }
      common.retainAll(new HashSet<>(lineage(key)));
    }
    return Stream.ofNullable(common).flatMap(List::stream).findFirst();
  }

  /**
   * The marks that {@code other} has no counterpart for. What has only moved, or was drawn anew,
   * has one.
   */
  public List<Mark> without(Appearance other) {
    Set<String> here = marks().stream().map(Appearance::placed).collect(Collectors.toSet());
    Set<String> there = other.marks().stream().map(Appearance::placed).collect(Collectors.toSet());
    Map<String, Integer> spare = new HashMap<>();
    other.marks().stream()
        .filter(mark -> !here.contains(placed(mark)))
        .forEach(mark -> spare.merge(mark.identity(), 1, Integer::sum));
    List<Mark> lacking = new ArrayList<>();
    for (Mark mark : marks()) {
      if (!there.contains(placed(mark)) && spare.merge(mark.identity(), -1, Integer::sum) < 0) {
        lacking.add(mark);
      }
    }
    return lacking;
  }

  private static String placed(Mark mark) {
    return mark.key() + " " + mark.identity();
  }

  /**
   * Whether a user would miss these marks. A detail, such as a badge or the user's name, is too
   * little.
   *
   * @param unasked whether the page brought them up as it loaded. Nobody waits for a pop-up then,
   *     but an app whose shell is fixed is no pop-up
   */
  public boolean wouldBeMissed(List<Mark> marks, boolean unasked) {
    boolean popUps = unasked && marks().stream().anyMatch(mark -> mark.isText() && !floats(mark));
    List<Mark> wanted =
        marks.stream()
            .filter(mark -> mark.isContent() && isOnScreen(mark) && !(popUps && floats(mark)))
            .toList();
    return wanted.stream().filter(Mark::isText).mapToInt(mark -> mark.look().length()).sum()
            >= TELLING_CHARACTERS
        || wanted.stream()
                .filter(mark -> !mark.isText())
                .mapToDouble(mark -> mark.area().overlap(viewport()))
                .sum()
            >= TELLING_SHARE * viewport().size();
  }

  private boolean floats(Mark mark) {
    return lineage(mark.key()).stream().anyMatch(Node::floats);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Appearance that && seen.equals(that.seen);
  }

  @Override
  public int hashCode() {
    return seen.hashCode();
  }
}
