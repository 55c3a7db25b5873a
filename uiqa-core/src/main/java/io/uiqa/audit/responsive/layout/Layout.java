package io.uiqa.audit.responsive.layout;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.uiqa.model.page.Screen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One page on one screen: its boxes in document order, and the content that they paint. */
public final class Layout implements LayoutEvidence {
  private static final int BOX_FIELDS = 7;
  private static final int LINE_FIELDS = 6;

  /** Anything smaller is a spacer, or a field that was hidden by shrinking it. */
  public static final double LEAST_SIZE = 6;

  private static final double LARGEST_ICON = 40;

  private final Measurement measurement;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Ink> inks = new ArrayList<>();
  private final Map<Integer, Box> byKey = new HashMap<>();

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Layout(Measurement measurement) {
    this.measurement = measurement;
    Snapshot snapshot = measurement.snapshot();
    Map<Integer, BoxDetail> details =
        snapshot.details().stream().collect(Collectors.toMap(BoxDetail::box, detail -> detail));
    long[] fields = snapshot.boxes();
    for (int at = 0; at < fields.length; at += BOX_FIELDS) {
      Box parent = fields[at + 1] < 0 ? null : boxes.get((int) fields[at + 1]);
      Box box =
          new Box(
              boxes.size(),
              (int) fields[at],
              parent,
              measurement.looks().get((int) fields[at + 2]),
              rectAt(fields, at + 3),
              details.getOrDefault(boxes.size(), BoxDetail.NONE),
              snapshot.viewport());
      boxes.add(box);
      byKey.put(box.key(), box);
      if (box.isPainted() && box.rect().measures(LEAST_SIZE)) {
        kindOf(box)
            .ifPresent(
                kind ->
                    inks.add(
                        new Ink(
                            kind,
                            box,
                            kind == Ink.Kind.ICON && !box.is(Trait.GRAPHIC)
                                ? glyph(box)
                                : box.rect(),
                            box.clip())));
      }
    }
    long[] lines = snapshot.lines();
    for (int at = 0; at < lines.length; at += LINE_FIELDS) {
      Box box = boxes.get((int) lines[at]);
      Rect line = rectAt(lines, at + 2);
      box.holdsText((int) lines[at + 1], line);
      if (box.isPainted() && !box.is(Trait.NO_INK) && line.measures(1)) {
        inks.add(new Ink(Ink.Kind.TEXT, box, band(line, box), box.innerClip()));
      }
    }
  }

  private static Rect rectAt(long[] fields, int at) {
    return new Rect(
        fields[at] / 10.0,
        fields[at + 1] / 10.0,
        (fields[at] + fields[at + 2]) / 10.0,
        (fields[at + 1] + fields[at + 3]) / 10.0);
  }

  /** A native field, such as a file chooser, paints only a part of its box, and so is left out. */
  private static Optional<Ink.Kind> kindOf(Box box) {
    if (box.is(Trait.CONTROL)
        && (box.is(Trait.NATIVE) != box.is(Trait.FIELD)
            || (box.isDecorated() && !box.is(Trait.INLINE)))) {
      return Optional.of(Ink.Kind.CONTROL);
    }
    if (box.is(Trait.ICON)
        || (box.is(Trait.GRAPHIC)
            && box.rect().width() <= LARGEST_ICON
            && box.rect().height() <= LARGEST_ICON)) {
      return Optional.of(Ink.Kind.ICON);
    }
    return box.is(Trait.MEANINGFUL) || (box.is(Trait.GRAPHIC) && box.isIn(Trait.CONTROL))
        ? Optional.of(Ink.Kind.IMAGE)
        : Optional.empty();
  }

  /**
   * Capitals and descenders fill about three quarters of the font size, a little below the middle
   * of the line.
   */
  private static Rect band(Rect line, Box box) {
    boolean oversized = line.height() > 2 * box.look().fontSize();
    if (oversized && line.height() > line.width()) {
      return line;
    }
    // Text that is much higher than its font size has been scaled up.
    double size = oversized ? line.height() / 1.5 : Math.min(box.look().fontSize(), line.height());
    return new Rect(
        line.left(), line.centreY() - 0.33 * size, line.right(), line.centreY() + 0.39 * size);
  }

  /** An icon's box may be padded, or as wide as its row. */
  private static Rect glyph(Box box) {
    Rect rect = box.rect();
    double half = box.look().fontSize() * 0.4;
    return rect.intersect(
        new Rect(
            rect.centreX() - half,
            rect.centreY() - half,
            rect.centreX() + half,
            rect.centreY() + half));
  }

  @JsonValue
  public Measurement measurement() {
    return measurement;
  }

  public Screen screen() {
    return measurement.screen();
  }

  public LayoutLimits limits() {
    return measurement.limits();
  }

  public Viewport viewport() {
    return measurement.snapshot().viewport();
  }

  /** How many members of very long lists were not measured. */
  public int skipped() {
    return measurement.snapshot().skipped();
  }

  public boolean isTouch() {
    return screen().touch();
  }

  public List<Box> boxes() {
    return Collections.unmodifiableList(boxes);
  }

  /** A box and its descendants. */
  public List<Box> subtree(Box root) {
    return boxes().subList(root.index(), root.lastDescendant() + 1);
  }

  /** What is painted, or would be if nothing clipped it. */
  public List<Ink> inks() {
    return Collections.unmodifiableList(inks);
  }

  public Optional<Box> box(int key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** The keys of the boxes that can be seen. */
  public Set<Integer> shownKeys() {
    return boxes.stream().filter(Box::isShown).map(Box::key).collect(Collectors.toSet());
  }

  /** How many boxes the other layout lacks, adds, or has in other columns. */
  public long differenceFrom(Layout other) {
    long moved =
        boxes.stream()
            .filter(Box::isShown)
            .filter(
                box ->
                    other
                        .box(box.key())
                        .filter(Box::isShown)
                        .filter(
                            twin ->
                                Math.abs(twin.rect().left() - box.rect().left()) <= 2
                                    && Math.abs(twin.rect().right() - box.rect().right()) <= 2)
                        .isEmpty())
            .count();
    return moved
        + other.boxes.stream()
            .filter(box -> box.isShown() && box(box.key()).filter(Box::isShown).isEmpty())
            .count();
  }
}
