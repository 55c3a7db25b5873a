package io.uiqa.audit.responsive.layout;

import io.uiqa.model.page.Screen;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Builds a layout without a browser. Boxes are added in document order, and named by their keys.
 */
public final class Sketch {
  /** The key of the root box. */
  public static final int ROOT = 1;

  private static final LayoutLimits LIMITS = new LayoutLimits(0.1, 0.5, 44, 24, 12, 40, 1.1, 2);
  private static final int WIDTH = 400;
  private static final int HEIGHT = 800;

  private final List<Look> looks = new ArrayList<>();
  private final LongStream.Builder boxes = LongStream.builder();
  private final LongStream.Builder lines = LongStream.builder();
  private final List<BoxDetail> details = new ArrayList<>();

  public Sketch() {
    box(0, new Rect(0, 0, WIDTH, HEIGHT), look(0, 16, 0, Trait.ROOT));
  }

  public static Look look(int z, double fontSize, double lineHeight, Trait... traits) {
    Set<Trait> set = EnumSet.noneOf(Trait.class);
    set.addAll(List.of(traits));
    return new Look(set, z, fontSize, lineHeight, List.of(0.0, 0.0, 0.0, 0.0), "");
  }

  public int box(int parent, Rect place, Trait... traits) {
    return box(parent, place, look(0, 16, 0, traits));
  }

  public int box(int parent, Rect place, Look look) {
    looks.add(look);
    int key = looks.size();
    add(boxes.add(key).add(parent - 1L).add(key - 1L), place);
    return key;
  }

  /** A box that one line of text fills. */
  public int text(int parent, Rect place, int length, Look look) {
    int key = box(parent, place, look);
    add(lines.add(key - 1L).add(length), place);
    return key;
  }

  public int image(int parent, Rect place, int naturalWidth, int naturalHeight) {
    int key = box(parent, place, Trait.GRAPHIC, Trait.MEANINGFUL, Trait.STRETCHES);
    details.add(
        new BoxDetail(
            key - 1, place.width(), place.height(), naturalWidth, naturalHeight, 0, 0, 0, 0, null));
    return key;
  }

  private static void add(LongStream.Builder fields, Rect place) {
    Stream.of(place.left(), place.top(), place.width(), place.height())
        .forEach(pixels -> fields.add(Math.round(pixels * 10)));
  }

  public Layout onPhone() {
    return onPhone("width=device-width");
  }

  public Layout onPhone(String viewportTag) {
    Viewport viewport =
        new Viewport(WIDTH, HEIGHT, WIDTH, HEIGHT, 0, 0, false, false, 0, viewportTag);
    Snapshot snapshot =
        new Snapshot(
            viewport, 0, looks, boxes.build().toArray(), lines.build().toArray(), details, 0);
    return new Layout(new Measurement(new Screen(WIDTH, HEIGHT, 1, true), snapshot, looks, LIMITS));
  }
}
