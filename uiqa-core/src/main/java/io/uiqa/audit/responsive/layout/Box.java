package io.uiqa.audit.responsive.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An element that is laid out, in the tree as it is drawn. */
public final class Box {
  private final int index;
  private final int key;
  private final @Nullable Box parent;
  private final Look look;
  private final Rect rect;
  private final BoxDetail detail;
  private final List<Box> children = new ArrayList<>();
  private final Set<Trait> inherited = EnumSet.noneOf(Trait.class);
  private final @Nullable Box container;
  private final Clip clip;
  private final Clip innerClip;
  private int last;
  private int textLength;
  private int lines;
  private double widestLine;

  Box(
      int index,
      int key,
      @Nullable Box parent,
      Look look,
      Rect rect,
      BoxDetail detail,
      Viewport viewport) {
    this.index = index;
    this.key = key;
    this.parent = parent;
    this.look = look;
    this.rect = rect;
    this.detail = detail;
    inherited.addAll(look.traits());
    if (parent != null) {
      parent.children.add(this);
      inherited.addAll(parent.inherited);
    }
    for (Box above = this; above != null; above = above.parent) {
      above.last = index;
    }
    container = containingBlock();
    if (container != null) {
      clip = container.innerClip;
    } else {
      Rect reach = is(Trait.FIXED) ? viewport.fixedReach() : viewport.reach();
      clip = new Clip(reach, reach, null, is(Trait.FIXED) ? this : null);
    }
    innerClip = clip.inside(this);
  }

  private @Nullable Box containingBlock() {
    if (!isOutOfFlow() || parent == null) {
      return parent;
    }
    return is(Trait.TOP_LAYER)
        ? null
        : parent
            .closest(box -> box.is(Trait.HOLDS_FIXED) || (is(Trait.ABSOLUTE) && box.isPositioned()))
            .orElse(null);
  }

  /** Its place in document order. */
  public int index() {
    return index;
  }

  /** The same for this element at every width and after a reload. */
  public int key() {
    return key;
  }

  public @Nullable Box parent() {
    return parent;
  }

  /** The box that it is laid out in, and clipped by; null for the viewport. */
  public @Nullable Box container() {
    return container;
  }

  public List<Box> children() {
    return Collections.unmodifiableList(children);
  }

  public Look look() {
    return look;
  }

  public Rect rect() {
    return rect;
  }

  public BoxDetail detail() {
    return detail;
  }

  public Clip clip() {
    return clip;
  }

  /** The clip of its content. */
  public Clip innerClip() {
    return innerClip;
  }

  /** The length of its own longest run of text. */
  public int textLength() {
    return textLength;
  }

  /** The width of its own text where that is a line that cannot be broken, or has not been. */
  public double unbrokenWidth() {
    return lines == 1 || is(Trait.UNWRAPPED) ? widestLine : 0;
  }

  void holdsText(int length, Rect line) {
    lines++;
    widestLine = Math.max(widestLine, line.width());
    textLength = Math.max(textLength, length);
  }

  public boolean is(Trait trait) {
    return look.traits().contains(trait);
  }

  /** Whether it or an ancestor has the trait. */
  public boolean isIn(Trait trait) {
    return inherited.contains(trait);
  }

  public boolean isOutOfFlow() {
    return is(Trait.ABSOLUTE) || is(Trait.FIXED);
  }

  public boolean isPositioned() {
    return isOutOfFlow() || is(Trait.RELATIVE) || is(Trait.STICKY);
  }

  public boolean scrollsX() {
    return (is(Trait.SCROLLS_X) || is(Trait.FRAME)) && detail.spareX() > 0;
  }

  public boolean scrollsY() {
    return (is(Trait.SCROLLS_Y) || is(Trait.FRAME)) && detail.spareY() > 0;
  }

  public boolean isPainted() {
    return !is(Trait.INVISIBLE) && !isIn(Trait.TRANSPARENT);
  }

  /** The part of it that the user can get to see. */
  public Rect visible() {
    return rect.intersect(clip.lasting());
  }

  public boolean isShown() {
    return isPainted() && visible().measures(2);
  }

  /** Whether it has a background, a shadow or a border around it. */
  public boolean isDecorated() {
    return !look.fill().isEmpty()
        || is(Trait.PICTURED)
        || is(Trait.SHADOW)
        || look.borders().stream().filter(width -> width > 0).count() >= 3;
  }

  /** Whether {@code other} is this box or a descendant. */
  public boolean encloses(Box other) {
    return other.index >= index && other.index <= last;
  }

  int lastDescendant() {
    return last;
  }

  /** The nearest of this box and its ancestors that passes a test. */
  public Optional<Box> closest(Predicate<Box> test) {
    for (Box box = this; box != null; box = box.parent) {
      if (test.test(box)) {
        return Optional.of(box);
      }
    }
    return Optional.empty();
  }

  /** This box and its ancestors, innermost first, as long as they do not enclose {@code other}. */
  public List<Box> pathApartFrom(@Nullable Box other) {
    List<Box> path = new ArrayList<>();
    for (Box box = this; box != null && (other == null || !box.encloses(other)); box = box.parent) {
      path.add(box);
    }
    return path;
  }
}
